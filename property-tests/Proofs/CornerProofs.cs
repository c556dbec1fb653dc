using IfrFunctional.Core.Extension;
using static IfrFunctional.PropertyTests.Proofs.Truth;

namespace IfrFunctional.PropertyTests.Proofs;

/// <summary>The corners of a box that the extension principle tries, and the chain rule on signs that picks them.</summary>
public class CornerProofs
{
    private static readonly Effect[] Known = [Effect.None, Effect.Raises, Effect.Lowers, Effect.RaisesOrLowers];

    private readonly Premises given = new();

    /// <summary>For every pair of effects, and any function of the unit square that is a straight line in each input, as R is.</summary>
    [SkippableTheory]
    [InlineData(true)]
    [InlineData(false)]
    public void No_point_of_the_box_passes_all_the_corners_that_are_tried(bool isUpper)
    {
        var (inX, inY, inBoth) = (given.Real(), given.Real(), given.Real());
        Symbol Function(Symbol x, Symbol y) => (inX * x) + (inY * y) + (inBoth * x * y);
        var value = Function(given.Real(0, 1), given.Real(0, 1));

        Truth Claim(Effect ofX, Effect ofY)
        {
            var isTrue = Has(ofX, inX) & Has(ofX, inX + inBoth) & Has(ofY, inY) & Has(ofY, inY + inBoth);
            var corners = Tried(isUpper ? End.Upper : End.Lower, ofX, ofY).Select(corner => Function(corner[0], corner[1]));
            return corners.Aggregate(!isTrue, (any, corner) => any | (isUpper ? InOrder(value, corner) : InOrder(corner, value)));
        }

        given.Prove(Known.SelectMany(ofX => Known.Select(ofY => Claim(ofX, ofY))).Aggregate((all, next) => all & next));
    }

    [SkippableFact]
    public void Effects_compose_and_add_as_slopes_do()
    {
        var (first, second) = (given.Real(), given.Real());
        var claims =
            from one in Enum.GetValues<Effect>()
            from other in Enum.GetValues<Effect>()
            let follows = Has(one.Then(other), first * second) & Has(one.Plus(other), first + second) & Has(one.Reversed(), 0 - first)
            select !(Has(one, first) & Has(other, second)) | follows;
        given.Prove(claims.Aggregate((all, next) => all & next));
    }

    private static Truth Has(Effect effect, Symbol slope) => effect switch
    {
        Effect.None => slope.Is(0),
        Effect.Raises => InOrder(0, slope),
        Effect.Lowers => InOrder(slope, 0),
        _ => new("true"),
    };

    private static List<int[]> Tried(End end, params Effect[] effects)
    {
        var measure = new Recorder(effects, []);
        var side = new Cut(WithComplement.Zero, WithComplement.One);
        ExtensionPrinciple.EndOfRange(measure, [side, side], end, new RangeSearch(SolveOptions.Default, new()));
        return measure.Points;
    }

    /// <summary>A measure that notes where it is asked for.</summary>
    private sealed record Recorder(Effect[] Effects, List<int[]> Points) : IMeasure
    {
        public Effect EffectOf(int input) => Effects[input];

        public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
            where T : IReal<T>
        {
            Points.Add([.. Complements.Values(inputs).Select(value => (int)(double)T.RangeOf(value).Low)]);
            return inputs[0];
        }
    }
}
