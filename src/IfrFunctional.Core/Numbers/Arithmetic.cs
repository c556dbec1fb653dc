using LanguageExt;

namespace IfrFunctional.Core.Numbers;

/// <summary>
/// Functions of numbers. Each cut of a result is the range of the function over its inputs' cuts at that level.
/// The inputs vary independently, so x − x is not 0; a structure, in contrast, knows when a unit occurs twice.
/// </summary>
public static class Arithmetic
{
    /// <summary>x + y.</summary>
    public static Number Add(Number x, Number y) => Combine([(1, x), (1, y)]);

    /// <summary>x − y.</summary>
    public static Number Subtract(Number x, Number y) => Combine([(1, x), (-1, y)]);

    /// <summary>The sum of any count of numbers; 0 for none.</summary>
    public static Number Sum(IEnumerable<Number> numbers) => Combine([.. numbers.Select(number => (1.0, number))]);

    /// <summary>Σ weight × number, with weights of any sign. One term gives a scalar multiple.</summary>
    public static Validation<Problem, Number> LinearCombination(IEnumerable<(double Weight, Number Number)> terms)
    {
        ImmutableArray<(double Weight, Number Number)> all = [.. terms];
        return Unless<Number>(all.Select(term => Finite("a weight", term.Weight)), () => Combine(all));
    }

    /// <summary>x × y, for any signs.</summary>
    public static Number Multiply(Number x, Number y) => AtCorners([x, y], values => Times(values[0], values[1]));

    /// <summary>x ÷ y, where y cannot be 0.</summary>
    public static Validation<Problem, Number> Divide(Number x, Number y)
    {
        var divisor = Cuts.OuterSupport(y);
        return Unless<Number>(
            [divisor.Contains(0) ? Bad($"the divisor ranges over {divisor}, which holds 0; keep it on one side of 0.") : null],
            () => AtCorners(
                [x, y], values => Times(values[0], 1 / values[1]) is var rough && double.IsNormal(rough) ? values[0] / values[1] : rough));
    }

    /// <summary>1 − x, with the digits of a small result kept.</summary>
    public static Number Complement(Number x) => new Computed([x], cuts =>
    {
        var table = cuts[x];
        return CutTable.Of(cuts.Count, i => table[i].Complement());
    });

    /// <summary>A function of one number that only rises or only falls over the number's outer support.</summary>
    public static Validation<Problem, Number> Map(Number x, Func<double, double> monotone)
    {
        // Sampling cannot prove that a function is monotone, but it catches the usual slips, such as a square across 0.
        var range = Cuts.OuterSupport(x);
        var points = Enumerable.Range(0, 33).Select(
            i => i == 0 ? range.Lower : i == 32 ? range.Upper : CutFormulas.Along(range.Lower, range.Upper, i / 32.0));
        double[] samples = [.. points.Where(point => !double.IsNaN(point)).Select(monotone)];
        var steps = samples.Zip(
            samples[1..], (a, b) => Math.Abs(b - a) > 1e-12 * Math.Min(Math.Abs(a), Math.Abs(b)) ? Math.Sign(b - a) : 0).ToArray();
        return Unless<Number>(
            [
                samples.Any(double.IsNaN) ? Bad($"the function gives NaN somewhere in {range}; it must be defined over the whole number.") : null,
                steps.Contains(1) && steps.Contains(-1)
                    ? Bad($"the function both rises and falls over {range}; give one that is monotone there.")
                    : null,
            ],
            () => AtCorners([x], values => monotone(values[0])));
    }

    /// <summary>
    /// A function of up to 12 numbers that is monotone in each while the others are held fixed, so that its extremes lie at corners.
    /// </summary>
    public static Validation<Problem, Number> Map(IEnumerable<Number> numbers, Func<IReadOnlyList<double>, double> monotone)
    {
        ImmutableArray<Number> inputs = [.. numbers];
        return Unless<Number>(
            [inputs.Length > 12
                ? Limit($"the function has {inputs.Length} inputs, and every corner is tried; give at most 12, or compose smaller functions.")
                : null],
            () => AtCorners(inputs, monotone));
    }

    private static double Times(double x, double y) => x == 0 || y == 0 ? 0 : x * y;

    private static Computed Combine(ImmutableArray<(double Weight, Number Number)> terms) => new([.. terms.Select(term => term.Number)], cuts =>
    {
        var sums = new double[2 * cuts.Count];
        foreach (var (weight, number) in terms)
        {
            var ends = cuts[number].Values;
            for (var lane = 0; lane < sums.Length; lane++)
                sums[lane] += Times(weight, ends[weight < 0 ? lane ^ 1 : lane]);
        }

        // ∞ − ∞ could be anything.
        return CutTable.Of(cuts.Count, i => double.IsNaN(sums[2 * i]) || double.IsNaN(sums[(2 * i) + 1])
            ? Cut.Between(double.NegativeInfinity, double.PositiveInfinity, Provenance.Enclosure)
            : Cut.Between(sums[2 * i], sums[(2 * i) + 1]));
    });

    private static Computed AtCorners(ImmutableArray<Number> inputs, Func<double[], double> function) => new(inputs, cuts =>
    {
        var tables = inputs.Select(input => cuts[input].Values).ToArray();
        return CutTable.Of(cuts.Count, i =>
        {
            double least = double.PositiveInfinity, greatest = double.NegativeInfinity;
            for (var corner = 0; corner < 1 << tables.Length; corner++)
            {
                var point = new double[tables.Length];
                for (var input = 0; input < point.Length; input++)
                    point[input] = tables[input][(2 * i) + ((corner >> input) & 1)];
                var value = function(point);
                if (double.IsNaN(value))
                {
                    throw new InvalidOperationException(
                        $"The function gives NaN at ({string.Join(", ", point.Select(NumberText.Exact))}); it must be defined over the whole number.");
                }

                (least, greatest) = (Math.Min(least, value), Math.Max(greatest, value));
            }

            return Cut.Between(least, greatest);
        });
    });
}
