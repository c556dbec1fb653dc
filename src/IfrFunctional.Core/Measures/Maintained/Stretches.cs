using IfrFunctional.Core.Chains;
using MathNet.Numerics.Integration;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// The times from Start + From to Start + To, where Start is 0, a test's instant or a life's onset.
/// </summary>
internal readonly record struct Stretch(double Start, double From, double To)
{
    /// <summary>
    /// Kronrod's 15 places from 0 to 1 in rising order, with his weights and those of Gauss's rule on 7 of them.
    /// </summary>
    public static (double Place, double Kronrod, double Gauss)[] Rule { get; } = MakeRule();

    public double Length => To - From;

    /// <summary>True where a life such as Weibull's begins with it, so that it may not be smooth at that end.</summary>
    public bool BeginsLife { get; init; }

    public Stretch[] Halves =>
        [this with { To = OffsetAt(0.5) }, this with { From = OffsetAt(0.5), BeginsLife = false }];

    public double OffsetAt(double place) => From + (place * Length);

    public IEnumerable<(double Start, double Offset, double Weight)> GaussNodes(double missionTime)
    {
        foreach (var (place, _, weight) in Rule.Where(node => node.Gauss > 0))
            yield return (Start, OffsetAt(place), weight * Length / missionTime);
    }

    private static (double, double, double)[] MakeRule()
    {
        var rule = new GaussKronrodRule(15);
        int[] centre = [1],
            bothSides = [-1, 1];
        var nodes =
            from i in Enumerable.Range(0, rule.KronrodAbscissas.Length)
            from side in i == 0 ? centre : bothSides
            let gauss = i % 2 == 0 ? rule.GaussWeights[i / 2] : 0
            select ((1 + (side * rule.KronrodAbscissas[i])) / 2, rule.KronrodWeights[i] / 2, gauss / 2);
        return [.. nodes.Order()];
    }
}

/// <summary>Adaptive Gauss–Kronrod quadrature over the stretches of a mission.</summary>
internal static class Stretches
{
    // This bounds the error of Gauss's rule. Kronrod's, which gives the values, is then off by about 1e-12.
    private const double Tolerance = 1e-7;

    // Where a life begins, Kronrod's rule may be no better than Gauss's, and their difference says less.
    private const double DoubtWhereLifeBegins = 1e3;

    // Enough to follow a Weibull density of shape 0.04 down to time 0.
    private const int MostRounds = 1000;

    /// <summary>
    /// Halves stretches until the mean of the frequency, or else of the lesser of the two chances, is known; gives them
    /// and the means.
    /// </summary>
    public static (List<Stretch> Stretches, Failing<Plain> Mean) Refine(
        List<Stretch> stretches,
        SystemCourse<Plain> course,
        bool ofFrequency,
        double missionTime,
        SolveOptions options)
    {
        Part Measure(Stretch stretch)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            Means byKronrod = default,
                byGauss = default;
            foreach (var (place, kronrod, gauss) in Stretch.Rule)
            {
                var condition = course.At(stretch.Start, stretch.OffsetAt(place));
                byKronrod = byKronrod.Adding(kronrod, condition);
                byGauss = byGauss.Adding(gauss, condition);
            }

            return new(stretch, Share: stretch.Length / missionTime, byKronrod, byGauss);
        }

        var parts = stretches.ConvertAll(Measure);
        for (var round = 0; round < MostRounds; round++)
        {
            var mean = parts.Aggregate(default(Means), (sum, part) => sum.Adding(part.Share, part.ByKronrod.AsFailing));
            double Watched(Means means) =>
                ofFrequency ? means.Frequency
                : mean.Up < mean.Down ? means.Up
                : means.Down;
            double Error(Part part) =>
                part.Share
                * Math.Abs(Watched(part.ByKronrod) - Watched(part.ByGauss))
                * (part.Stretch.BeginsLife ? DoubtWhereLifeBegins : 1);

            var allowed = (Tolerance * Watched(mean)) + Calculations.Faint;
            if (!(parts.Sum(Error) > allowed))
                return (parts.ConvertAll(part => part.Stretch), mean.AsFailing);

            var allowedEach = allowed / parts.Count;
            parts =
            [
                .. parts.SelectMany(part => Error(part) > allowedEach ? part.Stretch.Halves.Select(Measure) : [part]),
            ];
            if (parts.Count > MostRounds * stretches.Count)
                break;
        }

        throw new InvalidOperationException(
            "The system changes too roughly with time to be averaged. Check that each distribution is smooth.");
    }

    /// <summary>The means over a stretch by both rules, and its share of the mission.</summary>
    private sealed record Part(Stretch Stretch, double Share, Means ByKronrod, Means ByGauss);

    private readonly record struct Means(double Up, double Down, double Frequency)
    {
        public Failing<Plain> AsFailing => new(new(Up, Down), Frequency);

        public Means Adding(double weight, Failing<Plain> condition) =>
            new(
                Up + (weight * condition.Chances.Works).Value,
                Down + (weight * condition.Chances.Fails).Value,
                Frequency + (weight * condition.Frequency).Value);
    }
}
