namespace IfrFunctional.Tests.Input;

public class GalileoTests
{
    private const string Events = """
        "A" lambda=1e-3 dorm=0; // the first
        "B" lambda = 1e-3 dorm=0.5; /* the
        second */ C prob=0.25; Plain lambda=1e-3;
        """;

    private static readonly double Failed = 1 - Math.Exp(-1);

    public static TheoryData<string, double> Gates => new()
    {
        { "and A B", Failed * Failed },
        { "or A C", 1 - ((1 - Failed) * 0.75) },
        { "2of3 A B C", (Failed * Failed) + (2 * Failed * (1 - Failed) * 0.25) },
        { "hsp A Plain", Failed * Failed },
        { "csp A Plain", 1 - (2 * Math.Exp(-1)) },
        { "wsp A B", 1 - (Math.Exp(-1) * (1 + (2 * (1 - Math.Exp(-0.5))))) },
        { "vot3 A B C", Failed * Failed * 0.25 },
        { "pand A B", Failed * Failed / 2 },
        { "pand<= A B", Failed * Failed / 2 },
        { "por A B", (1 - Math.Exp(-2)) / 2 },
        { "pand A Either; Either or A B", (1 - Math.Exp(-2)) / 2 },
        { "pand-excl A Either; Either or A B", 0 },
        { "por< A Either; Either or A B", 0 },
        { "and A B Rule; Rule fdep A B", Failed },
        { "and A B; Rule pdep=0.25 A B", (0.25 * Failed) + (0.75 * Failed * Failed) },
        { "and A B; Rule seq A B", 1 - (2 * Math.Exp(-1)) },
        { "or B; Rule mutex A B", (1 - Math.Exp(-2)) / 2 },
        { "or D; D lambda=1e-3 phases=3 interval=1", 1 - (2.5 * Math.Exp(-1)) },
        { "or D; D shape=2 rate=2000", 1 - Math.Exp(-0.25) },
        { "or D; D mean=6.907755278982137 stddev=2", 0.5 },
    };

    [Theory]
    [MemberData(nameof(Gates))]
    public void A_gate_has_its_probability(string gate, double expected) =>
        Assert.Equal(expected, Analyze(gate).Result().GetProperty("nominal").GetDouble(), 1e-9);

    [Fact]
    public void A_rate_can_be_set() =>
        Analyze("and A C", "--set A.rate=[1e-3,2e-3]").Spans(0.25 * Failed, 0.25 * (1 - Math.Exp(-2)));

    [Theory]
    [InlineData("csp A Hot; Hot lambda=1e-3 dorm=1", "waits with its own dorm=1")]
    [InlineData("wsp A Plain", "ages as if it ran")]
    [InlineData("and Group Seen; Group wsp B Seen; Seen or A", "'A' never waits")]
    public void A_spare_that_Storm_lets_age_does_so_with_a_warning(string gate, string warning)
    {
        var run = Analyze(gate);
        Assert.Equal(Failed * Failed, run.Result().GetProperty("nominal").GetDouble(), 1e-9);
        Assert.Contains(warning, run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("or A; Visit 2insp4 A", "an inspection module")]
    [InlineData("or A; Rule fdep B", "'Rule' has too few inputs")]
    [InlineData("or A; Rule pdep B A", "with no probability")]
    [InlineData("or A; Rule fdep B Top", "'Top' is no component")]
    [InlineData("or A; A seq B C", "'A' is defined twice")]
    [InlineData("pand A D; D lambda=1 repair=2", "stdin:2: error: 'Top' depends on 'D', which is repaired")]
    [InlineData("2of4 A B C", "has 3 inputs")]
    [InlineData("or A D", "unknown name 'D'")]
    [InlineData("or A \"B", "never closed")]
    [InlineData("or A D; D lambda=1 res=0.5", "res=0.5")]
    public void What_is_not_supported_is_refused_by_name_and_line(string gate, string cause) => Analyze(gate).IsRefused("stdin:", cause);

    private static Run Analyze(string gate, string options = "") =>
        Run.Ifr($"analyze - --time 1000 --format json {options}", $"toplevel \"Top\";\n\"Top\" {gate};\n{Events}");
}
