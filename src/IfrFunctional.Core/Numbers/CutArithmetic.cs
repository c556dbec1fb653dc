using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Numbers;

/// <summary>Interval arithmetic on the cuts of independent numbers, level by level.</summary>
internal static class CutArithmetic
{
    /// <summary>Σ w·[a, b] = [Σ w·a, Σ w·b], where a negative weight swaps the ends of its term.</summary>
    public static CutTable WeightedSum(int levels, IEnumerable<(double Weight, CutTable Cuts)> terms)
    {
        var least = new double[levels];
        var greatest = new double[levels];
        foreach (var (weight, cuts) in terms)
        {
            var lowering = weight < 0 ? End.Upper : End.Lower;
            for (var level = 0; level < levels; level++)
            {
                least[level] += Times(weight, cuts.At(level, lowering).Value);
                greatest[level] += Times(weight, cuts.At(level, lowering.Opposite()).Value);
            }
        }

        // ∞ − ∞ could be anything.
        var anything = Cut.Between(double.NegativeInfinity, double.PositiveInfinity, Provenance.Enclosure);
        return CutTable.Of(levels, level =>
            double.IsNaN(least[level]) || double.IsNaN(greatest[level])
                ? anything
                : Cut.Between(least[level], greatest[level]));
    }

    /// <summary>
    /// The least and the greatest value at the corners, as in [a, b]·[c, d] = [min(ac, ad, bc, bd), max(ac, ad, bc,
    /// bd)].
    /// </summary>
    public static CutTable AtCorners(int levels, CutTable[] inputs, Func<double[], double> function)
    {
        var corners = BoxCorners.Toward(End.Lower, inputs.Length, _ => Effect.RaisesOrLowers, _ => false);
        return CutTable.Of(levels, level =>
        {
            var (least, greatest) = (double.PositiveInfinity, double.NegativeInfinity);
            foreach (var corner in corners)
            {
                var point = new double[inputs.Length];
                for (var input = 0; input < point.Length; input++)
                    point[input] = inputs[input].At(level, corner[input]).Value;

                var value = function(point);
                if (double.IsNaN(value))
                    throw NotDefinedAt(point);
                (least, greatest) = (Math.Min(least, value), Math.Max(greatest, value));
            }

            return Cut.Between(least, greatest);
        });
    }

    /// <summary>x·y, where 0 × ∞ is 0.</summary>
    public static double Times(double x, double y) => x == 0 || y == 0 ? 0 : x * y;

    public static InvalidOperationException NotDefinedAt(IEnumerable<double> point) =>
        new(
            $"The function gives NaN at ({string.Join(", ", point.Select(NumberText.Exact))}); it must be defined over the whole number.");
}
