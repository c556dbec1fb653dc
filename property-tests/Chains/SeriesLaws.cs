using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Numerics.NonNegative;
using IfrFunctional.Laws.Oracles;

namespace IfrFunctional.PropertyTests.Chains;

/// <summary>Independent chains in series, which are solved one by one, beside the one chain of them all.</summary>
internal static class SeriesLaws
{
    // Each chain fails at a rate of 1 or more, so by then all but 1e-11 have.
    private const double Horizon = 25;

    private static readonly Tolerance Near = new(1e-9, 1e-200);

    public static Law ChainsInSeriesLastAsTheirJointChainDoes { get; } = new Claim(
        "Chains in series work for as long as their joint chain does, from new or from an age. The same holds for the time by which they outlive one more.",
        "MTTF = ∫ ∏ Rᵢ dt; L = ∫ F·∏ Rᵢ dt")
    { Cost = 10 }
        .ForAllSeeds(random =>
        {
            var (drawn, awaitsLast) = (Draw(random), random.OneIn(2));
            double? age = !awaitsLast && random.OneIn(2) ? random.Pick(0.1, 0.5, 1.3) : null;
            var joint = ListedChain.Together(
                Array.ConvertAll(drawn, each => each.ListedAt(drawn[0].Inputs)),
                works => works[..^1].All(each => each) && works[^1] != awaitsLast);

            var survival = age is { } old ? joint.Up(joint.At(old).Chances) : 1;
            var spent = joint.Up((age is { } from ? Aged(joint, from) : joint).At(Horizon).Spent);
            if (survival > 0)
                Near.Equal("the mean time", MeanAt(InSeries(drawn, awaitsLast, age), drawn[0].Inputs), spent / survival);
        });

    public static Law SlopesOfChainsInSeriesHold { get; } = new Claim(
        "Over a box, the bounds on that time hold its value at any point, and those on its slopes hold its change along any side.",
        "Δ ln L ∈ slope × Δ ln x")
    { Cost = 10 }
        .ForAllSeeds(random =>
        {
            var drawn = Draw(random);
            var (mean, reach) = (InSeries(drawn, awaitsLast: random.OneIn(2), age: null), random.Pick(0.001, 0.1, 0.5));
            var box = Array.ConvertAll(drawn[0].Inputs, rate => new Interval(rate * (1 - reach), rate * (1 + reach)));
            var bounds = mean.At(RandomChain.Variables(box))[0];

            var point = Array.ConvertAll(box, side => random.Between(side.Lower, side.Upper));
            Near.Holds("the mean time", Cut.Between(bounds.Low, bounds.High), MeanAt(mean, point));
            if (bounds.IsZero)
                return;

            foreach (var (i, side) in box.Index())
            {
                double At(double rate) => MeanAt(mean, [.. point[..i], rate, .. point[(i + 1)..]]);
                var slope = Math.Log(At(side.Upper) / At(side.Lower)) / Math.Log(side.Upper / side.Lower);
                new Tolerance(1e-9, 1e-10).Holds($"the slope in input {i}", Cut.Between(bounds.Slope(i).Low, bounds.Slope(i).High), slope);
            }
        });

    private static RandomChain[] Draw(Random random) =>
        Several(random.Pick(2, 2, 3), _ => RandomChain.Draw(random, random.Pick(2, 3, 4), tests: random.Pick(0, 1, 2), slowest: 1).UntilFailure());

    /// <summary>The chain on a clock that starts at an age.</summary>
    private static ListedChain Aged(ListedChain chain, double age)
    {
        double Next(double first, double interval) => Enumerable.Range(0, int.MaxValue).Select(i => first + (i * interval)).First(time => time > age);
        return chain with
        {
            Start = chain.At(age).Chances,
            Tests = Array.ConvertAll(chain.Tests, test => test with { First = Next(test.First, test.Interval) - age }),
        };
    }

    private static TimeInSeries InSeries(RandomChain[] drawn, bool awaitsLast, double? age) =>
        new([.. drawn.Select((each, i) => new SeriesPart(each.Chain, .., IsAwaited: awaitsLast && i == drawn.Length - 1))], age);

    private static double MeanAt(TimeInSeries mean, double[] inputs) => mean.At(RandomChain.Point<Plain>(inputs))[0].Value;
}
