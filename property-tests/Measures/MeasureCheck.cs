using IfrFunctional.Core.Engine.Search;
using IfrFunctional.Core.Extension;
using IfrFunctional.Laws.Cases;

namespace IfrFunctional.PropertyTests.Measures;

/// <summary>Holds all that a measure tells a search about a box to the measure's own values at points of that box.</summary>
internal sealed class MeasureCheck(IMeasure measure, Cut[] box, Random random)
{
    // Integrals over a box are good to 1e-6.
    private const double Slack = 5e-6;
    private const double Faint = 1e-13;

    private readonly SearchVariables variables = new(box);

    /// <summary>The measure behind a result and behind each number that it is made from, each over its independent inputs.</summary>
    public static IEnumerable<(IMeasure Measure, Cut[] Box)> Within(Number number)
    {
        if (number is not Applied applied)
            return [];
        var (measure, inputs) = Independence.Restore(applied.Function, applied.Operands);
        return [(measure, [.. inputs.Select(Cuts.OuterSupport)]), .. applied.Operands.SelectMany(Within)];
    }

    /// <summary>Bounds, slopes and directions hold over a random part of the box, whose sides are a share of its own.</summary>
    public void OverPart(double share)
    {
        if (variables.Count == 0)
            return;

        var byComplement = measure.IsProbability && random.Next(2) == 0;
        var objective = new MeasureObjective(measure, variables, byComplement);
        var sides = Array.ConvertAll(variables.SidesOf(box), side => Part(side, share));
        var sensitivity = objective.Over(sides);
        var (least, greatest) = (objective.Bound(sides, End.Lower, work: 20_000), objective.Bound(sides, End.Upper, work: 20_000));
        double ValueAt(double[] point)
        {
            var value = (double)objective.At(point);
            Holds("the value", sensitivity.Value, value, value);
            Holds("the value, by the measure's own bound", new(least ?? double.NegativeInfinity, greatest ?? double.PositiveInfinity), value, value);
            return value;
        }

        for (var side = 0; side < sides.Length; side++)
        {
            var point = Array.ConvertAll(sides, each => each.At(random.Next(3) == 0 ? random.Next(2) : random.NextDouble()));
            double[] line = [sides[side].Low, sides[side].At(random.NextDouble()), sides[side].High];
            var values = Array.ConvertAll(line, x => ValueAt([.. point[..side], x, .. point[(side + 1)..]]));
            SlopeHolds(sensitivity, side, sides[side].IsRelative, (line[0], values[0]), (line[1], values[1]));
            SlopeHolds(sensitivity, side, sides[side].IsRelative, (line[1], values[1]), (line[2], values[2]));

            var inputs = Array.ConvertAll(line, x => variables.PointAt([.. point[..side], x, .. point[(side + 1)..]])[variables.InputOf(side)]);
            var isMirrored = inputs[2].IsBelow(inputs[0]) != byComplement;
            EffectHolds(measure.EffectOf(variables.InputOf(side)), isMirrored ? [.. values.Reverse()] : values);
        }
    }

    /// <summary>At a point the quick formula, the general one and the bounds all give one value.</summary>
    public void AtPoint()
    {
        var sides = variables.SidesOf(box);
        var coordinates = Array.ConvertAll(sides, side => side.At(random.NextDouble()));
        var point = variables.PointAt(coordinates);
        var (quick, general) = (measure.ValueAt(point), WithComplement.From(measure.At<Real>(WithComplement.AllAs<Real>(point))));
        var bounds = new MeasureObjective(measure, variables, byComplement: false).Over(sides, coordinates).Value;

        var tolerance = new Tolerance(Slack, Faint);
        tolerance.Equal($"the general formula of {measure.GetType().Name}", general.Value, quick.Value);
        tolerance.Equal("its complement", general.Complement, quick.Complement);
        (tolerance with { Absolute = Slack }).Equal("1 minus the complement", 1 - quick.Complement, quick.Value);
        Holds("the value at a point", bounds, quick.Value, quick.Value);
    }

    /// <summary>The range that uses the measure's directions, faces and bounds meets the one that a bare search finds.</summary>
    public void AgainstBareSearch(SolveOptions options)
    {
        var (own, bare) = (RangeOf(measure, options), RangeOf(new Bare(measure), options));
        var tolerance = new Tolerance(Slack, Faint);
        tolerance.Inside($"what a bare search of {measure.GetType().Name} attains", bare.Attained, own);
        tolerance.Inside("what the measure's own search attains", own.Attained, bare);
    }

    private static void EffectHolds(Effect effect, double[] rising)
    {
        var tolerance = new Tolerance(Slack, Faint);
        var (first, middle, last) = (rising[0], rising[1], rising[2]);
        if (effect is Effect.Raises or Effect.None)
            tolerance.AtMost("the value at the start of a side that raises it", first, last);
        if (effect is Effect.Lowers or Effect.None)
            tolerance.AtLeast("the value at the start of a side that lowers it", first, last);
        if (effect == Effect.Unknown)
            return;
        tolerance.AtMost("the value within a monotone side", middle, Math.Max(first, last));
        tolerance.AtLeast("the value within a monotone side", middle, Math.Min(first, last));
    }

    // The mean-value theorem, in logarithms where the slopes are.
    private void SlopeHolds(Sensitivity found, int side, bool isRelative, (double X, double Value) from, (double X, double Value) to)
    {
        if (!double.IsFinite(from.Value + to.Value) || (found.IsRelative && Math.Min(from.Value, to.Value) < Faint))
            return;
        var run = isRelative ? Math.Log(to.X / from.X) : to.X - from.X;
        var rise = found.IsRelative ? Math.Log(to.Value / from.Value) : to.Value - from.Value;
        Holds($"the change along side {side}", found.Slopes[side] * run, rise, found.IsRelative ? 1 : from.Value);
    }

    private void Holds(string what, Bounds bounds, double value, double size)
    {
        var slack = double.IsFinite(size) ? (Slack * Math.Abs(size)) + Faint : 0;
        Demand(
            (double)bounds.Low - slack <= value && value <= (double)bounds.High + slack,
            $"for {measure.GetType().Name} over {Shown.Case(box)}, {what} is {value}, outside {(double)bounds.Low} to {(double)bounds.High}");
    }

    private Side Part(Side side, double share)
    {
        var start = (1 - share) * (random.Next(4) == 0 ? random.Next(2) : random.NextDouble());
        return new(side.At(start), side.At(start + share));
    }

    private Cut RangeOf(IMeasure function, SolveOptions options) => ExtensionPrinciple.Range(function, box, new RangeSearch(options, new()));

    /// <summary>A formula and nothing more.</summary>
    private sealed class Bare(IMeasure measure) : IMeasure
    {
        public bool IsProbability => measure.IsProbability;

        public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
            where T : IReal<T> => measure.At(inputs);

        public Effect EffectOf(int input) => Effect.Unknown;
    }
}
