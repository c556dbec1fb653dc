using FsCheck;
using FsCheck.Fluent;
using IfrFunctional.Core.Engine.Numerics.Rounding;
using IfrFunctional.Laws.Oracles;

namespace IfrFunctional.PropertyTests.Arithmetics;

/// <summary>One variable's range, and a point in it. All are multiples of 2^−20, so that 1 minus each is exact.</summary>
internal sealed record Side(double Low, double Point, double High, bool IsRelative);

/// <summary>A formula, a box, and a point in the box.</summary>
internal sealed record FormulaCase(Formula Formula, Side[] Box)
{
    private const int Grid = 1 << 20;

    // A difference quotient over so short a step is the slope, to 30 digits.
    private static readonly Rational Step = Rational.PowerOfTwo(-100);

    public static Arbitrary<FormulaCase> Any { get; } = Arb.From(
        from formula in Formula.Any.Generator
        from box in Gen.CollectToArray([Sides(3 * Grid), Sides(3 * Grid), Sides(Grid - 1)])
        select new FormulaCase(formula, box),
        drawn => Formula.Any.Shrinker(drawn.Formula).Select(smaller => drawn with { Formula = smaller }));

    public Rational Value => Formula.Exact(Point);

    /// <summary>The value and the slopes at the point in outward intervals, whose widths show how much the formula magnifies rounding.</summary>
    public Sloped Rounding => SlopedOver(side => Outward.Read(side.Point));

    private Rational[] Point => Array.ConvertAll(Box, side => Rational.Of(side.Point));

    /// <summary>The slope along a side, taken towards the inside of the box.</summary>
    public Rational Slope(int side)
    {
        var (moved, step) = (Point, Box[side].Point < Box[side].High ? Step : -Step);
        moved[side] += step;
        return (Formula.Exact(moved) - Value) / step;
    }

    public T At<T>(Func<Side, int, T> variable)
        where T : IReal<T> => Formula.At([.. Box.Select((side, i) => Complements.Of(variable(side, i)))]);

    public Sloped SlopedOver(Func<Side, Outward> range) => At((side, i) => Sloped.Along(i, Box.Length, range(side), 1));

    public override string ToString() => $"{Formula} over {string.Join<Side>(", ", Box)}";

    private static Gen<Side> Sides(int most) =>
        from point in Gen.Choose(Grid / 8, most)
        from width in Gen.Elements(1, 1 << 10, 1 << 16, 1 << 19)
        from below in Gen.Elements(0, 1, 1)
        from above in Gen.Elements(0, 1, 1)
        from isRelative in Gen.Elements(true, false)
        let low = Math.Max(Grid / 16, point - (below * width))
        let high = Math.Min(most, point + (Math.Max(above, 1 - below) * width))
        select new Side((double)low / Grid, (double)point / Grid, (double)high / Grid, isRelative);
}
