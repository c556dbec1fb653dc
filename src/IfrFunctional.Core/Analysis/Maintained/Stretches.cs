using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;

namespace IfrFunctional.Core.Analysis.Maintained;

/// <summary>
/// The times from Start + From to Start + To, where Start is 0, a test's instant or a life's onset.
/// </summary>
internal readonly record struct Stretch(double Start, double From, double To)
{
    public double Length => To - From;

    /// <summary>True where a life such as Weibull's begins with it, so that it may not be smooth at that end.</summary>
    public bool BeginsLife { get; init; }

    public Stretch[] Halves => [this with { To = OffsetAt(0) }, this with { From = OffsetAt(0), BeginsLife = false }];

    /// <summary>The time after Start of a place from −1 to 1.</summary>
    public double OffsetAt(double place) => From + ((1 + place) / 2 * Length);

    /// <summary>Kronrod's nodes if they are to be fine, and else Gauss's.</summary>
    public IEnumerable<(double Start, double Offset, double Weight)> Nodes(double missionTime, bool isFine)
    {
        foreach (var (place, kronrod, gauss) in GaussKronrod.Rule.Where(node => isFine || node.Gauss > 0))
            yield return (Start, OffsetAt(place), (isFine ? kronrod : gauss) / 2 * Length / missionTime);
    }
}

/// <summary>The means of a system's course over the stretches of a mission.</summary>
internal static class Stretches
{
    // This bounds the error of Gauss's rule. Kronrod's, which gives the values, is then off by about 1e-12.
    private const double Tolerance = 1e-7;

    // Where a life begins, Kronrod's rule may be no better than Gauss's, and their difference says less.
    private const double DoubtWhereLifeBegins = 1e3;

    // Enough to follow a Weibull density of shape 0.04 down to time 0.
    private const int MostRounds = 1000;

    private const int Up = 0;
    private const int Down = 1;
    private const int Frequency = 2;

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
        double[][] curves = [.. Enumerable.Range(0, Frequency + 1).Select(_ => new double[GaussKronrod.Rule.Length])];
        Panel<Stretch> Measure(Stretch stretch)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            var offsets = Array.ConvertAll(GaussKronrod.Rule, node => stretch.OffsetAt(node.Offset));
            var atNodes = course.At(stretch.Start, offsets);
            for (var i = 0; i < atNodes.Length; i++)
            {
                var ((works, fails), frequency) = atNodes[i];
                (curves[Up][i], curves[Down][i], curves[Frequency][i]) = (works.Value, fails.Value, frequency.Value);
            }

            Plain weight = stretch.Length / missionTime / 2;
            var doubt = stretch.BeginsLife ? DoubtWhereLifeBegins : 1;
            var sums = Array.ConvertAll(curves, curve => GaussKronrod.Sum(curve));
            return new(
                stretch,
                Array.ConvertAll(sums, sum => (weight * sum.Value).Value),
                Array.ConvertAll(sums, sum => (weight * sum.Error * doubt).Value));
        }

        double[] Allowed(double[] means)
        {
            var watched =
                ofFrequency ? Frequency
                : means[Up] < means[Down] ? Up
                : Down;
            return [.. means.Select((mean, c) => c == watched ? (Tolerance * mean) + Calculations.Faint : double.PositiveInfinity)];
        }

        var refinement = new Refinement<Stretch>(all => all.Select(Measure), stretch => stretch.Halves, Allowed);
        var panels = refinement.Of([.. stretches], mostPanels: MostRounds * (stretches.Count + 1), MostRounds)
            ?? throw new InvalidOperationException(
                "The system changes too roughly with time to be averaged. Check that each distribution is smooth.");

        double Mean(int curve) => panels.Sum(panel => panel.Values[curve]);
        return (panels.ConvertAll(panel => panel.Piece), new(new(Mean(Up), Mean(Down)), Mean(Frequency)));
    }
}
