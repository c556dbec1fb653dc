using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;
using IfrFunctional.Core.Maintenance;
using LanguageExt;

namespace IfrFunctional.Core.Analysis.Maintained;

/// <summary>
/// The time from 0 to the end of a mission, and means over it. It is cut at every test, where the chances jump or bend.
/// Repairs follow a test closely, so each piece is cut again into stretches that grow from its start.
/// </summary>
internal sealed class Mission(CompiledSystem system, double end, SolveOptions options)
{
    // The first stretch of a piece holds about this many moves of all units together, and each next one is so much
    // longer.
    private const double MovesInFirstStretch = 32;
    private const double Growth = 8;

    // A last stretch that would grow by less than this is part of the one before.
    private const double LeastGrowth = 4;

    // A life such as Weibull's has no rate to go by, and may change at any scale just after it begins.
    private const double EarliestShare = 1e-15;

    // A life that ends within a narrow span gets stretches of its own, cut where its unreliability has these values.
    private static readonly double[] Quantiles = [1e-12, 1e-6, 0.01, 0.5, 0.99, 1 - 1e-6, 1 - 1e-12];
    private const double NarrowSpan = 4;

    // The long run is followed through one whole cycle, test by test.
    private const int MostTestsInCycle = 10_000;

    /// <summary>True where it is one cycle of the tests, long after the start.</summary>
    public bool IsLongRun { get; private init; }

    /// <summary>What comes before this time counts as 0 in every mean.</summary>
    public double Begin { get; init; }

    /// <summary>Time 0 and the instants of the tests.</summary>
    private double[] Tests =>
        field ??=
        [
            .. TestTimes
                .Merged([.. SeriesOf(system).Select(series => IsLongRun ? series.Settled() : series).Distinct()])
                .Select(test => test.Time)
                .TakeWhile(time => time * (1 + TestTimes.SameInstant) < end)
                .Prepend(0),
        ];

    /// <summary>The time from 0 to a time; or with no time the long run, where the system has one.</summary>
    public static Validation<Problem, Mission> Of(
        CompiledSystem system,
        string measure,
        double? time,
        SolveOptions options) =>
        Unless(Problems(system, measure, time), () =>
            new Mission(system, time ?? CycleOf(system)!.Value, options) { IsLongRun = time is null });

    /// <summary>One instant, whose mean is the value then. An infinite time is the steady state.</summary>
    public static Mission Instant(CompiledSystem system, double time, SolveOptions options) =>
        new(system, end: 0, options) { Begin = time };

    public static Option<Problem>[] Problems(CompiledSystem system, string measure, double? time) =>
        [
            time is null
                ? NoLongRun(system, measure, $"give the time in service ({Remedy.Times}, or times: in a model file)")
                : Requirements.Time(system, time, hasSteadyState: false),
        ];

    public static Option<Problem> NoLongRun(CompiledSystem system, string measure, string remedy)
    {
        if (system.First(Upkeep.CanFailForGood) is { } lasting)
        {
            return Bad(
                $"some failures of '{lasting.Name}' are never found or repaired, so the {measure} has no long-run mean; {remedy}.");
        }

        if (system.First(unit => unit.AsChain is null && !unit.HasSteadyState) is { } formula)
        {
            return Bad(
                $"'{formula.Name}' is a formula of the time, so the {measure} has no known long-run mean; {remedy}.");
        }

        return CycleOf(system) is null
            ? Bad(
                $"the long-run {measure} needs test intervals with a common multiple of at most {MostTestsInCycle} times the shortest; round them, as to whole days, or {remedy}.")
            : NoProblem;
    }

    /// <summary>The system over the mission, for one choice of its inputs.</summary>
    public SystemCourse<T> CourseOf<T>(CriticalDiagram? critical, WithComplement<T>[] inputs)
        where T : INonNegative<T> => new(system, critical, inputs, IsLongRun);

    /// <summary>The means of the system's chances and, if its critical states are given, of its frequency.</summary>
    public Failing<T> Mean<T>(CriticalDiagram? critical, WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        if (end == 0)
            return CourseOf(critical, inputs).At(Begin, 0);
        if (T.IsDouble)
        {
            // Refining the stretches has given the means already.
            var point = Calculations.Least(inputs);
            var (chances, rate) = Refined(First(point), critical, point).Mean;
            return new(new(chances.Works.Value, chances.Fails.Value), rate.Value);
        }

        var course = CourseOf(critical, inputs);
        T up = 0,
            down = 0,
            frequency = 0;
        var nodes = Nodes(critical, inputs).ToArray();
        var atNodes = course.AtEach(nodes.Select(node => (node.Start, node.Offset)));
        foreach (var ((_, _, weight), ((works, fails), failures)) in nodes.Zip(atNodes))
        {
            options.Cancellation.ThrowIfCancellationRequested();
            up += weight * works;
            down += weight * fails;
            frequency += weight * failures;
        }

        return new(new(up, down), frequency);
    }

    /// <summary>
    /// Times, with weights that add up to 1, that give the means both at the least and at the greatest of the inputs.
    /// Fine ones give them to the last digits, and the others well enough for bounds.
    /// </summary>
    public IEnumerable<(double Start, double Offset, double Weight)> Nodes<T>(
        CriticalDiagram? critical,
        WithComplement<T>[] inputs,
        bool isFine = false)
        where T : INonNegative<T>
    {
        if (end == 0)
            return [(Begin, 0, 1)];

        var (least, greatest) = (Calculations.Least(inputs), Calculations.Greatest(inputs));
        var stretches = First(least, greatest);
        foreach (var corner in least.SequenceEqual(greatest) ? new[] { least } : [least, greatest])
            stretches = Refined(stretches, critical, corner).Stretches;
        return stretches.SelectMany(stretch => stretch.Nodes(end, isFine));
    }

    private (List<Stretch> Stretches, Failing<Plain> Mean) Refined(
        List<Stretch> stretches,
        CriticalDiagram? critical,
        WithComplement<Plain>[] point) =>
        Stretches.Refine(stretches, CourseOf(critical, point), ofFrequency: critical is not null, end, options);

    private List<Stretch> First(params WithComplement<Plain>[][] points)
    {
        var movesPerTime = points.Max(point =>
            system
                .Inputs.Each<Plain, double>(point, FastestRate)
                .Zip(system.UnitCounts, (rate, units) => rate * units)
                .Sum());
        var shortest = movesPerTime > 0 ? Math.ScaleB(1, Math.ILogB(MovesInFirstStretch / movesPerTime)) : end;
        var hasNoRate = system.First(unit => unit.ChangesWithTime && unit.AsChain is null) is not null;
        double[] landmarks =
        [
            .. points
                .SelectMany(point => system.Inputs.Each<Plain, double[]>(point, NarrowLife))
                .SelectMany(times => times),
        ];

        double[] onsets = [0, .. points.SelectMany(point => system.Inputs.Each<Plain, double>(point, Onset))];
        var corners = points.SelectMany(point => system.Inputs.Each<Plain, double[]>(point, Corners)).SelectMany(times => times);
        var bends = Tests.Union(onsets.Concat(corners).Where(time => time < end));
        double[] starts = [Begin, .. bends.Where(time => time > Begin).Order()];

        List<Stretch> stretches = [];
        foreach (var (piece, start) in starts.Index())
        {
            var length = (piece + 1 < starts.Length ? starts[piece + 1] : end) - start;
            var offsets = new SortedSet<double>(
                landmarks.Select(time => time - start).Where(offset => offset > 0 && offset < length))
            {
                0,
                length,
            };
            var beginsLife = hasNoRate && onsets.Contains(start);
            var first = Math.Max(double.Epsilon, beginsLife ? Math.Min(shortest, EarliestShare * length) : shortest);
            for (var offset = first; LeastGrowth * offset < length; offset *= Growth)
                offsets.Add(offset);

            Stretch Between(double from, double to) => new(start, from, to) { BeginsLife = beginsLife && from == 0 };
            stretches.AddRange(offsets.Zip(offsets.Skip(1), Between));
        }

        return stretches;
    }

    // With no tests the long run is a steady state, and one instant of it serves.
    private static double? CycleOf(CompiledSystem system) =>
        system.IsTested ? TestTimes.Cycle(SeriesOf(system), MostTestsInCycle) : 0;

    private static IEnumerable<TestTimes> SeriesOf(CompiledSystem system) =>
        system.Components.SelectMany(component => component.Behaviour.Tests);

    private static double Onset(Behaviour unit, ReadOnlySpan<WithComplement<Plain>> inputs) =>
        unit.Life?.Onset is { } input ? inputs[input].Value.Value : 0;

    private static double[] Corners(Behaviour unit, ReadOnlySpan<WithComplement<Plain>> inputs) =>
        unit.Life is { HasCorners: true } life ? life.CornersAt(Array.ConvertAll(inputs.ToArray(), input => input.Value.Value)) : [];

    private static double FastestRate(Behaviour unit, ReadOnlySpan<WithComplement<Plain>> inputs) =>
        unit.AsChain?.RatesAt(inputs).Take(unit.AsChain.Moves.Length).Select(rate => rate.Value).DefaultIfEmpty().Max() ?? unit.FastestRate;

    private static double[] NarrowLife(Behaviour unit, ReadOnlySpan<WithComplement<Plain>> inputs)
    {
        if (unit.AsChain is not null || unit.Life is null)
            return [];

        var course = unit.CourseOf(inputs.ToArray(), withRate: false);
        double TimeOf(double quantile) => Bisection.First(time => course.At(time, 0).Chances.Fails.Value >= quantile);
        return TimeOf(0.99) < NarrowSpan * TimeOf(0.01) ? Array.ConvertAll(Quantiles, TimeOf) : [];
    }
}
