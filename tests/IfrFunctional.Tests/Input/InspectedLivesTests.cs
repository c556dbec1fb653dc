namespace IfrFunctional.Tests.Input;

/// <summary>
/// Lives in groups, found failed at inspections, or entered late. The expected values come from a profile of the likelihood in
/// Python, by golden sections, which places a peak to 1e-7 and an end to 1e-10.
/// </summary>
public sealed class InspectedLivesTests
{
    private const string Groups = "failure-times: [200, {at: 450, count: 2}, 700], suspensions: [{at: 800, count: 60}]";

    private const string Inspected =
        "failure-times: [{from: 0, to: 500, count: 4}, {from: 500, to: 1000, count: 7}, {from: 1000, to: 2000, count: 9}], "
        + "suspensions: [{at: 2000, count: 30}]";

    private const string Late =
        "failure-times: [14, 22, 31, {at: 41, entry: 25}, {at: 38, entry: 30}, {at: 47, entry: 40}, {at: 55, entry: 42}], "
        + "suspensions: [{at: 50, entry: 35}, {at: 45, entry: 28}]";

    private const string AlreadyFailed = "failure-times: [{from: 0, to: 300, count: 2}, 520, 760, 900], suspensions: [1200]";

    private const string Mixed =
        "failure-times: [{from: 0, to: 30, count: 2, entry: 10}, {from: 20, to: 40, count: 3, entry: 5}, {at: 33, entry: 12}, 52, "
        + "{from: 40, to: 60, count: 4}], suspensions: [{at: 60, count: 6, entry: 20}, {time: 45, count: 3}]";

    private const string Million =
        "failure-times: [{from: 0, to: 500, count: 40000}, {from: 500, to: 1000, count: 70000}, {from: 1000, to: 2000, count: 90000}], "
        + "suspensions: [{at: 2000, count: 1000000}]";

    private const string SeenOnce =
        "failure-times: [{from: 0, to: 100}, {from: 0, to: 300, count: 6}, {from: 0, to: 600, count: 15}], "
        + "suspensions: [{at: 100, count: 19}, {at: 300, count: 14}, {at: 600, count: 5}]";

    [Theory]
    [InlineData("weibull", Groups, 800, 0.9372935, 0.874992275344, 0.975326408861)]
    [InlineData("weibull", Inspected, 500, 0.90866316, 0.832512541523, 0.957515508143)]
    [InlineData("weibull", Late, 25, 0.56100329, 0.214577595393, 0.858534227509)]
    [InlineData("weibull", AlreadyFailed, 500, 0.5363162, 0.253569439192, 0.799170417045)]
    [InlineData("weibull", Mixed, 30, 0.83530062, 0.651836812243, 0.940262412356)]
    [InlineData("weibull", Million, 500, 0.96130042, 0.961029259018, 0.961570267626)]
    [InlineData("weibull", SeenOnce, 200, 0.84154488, 0.718279123038, 0.929777465559)]
    [InlineData("weibull", "shape: 2, " + Inspected, 500, 0.96642539, 0.952787890446, 0.97720769295)]
    [InlineData("weibull", "shape: 2, " + Late, 25, 0.56348192, 0.365070351317, 0.750699928098)]
    [InlineData("weibull", "shape: [1, 3], " + Mixed, 30, 0.79257182, 0.492764140935, 0.929273260703)]
    [InlineData("exponential", Inspected, 500, 0.88180883, 0.836947990372, 0.918544810348)]
    [InlineData("exponential", Mixed, 30, 0.63965357, 0.492764140935, 0.771116210452)]
    public void A_fit_takes_the_true_likelihood(string kind, string lives, int time, double nominal, double lower, double upper) =>
        Gives(Seal(kind, lives, $"--measure reliability --time {time}"), nominal, lower, upper);

    [Fact]
    public void The_mean_life_ranges_over_the_same_region() =>
        Gives(Seal("weibull", Inspected, "--measure mttf"), 3240.27906, 2274.48915098, 6309.00306034);

    // Two failures in 10 + 15 + 15 hours, with χ²(0.05; 4) and χ²(0.95; 6) from mpmath.
    [Fact]
    public void A_rate_counts_only_the_time_since_each_entry() => Gives(
        Seal("exponential", "failure-times: [10, {at: 45, entry: 30}], suspensions: [{at: 95, entry: 80}]", "--measure hazard --time 1"),
        0.05,
        0.355361510698662 / 40,
        6.29579362187199 / 40);

    [Theory]
    [InlineData("{from: 1 d, to: 2 d, entry: 720 min}", "{from: 24, to: 48, entry: 12}")]
    [InlineData("{from: 30, to: 30}", "30")]
    [InlineData("{from: 0, to: 40, entry: 10}", "{from: 10, to: 40, entry: 10}")]
    [InlineData("{from: 10, to: 40, count: 2}, {from: 40, to: 900, count: 0}", "{from: 10, to: 40}, {from: 10, to: 40}")]
    public void Two_ways_to_write_a_record_give_one_fit(string one, string other)
    {
        (double, double) Support(string record) =>
            Seal("weibull", $"failure-times: [20, 70, {record}]", "--measure reliability --time 30").Support();
        Assert.Equal(Support(other), Support(one));
    }

    [Theory]
    [InlineData("weibull", Groups, "takes 4 as failed and 60 as still working.")]
    [InlineData("weibull", "failure-times: [5, 9]", "takes 2 as failed and 0 as still working.")]
    [InlineData("weibull", "shape: 2, suspensions: [5, 9]", "takes 0 as failed and 2 as still working.")]
    [InlineData("exponential", Mixed, "takes 11 as failed (9 found at an inspection) and 9 as still working; 12 entered the record late.")]
    public void A_fit_says_how_it_took_its_lives(string kind, string lives, string note) => Assert.Contains(
        $"The fit of 'seal' {note}",
        Seal(kind, lives, "--measure reliability --time 5").Json.GetProperty("notes").EnumerateArray().Select(each => each.GetString()));

    [Theory]
    [InlineData("check -")]
    [InlineData("analyze - --time 5")]
    [InlineData("analyze - --time 5 --format csv")]
    [InlineData("analyze - --time 5 --format markdown")]
    [InlineData("importance - --time 5")]
    [InlineData("explain - --time 5")]
    public void Every_output_has_the_note_of_a_fitted_parameter(string command)
    {
        var run = Run.Ifr(
            command,
            "{parameters: {wear: {failure-times: [5, 9], suspensions: [12], confidence: 0.9}}, components: {a: {exponential: {rate: 2 * wear}}}, system: a}");
        Assert.Contains("takes 2 as failed and 1 as still working", run.Success + run.Error, StringComparison.Ordinal);
        Assert.Contains("The fit of 'wear'", run.Out + run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("exponential", "failure-times: [{from: 0, to: 500, count: 4}]", "add the units that still worked")]
    [InlineData("weibull", "failure-times: [{from: 0, to: 500, count: 4}], suspensions: [{at: 500, count: 9}]", "no bound on the shape")]
    [InlineData("weibull", "failure-times: [{from: 0, to: 500, count: 4}, {from: 500, to: 900, count: 4}]", "no bound on the shape")]
    [InlineData("weibull", "failure-times: [{at: 50, entry: 40}, {at: 70, entry: 45}, {at: 90, entry: 60}]", "no bound on the shape")]
    [InlineData(
        "weibull",
        "failure-times: [{from: 1, to: 1000, entry: 1, count: 57260}, {from: 100, to: 200, entry: 100, count: 9516}], "
            + "suspensions: [{at: 1000, entry: 1, count: 42740}, {at: 200, entry: 100, count: 90484}]",
        "two separate ranges")]
    [InlineData("weibull", "failure-times: [{from: 5}]", "no 'to'")]
    [InlineData("weibull", "failure-times: [{to: 5}]", "no 'from'")]
    [InlineData("weibull", "failure-times: [{from: 9, to: 3}]", "earlier age first")]
    [InlineData("weibull", "failure-times: [{at: 3, time: 4}]", "keep one")]
    [InlineData("weibull", "failure-times: [{at: 5, entry: 5}]", "not before")]
    [InlineData("weibull", "failure-times: [{at: 5, entry: -1}]", "entry is -1")]
    [InlineData("weibull", "failure-times: [{from: 2, to: 9, entry: 4}]", "before the entry")]
    [InlineData("weibull", "failure-times: [5, 9], suspensions: [{at: 5, entry: 6}]", "not before")]
    [InlineData("weibull", "failure-times: [5, 9], suspensions: [{from: 1, to: 3}]", "a suspension has one age")]
    public void What_cannot_be_fitted_says_why(string kind, string lives, string cause) =>
        Seal(kind, lives, "--time 1").IsRefused("stdin:1:", cause);

    [Theory]
    [InlineData(true, 12.0, 0, "earlier age first")]
    [InlineData(true, double.NaN, 0, "inspection is NaN")]
    [InlineData(false, 5.0, 0, "a suspension")]
    [InlineData(true, null, 10, "entry before its end")]
    [InlineData(true, null, -1, "entry is -1")]
    [InlineData(true, 2.0, 4, "before its entry")]
    public void The_library_refuses_a_record_that_contradicts_itself(bool hasFailed, double? failedAfter, double entry, string cause)
    {
        ObservedLife[] lives = [new(3, HasFailed: true), new(10, hasFailed) { FailedAfter = failedAfter, Entry = entry }];
        Assert.Contains(cause, Assert.Throws<IfrException>(() => Estimate.RateFromLives(lives, 0.9)).Message, StringComparison.Ordinal);
        Assert.Contains(cause, Assert.Throws<IfrException>(() => Failure.WeibullFromLives(lives, 0.9)).Message, StringComparison.Ordinal);
    }

    private static Run Seal(string kind, string lives, string options) => Run.Ifr(
        $"analyze - --levels 2 --format json {options}",
        "{time-unit: h, components: {seal: {" + kind + ": {" + lives + ", confidence: 0.9}}}, system: seal}");

    private static void Gives(Run run, double nominal, double lower, double upper)
    {
        Assert.True(run.Result().GetProperty("exact").GetBoolean());
        Assert.Equal(nominal, run.Result().GetProperty("nominal").GetDouble(), 1e-7 * nominal);
        Assert.Equal(lower, run.Support().Lower, 1e-9 * lower);
        Assert.Equal(upper, run.Support().Upper, 1e-9 * upper);
    }
}
