namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>
/// ∫R(t)dt from 0 to ∞, taken over u = ln t, so that rates of any size and any ratio are met alike.
/// R never rises, so a coarse scan proves where the integral has its mass.
/// </summary>
internal static class LifeIntegral
{
    // Kronrod's estimate of the error is far above the true one, which is then about 1e-14.
    private const double Tolerance = 1e-9;

    // Bounds over a box have kinks, which are costly to resolve, and they only decide where a search looks.
    private const double BoxTolerance = 1e-6;

    // The bounds on a chain are rough in time, by a share of the gap between them. The estimated error widens the result.
    private const double ShareOfGap = 0.03;

    // The scan's steps in u are this long near 0, and a share of u further out.
    private const double ShortestStep = 4;
    private const double StepShare = 1.0 / 16;
    private const int StepsAtOnce = 10;
    private const double FirstLogTime = -16;

    // Among more kinks than this each is slight, and the panels are needed for refining.
    private const int MostKinks = 500;

    // A mean that a double holds has its mass far within this, unless its tail is a power of time.
    private const double FarthestLogTime = 8000;
    private const double Negligible = 1e-15;

    // A tail that falls more slowly than this power of time has no finite integral that could be told from rounding.
    private const double SlowestDecay = 1e-9;

    /// <summary>The integral in any arithmetic. Over a box, the grid of times is fitted to both ends of R.</summary>
    /// <param name="reliability">R at a time.</param>
    /// <param name="kinks">Times at which R is not smooth. A rule that lay across one could miss it.</param>
    public static T Of<T>(Func<Real, T> reliability, params double[] kinks)
        where T : IReal<T>
    {
        var known = new Dictionary<Real, T>();
        T At(Real time) =>
            known.TryGetValue(time, out var value) ? value : known[time] = T.Condensed(() => reliability(time));

        var grid = Grid.Around(At, kinks);
        T sum = 0;
        foreach (var (time, weight) in grid.Nodes)
            sum += T.Of(weight) * At(time);
        sum = T.Widened(sum, grid.Error);

        var unbounded = Array.ConvertAll(grid.Totals, total => double.IsFinite(total) ? 0 : total);
        return unbounded[1] == 0 ? sum : T.Apply(new Unbounded(grid.Totals[0]), sum);
    }

    /// <summary>The integral of another curve, which changes only where R does and is never much greater.</summary>
    /// <param name="reliability">R at a time.</param>
    /// <param name="curve">The other curve.</param>
    /// <param name="kinks">Times at which they are not smooth.</param>
    /// <param name="otherwise">The result where R's own integral is endless, has a long tail or is too rough.</param>
    public static T Beside<T>(Func<Real, T> reliability, Func<Real, T> curve, double[] kinks, Func<T> otherwise)
        where T : IReal<T>
    {
        var grid = Grid.Around(time => T.Condensed(() => reliability(time)), kinks);
        if (!grid.HasEnd)
            return otherwise();

        T sum = 0;
        foreach (var (time, weight) in grid.Nodes[..^1])
            sum += T.Of(weight) * T.Condensed(() => curve(time));
        return sum;
    }

    /// <summary>The integral of one curve, which is asked for at many times together.</summary>
    public static double Of(Func<Real[], Real[]> reliability, params double[] kinks) =>
        Grid.Fit(times => [reliability(times)], kinks, Tolerance, Tolerance).Totals[0];

    /// <summary>The rule that integrates one smooth curve; null where it has a long tail, or times that no double holds.</summary>
    public static LifeRule? RuleFor(Func<Real[], Real[]> reliability)
    {
        var grid = Grid.Fit(times => [reliability(times)], kinks: [], Tolerance, Tolerance);
        if (!grid.HasEnd)
            return null;

        var nodes = grid.Nodes[..^1];
        var rule = new LifeRule([.. nodes.Select(node => (double)node.Time)], [.. nodes.Select(node => (double)node.Weight)]);
        return rule.Times.All(double.IsNormal) ? rule : null;
    }

    /// <summary>The integral of the upper end is infinite, and the grid was fitted to the lower one alone.</summary>
    private sealed class Unbounded(double least) : IFunction
    {
        public Real At(ReadOnlySpan<Real> point) => least;

        public Bounds Over(ReadOnlySpan<Bounds> box) => new(least, double.PositiveInfinity);

        public Bounds SlopeOver(ReadOnlySpan<Bounds> box, int argument) => Bounds.Entire;
    }

    /// <summary>R of each curve at one time.</summary>
    private sealed record Sample(double LogTime, Real[] Reliability)
    {
        public Real Time { get; } = Real.Exp(LogTime);

        /// <summary>t·R(t): the integrand over u, and a lower bound on the whole integral.</summary>
        public Real Height(int curve) => Time * Reliability[curve];
    }

    /// <summary>Times and weights that integrate some curves, and each curve's integral.</summary>
    private sealed record Grid(List<(Real Time, Real Weight)> Nodes, double[] Totals)
    {
        /// <summary>By how much the integrals of bounds may be off, where that is more than the tolerance.</summary>
        public double Error { get; private init; }

        /// <summary>Whether nothing lies beyond its panels, so that the last node, which stands for that, has no weight.</summary>
        public bool HasEnd => Totals.All(double.IsFinite) && Nodes[^1].Weight.IsZero;

        /// <summary>The grid for both ends of the bounds on R.</summary>
        public static Grid Around<T>(Func<Real, T> reliability, double[] kinks)
            where T : IReal<T>
        {
            Real[][] Ends(Real[] times)
            {
                var ranges = Array.ConvertAll(times, time => T.RangeOf(reliability(time)));
                return [Array.ConvertAll(ranges, range => range.Low), Array.ConvertAll(ranges, range => range.High)];
            }

            return Fit(Ends, kinks, BoxTolerance, pointTolerance: Tolerance);
        }

        public static Grid Fit(
            Func<Real[], Real[][]> reliability,
            double[] kinks,
            double tolerance,
            double pointTolerance)
        {
            var scan = Scan(reliability);
            var curves = Enumerable.Range(0, scan[0].Reliability.Length).ToArray();
            int[] finite = [.. curves.Where(curve => TailWeight(scan, curve).IsFinite && !Overflows(scan, curve))];
            var totals = Array.ConvertAll(curves, _ => double.PositiveInfinity);
            if (finite.Length == 0)
                return new([], totals);

            var first = finite.Min(curve => LastFlat(scan, curve));
            var last = Math.Max(first, finite.Max(curve => EndOfMass(scan, curve)));
            var isOneCurve = scan.TrueForAll(sample => sample.Reliability[0] == sample.Reliability[^1]);

            double[][] Heights(double[] logTimes)
            {
                var times = Array.ConvertAll(logTimes, u => Real.Exp(u));
                var values = reliability(times);
                return Array.ConvertAll(finite, curve =>
                    times.Select((time, i) => (double)(time * values[curve][i])).ToArray());
            }

            var inner = kinks
                .Select(time => Math.Log(time))
                .Where(u => scan[first].LogTime < u && u < scan[last].LogTime)
                .Take(MostKinks);
            double[] joints = [.. scan[first..(last + 1)].Select(sample => sample.LogTime).Union(inner).Order()];
            var pieces = joints.Zip(joints.Skip(1), (from, to) => (from, to));
            var panels =
                last == first ? []
                : isOneCurve ? Quadrature.Refine(Heights, pieces, finite.Length, pointTolerance)
                : Quadrature.RefineBounds(Heights, [.. pieces], tolerance, ShareOfGap);

            // Bounds over a wide box may be rough where R itself is not.
            // They then say nothing, and the search splits the box.
            if (panels is null && !isOneCurve)
                return new([], [0, double.PositiveInfinity]);
            if (panels is null)
            {
                throw new InvalidOperationException(
                    "The reliability is too rough in time to integrate. Check that each distribution's cumulative hazard is smooth and never falls.");
            }

            // Up to the first time R is flat, and after the last it is 0 or falls as a power of time.
            List<(Real Time, Real Weight)> nodes = [(scan[first].Time, scan[first].Time)];
            foreach (var (logTime, weight) in panels.SelectMany(panel => Quadrature.Nodes(panel.Piece.From, panel.Piece.To)))
                nodes.Add((Real.Exp(logTime), weight * Real.Exp(logTime)));
            nodes.Add((scan[^1].Time, TailWeight(scan, finite[^1])));

            foreach (var (place, curve) in finite.Index())
            {
                var outside = scan[first].Height(curve) + (TailWeight(scan, curve) * scan[^1].Reliability[curve]);
                totals[curve] = (double)outside + panels.Sum(panel => panel.Values[place]);
            }

            var error = finite.Select((_, place) => panels.Sum(panel => panel.Errors[place])).Max();
            return new(nodes, totals) { Error = error > tolerance * totals[finite[^1]] ? error : 0 };
        }

        /// <summary>
        /// R at time 0, then at times that are added until R is flat on the left and nothing is left on the right.
        /// </summary>
        private static List<Sample> Scan(Func<Real[], Real[][]> reliability)
        {
            IEnumerable<Sample> At(double[] logTimes)
            {
                var curves = reliability(Array.ConvertAll(logTimes, u => Real.Exp(u)));
                return logTimes.Select((u, i) => new Sample(u, Array.ConvertAll(curves, curve => curve[i])));
            }

            List<Sample> scan = [.. At([double.NegativeInfinity, .. Steps(FirstLogTime - ShortestStep, direction: 1)])];
            var curves = Enumerable.Range(0, scan[0].Reliability.Length);
            while (scan[^1].LogTime < FarthestLogTime && curves.Any(curve => MayHaveMassBeyond(scan, curve)))
                scan.AddRange(At(Steps(scan[^1].LogTime, direction: 1)));
            while (scan[1].LogTime > -FarthestLogTime && curves.Any(curve => LastFlat(scan, curve) == 0))
                scan.InsertRange(1, At([.. Enumerable.Reverse(Steps(scan[1].LogTime, direction: -1))]));
            return scan;
        }

        private static double[] Steps(double from, int direction)
        {
            var logTimes = new double[StepsAtOnce];
            for (var i = 0; i < logTimes.Length; i++)
                from = logTimes[i] = from + (direction * Math.Max(ShortestStep, StepShare * Math.Abs(from)));
            return logTimes;
        }

        private static Real Floor(List<Sample> scan, int curve) =>
            scan.Aggregate((Real)0, (floor, sample) => Real.Max(floor, sample.Height(curve)));

        private static bool Overflows(List<Sample> scan, int curve) => Floor(scan, curve) > double.MaxValue;

        private static bool MayHaveMassBeyond(List<Sample> scan, int curve) =>
            !Overflows(scan, curve)
            && Real.Exp(FarthestLogTime) * scan[^1].Reliability[curve] > Negligible * Floor(scan, curve);

        /// <summary>The last sample up to which R has not fallen enough to matter.</summary>
        private static int LastFlat(List<Sample> scan, int curve)
        {
            var allowed = Negligible * Floor(scan, curve);
            var flat = scan.Skip(1)
                .TakeWhile(sample => sample.Time * (scan[0].Reliability[curve] - sample.Reliability[curve]) <= allowed)
                .Count();
            return flat == 0 && scan[1].LogTime <= -FarthestLogTime ? 1 : flat;
        }

        /// <summary>The first sample after which nothing is left that matters, or the last of all.</summary>
        private static int EndOfMass(List<Sample> scan, int curve)
        {
            var allowed = Negligible * Floor(scan, curve);
            var end = scan.Count - 1;
            while (end > 1 && scan[end].Time * scan[end - 1].Reliability[curve] <= allowed)
                end--;
            return end;
        }

        /// <summary>The integral beyond the scan, for each unit of R at its last time.</summary>
        private static Real TailWeight(List<Sample> scan, int curve)
        {
            var (before, last) = (scan[^2], scan[^1]);
            if (last.LogTime < FarthestLogTime || last.Height(curve) <= Negligible * Floor(scan, curve))
                return 0;

            var decay = Real.Log(before.Height(curve) / last.Height(curve)) / (last.LogTime - before.LogTime);
            return decay > SlowestDecay ? last.Time / decay : double.PositiveInfinity;
        }
    }
}
