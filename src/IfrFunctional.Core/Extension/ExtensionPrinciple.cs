using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Search;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Extension;

/// <summary>
/// Zadeh's extension principle, level by level: the cut of f(x₁, …, xₙ) is the range of f over the box of the inputs'
/// cuts, [min f, max f]. It is the same for α-cuts and for β-cuts (Mahapatra and Roy §III; Baloui Jamkhaneh §III).
/// </summary>
internal static class ExtensionPrinciple
{
    // Up to so many inputs whose direction is open, trying every corner is quicker than a search.
    public const int MostOpenDirections = 4;

    /// <summary>The fuzzy value of a crisp measure. Its cuts are worked out when they are asked for.</summary>
    public static Number Apply(IMeasure measure, ImmutableArray<Number> inputs, SolveOptions? options = null)
    {
        options ??= SolveOptions.Default;
        if (inputs.Any(input => input is Formula))
            return Remembering(measure, inputs, options);

        var function = ProvedDirections.IfWorthwhile(measure, inputs, options);
        var searched = new SearchedEnds();
        CutTable Rule(InputCuts cuts, End? only) => CutsOf(function, inputs, cuts, new(options, cuts.Allowance, searched), only);
        return new Applied(measure, inputs, prepared: inputs, cuts => Rule(cuts, only: null))
        {
            RuleForEnd = (cuts, end) => Rule(cuts, end),
        };
    }

    /// <summary>
    /// The same as a formula, so that the names in it keep their identity in whatever is computed from it.
    /// </summary>
    public static Formula Remembering(IMeasure measure, ImmutableArray<Number> inputs, SolveOptions options)
    {
        var independent = new Lazy<(IMeasure Function, ImmutableArray<Number> Arguments)>(() =>
        {
            var (function, arguments) = Independence.Restore(measure, inputs);
            return (ProvedDirections.IfWorthwhile(function, arguments, options), arguments);
        });
        var searched = new SearchedEnds();
        CutTable Rule(InputCuts cuts, End? only)
        {
            var (function, arguments) = independent.Value;
            return cuts.Run(
                [.. arguments.OfType<Computed>()],
                own => CutsOf(function, arguments, own, new(options, own.Allowance, searched), only));
        }

        return new Formula(measure, inputs, options, cuts => Rule(cuts, only: null)) { RuleForEnd = (cuts, end) => Rule(cuts, end) };
    }

    /// <summary>The range of a measure over a box, in which each input varies on its own.</summary>
    public static Cut Range(IMeasure measure, Cut[] box, RangeSearch search)
    {
        var least = EndOfRange(measure, box, End.Lower, search);
        var greatest = Array.TrueForAll(box, side => side.IsPoint)
            ? least
            : EndOfRange(measure, box, End.Upper, search);

        var range = new Cut(least.Bound, greatest.Bound, least.Provenance.With(greatest.Provenance));
        return range.Attaining(new Cut(least.Attained, greatest.Attained));
    }

    /// <summary>
    /// An input that acts in one direction goes to its end. Only what is left open after that needs a search.
    /// </summary>
    public static RangeEnd EndOfRange(IMeasure measure, Cut[] box, End end, RangeSearch search)
    {
        var point = new WithComplement[box.Length];
        List<int>? open = null;
        for (var input = 0; input < box.Length; input++)
        {
            var effect = box[input].IsPoint ? Effect.None : measure.EffectOf(input);
            point[input] = box[input].At(effect == Effect.Lowers ? end.Opposite() : end);
            if (!effect.HasOneDirection())
                (open ??= []).Add(input);
        }

        if (open is null)
            return RangeEnd.At(measure, point);

        var rest = Array.ConvertAll(point, value => new Cut(value, value));
        open.ForEach(input => rest[input] = box[input]);
        var peaksAtCorner =
            open.Count <= MostOpenDirections
            && open.TrueForAll(input => measure.EffectOf(input) == Effect.RaisesOrLowers);
        return peaksAtCorner ? BestCorner(measure, rest, end) : search.Find(measure, rest, end);
    }

    private static RangeEnd BestCorner(IMeasure measure, Cut[] box, End end) =>
        BoxCorners
            .Toward(end, box.Length, measure.EffectOf, input => box[input].IsPoint)
            .Select(corner => RangeEnd.At(measure, [.. corner.Select((at, input) => box[input].At(at))]))
            .Aggregate((best, next) => next.Attained.IsBelow(best.Attained) == (end == End.Lower) ? next : best);

    /// <summary>The range at each level, or only one end of it. A box that an earlier level had too is not solved again.</summary>
    private static CutTable CutsOf(IMeasure measure, ImmutableArray<Number> inputs, InputCuts cuts, RangeSearch search, End? only)
    {
        if (measure is IHasShortcut quick && quick.CutsOf(inputs, cuts) is { } table)
            return table;

        var tables = inputs.Select(input => cuts[input]).ToArray();
        var solved = new SolvedBoxes();
        Cut RangeAt(int level)
        {
            search.Cancellation.ThrowIfCancellationRequested();
            var box = Array.ConvertAll(tables, input => input[level]);
            search.PatienceForBox = () => IsOuterSupport(box, inputs) ? Patience.UntilStalled : Patience.UntilFarOff;
            var isSlow = measure is ProvedDirections || search.HasSearched;

            // What enclosed inputs attain lies somewhere within their range, so that needs both its ends.
            Cut Solve() =>
                only is { } end && Array.TrueForAll(box, side => side.IsExact)
                    ? EndOfRange(measure, box, end, search).AsCut
                    : Range(measure, box, search);
            return solved.RangeOver(box, isSlow, Solve);
        }

        // A peak within the widest box serves every other box that holds it, so that box comes next once one is met.
        var widest = Array.IndexOf(cuts.Levels, Level.Beta(1));
        return CutTable.Of(cuts.Count, level =>
        {
            var range = RangeAt(level);
            if (range.Provenance == Provenance.Searched && widest > level)
                RangeAt(widest);
            return range;
        });
    }

    /// <summary>What is certain rests on that cut. Only typed inputs are asked, as any other's cut may be costly.</summary>
    private static bool IsOuterSupport(Cut[] box, ImmutableArray<Number> inputs) =>
        inputs.Index().All(input => input.Item is not Trapezoidal || box[input.Index] == Cuts.OuterSupport(input.Item));
}
