using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Laws.Oracles;

namespace IfrFunctional.Laws.Cases;

/// <summary>A life with fuzzy parameters, and a place in the box of their outer supports.</summary>
internal sealed record LifeCase(Lifetime Life, double[] Place)
{
    public Interval[] Box =>
        [
            .. Life
                .Parameters.Select(number => new FuzzyNumber(number).Outer())
                .Select(outer => new Interval(outer.A, outer.D)),
        ];

    public double[] Point =>
        [
            .. Box.Select(
                (side, i) =>
                    Math.Clamp(Textbook.Mix(side.Lower, side.Upper, Place[i % Place.Length]), side.Lower, side.Upper)),
        ];

    public double CumulativeHazard(double time) => Life.Distribution.CumulativeHazard(time, Point);

    public double Hazard(double time) => Life.Distribution.Hazard(time, Point);

    public LifeCase Moved(int parameter, double share) =>
        this with
        {
            Place = [.. Box.Select((_, i) => i == parameter ? share : Place[i % Place.Length])],
        };

    public override string ToString() => $"{Life}; at {Shown.Case(Point)}";
}
