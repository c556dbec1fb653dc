using System.Reflection;
using FsCheck;
using FsCheck.Fluent;

namespace IfrFunctional.PropertyTests;

/// <summary>The laws are all run, reach what they claim to, and can fail.</summary>
public class TheSuiteItself
{
    public static TheoryData<string> Branching => [.. LawBook.All.Where(law => law.Branches.Count > 0).Select(law => law.Name)];

    [Fact]
    public void Every_law_has_its_theorem() => Assert.Equal(
        Run.Laws.Select(law => law.Name).Order(),
        typeof(Run).Assembly.GetTypes().SelectMany(type => type.GetMethods())
            .Where(method => method.IsDefined(typeof(TheoremAttribute))).Select(method => method.Name).Order());

    [Theory]
    [MemberData(nameof(Branching))]
    public void Every_branch_is_drawn(string law) => Assert.Empty(Run.Named(law).RareBranches(Run.Seed));

    [Fact]
    public void The_generators_reach_the_edges()
    {
        var drawn = Generators.Probabilities().Generator.Sample(2000, new Rnd(Run.Seed), 100);
        Func<FuzzyNumber, bool>[] edges =
        [
            number => number.Form == NumberForm.Crisp,
            number => number.MembershipCorners is { } corners && corners.A == corners.B && corners.C < corners.D,
            number => number.Heights.Delta > 1,
            number => number.Heights.Delta < 1,
            number => number.Heights is { Mu: < 1, Nu: > 0 },
            number => number.BetaCut(1).Lower is > 0 and < 1e-13,
            number => number.Complement().BetaCut(1).Lower is > 0 and < 1e-13,
        ];
        Assert.All(edges, edge => Assert.InRange(drawn.Count(edge), 20, 2000));
    }

    [Fact]
    public void A_wrong_distribution_fails_the_law_that_it_breaks_with_a_small_case_and_its_replay()
    {
        var failed = Assert.Single(
            LifetimeLaws.For(new HalvedHazard(), new(0.1, 10), new Interval(0.5, 2)).Select(law => law.Check(100)), result => !result.Holds);
        Assert.Equal("HazardIsTheSlope", failed.Law.Name);
        Assert.Contains("Replay with Check(cases: 100, seed: 1)", failed.ToString(), StringComparison.Ordinal);
        Assert.Equal(failed.Failure, failed.Law.Check(100, failed.Seed).Failure);
    }

    private sealed class HalvedHazard : ILifetimeDistribution
    {
        public string Name => "halved";

        public IReadOnlyList<LifetimeParameter> Parameters { get; } = [new("rate", ParameterEffect.Shortens)];

        public double CumulativeHazard(double time, ReadOnlySpan<double> parameters) => parameters[0] * time;

        public double Hazard(double time, ReadOnlySpan<double> parameters) => parameters[0] / 2;
    }
}
