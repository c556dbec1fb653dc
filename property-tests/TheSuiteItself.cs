using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;

namespace IfrFunctional.PropertyTests;

/// <summary>The laws are all run, reach what they claim to, and can fail.</summary>
public class TheSuiteItself
{
    private static readonly Claim Some = new("A claim.", "x");
    private static readonly Arbitrary<int> Digits = Gen.Choose(0, 9).ToArbitrary();
    private static readonly FuzzyNumber Narrow = FuzzyNumber.Triangular(1, 2, 3);

    // It differs from the narrow one only in its β-cuts.
    private static readonly FuzzyNumber Hesitant = FuzzyNumber.Triangular(1, 2, 3, (1, 4));

    [Fact]
    public void Every_law_of_the_package_is_in_the_book() =>
        Assert.Empty(Run.DeclaredIn(typeof(Law).Assembly).Select(law => law.Name).Except(LawBook.All.Select(law => law.Name)));

    [Property(Replay = "(1,1)")]
    public Property A_law_runs_under_the_runner_of_FsCheck() => CutLaws.CutsAreNested.ToProperty();

    [Fact]
    public void Each_relation_holds_one_way_and_fails_the_other()
    {
        var (narrow, wide) = (Narrow.BetaCut(1), Hesitant.BetaCut(1));
        (Relation True, Relation False)[] pairs =
        [
            (Law.Equal(Narrow, Narrow + 0, None), Law.Equal(Narrow, Hesitant, None)),
            (Law.Equal(narrow, narrow, None), Law.Equal(wide, narrow, None)),
            (Law.Equal(1, 1, None), Law.Equal(1, double.NaN, None)),
            (Law.Inside(Narrow, Hesitant, None), Law.Inside(Hesitant, Narrow, None)),
            (Law.Inside(narrow, wide, None), Law.Inside(wide, narrow, None)),
            (Law.Inside(4, wide, None), Law.Inside(4, narrow, None)),
            (Law.AtMost(Narrow, Hesitant, None), Law.AtMost(Hesitant, Narrow, None)),
            (Law.AtMost(1, 2, None) & Law.AtMost(2, 3, None), Law.AtMost(1, 2, None) & Law.AtMost(3, 2, None)),
        ];
        Assert.All(pairs, pair =>
        {
            Assert.True(Some.ForAll(Digits, _ => pair.True).Check(50).Holds);
            Assert.False(Some.ForAll(Digits, _ => pair.False).Check(50).Holds);
        });
    }

    [Fact]
    public void A_failed_equation_quotes_its_left_side_and_the_level() => Assert.Contains(
        "Hesitant + digit at β = 1 is",
        Some.ForAll(Digits, digit => Law.Equal(Hesitant + digit, Narrow + digit, None)).Check(50).Failure,
        StringComparison.Ordinal);

    [Fact]
    public void Skipped_cases_are_counted_and_replaced()
    {
        List<int> drawn = [];
        var result = Some.ForAll(Digits, digit =>
        {
            drawn.Add(digit);
            Law.Assume(digit > 0);
        }).Check(200);

        Assert.Equal((200, result.Skipped), (drawn.Count(digit => digit > 0), drawn.Count(digit => digit == 0)));
        Assert.EndsWith($"holds in 200 cases, and skipped {result.Skipped} more.", result.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_law_that_skips_half_of_its_cases_fails() =>
        Assert.Contains("It skipped 111 cases", Some.ForAll(Digits, digit => Law.Assume(digit > 4)).Check(200).Failure, StringComparison.Ordinal);

    [Fact]
    public void A_law_with_a_branch_that_is_never_drawn_fails() => Assert.EndsWith(
        "Hardly ever drawn: ten",
        (Some with { Branches = ["digit", "ten"] }).ForAll(Digits, digit => Law.AtMost(digit, 9, None), _ => ["digit"]).Check(9).Failure,
        StringComparison.Ordinal);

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
