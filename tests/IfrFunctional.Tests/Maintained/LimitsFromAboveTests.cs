namespace IfrFunctional.Tests.Maintained;

/// <summary>Limits that a result must stay below, read off triangles whose sides are straight.</summary>
public class LimitsFromAboveTests
{
    [Theory]
    [InlineData(0.75, 0.5, 0, 0.75, 0)]
    [InlineData(0.8, 1, 0, 1, 0)]
    [InlineData(0.85, 1, 0.5, 1, 0.25)]
    [InlineData(0.5, 0, 0, 0, 0)]
    public void At_most_is_the_twin_of_a_target(double limit, double possible, double necessary, double outerPossible, double outerNecessary)
    {
        var result = Run.Ifr(
            FormattableString.Invariant($"analyze - --at-most {limit} --format json"),
            "{components: {a: {reliability: (0.7, 0.8, 0.9; 0.6, 0.8, 1)}}, system: a}").Result();
        string[] keys = ["possibility", "necessity", "outerPossibility", "outerNecessity"];
        Assert.Equal(
            [possible, necessary, outerPossible, outerNecessary],
            keys.Select(key => Math.Round(result.GetProperty("atMost")[0].GetProperty(key).GetDouble(), 12)));
    }

    [Fact]
    public void A_value_at_its_limit_is_at_most_that_but_does_not_meet_its_level()
    {
        FuzzyNumber pfd = 1e-3;
        Assert.Equal(new Exceedance(1, 1, 1, 1), pfd.AtMost(1e-3));
        Assert.Equal((2, 2), (Sil.OfPfd(pfd).Certain, Sil.OfPfd(pfd).Possible));
        Assert.Equal(new Exceedance(0, 0, 0, 0), Sil.OfPfd(pfd).Levels[2].Credibility);
    }

    [Fact]
    public void A_band_across_a_limit_has_a_certain_level_and_a_possible_one()
    {
        var sil = Sil.OfPfd(FuzzyNumber.Parse("(4e-4, 8e-4, 1.6e-3; 2e-4, 8e-4, 2.8e-3)"));
        Assert.Equal((2, 3), (sil.Certain, sil.Possible));
        Assert.Equal([1, 1, 0.25, 0], sil.Levels.Select(row => Math.Round(row.Credibility.Necessity, 12)));
        Assert.Equal([1, 1, 0.1, 0], sil.Levels.Select(row => Math.Round(row.Credibility.OuterNecessity, 12)));
        Assert.Equal([1, 1, 1, 0], sil.Levels.Select(row => row.Credibility.Possibility));
    }

    [Fact]
    public void The_limits_of_a_frequency_are_per_hour()
    {
        Assert.Equal(2, Sil.OfPfh(5e-7, TimeUnit.Hour).Certain);
        Assert.Equal(2, Sil.OfPfh(5e-7 * 8760, TimeUnit.Year).Certain);
        Assert.Equal(0, Sil.OfPfh(5e-7 * 8760, TimeUnit.Hour).Certain);
    }
}
