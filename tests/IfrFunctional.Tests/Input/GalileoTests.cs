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
    };

    [Theory]
    [MemberData(nameof(Gates))]
    public void A_gate_has_its_probability(string gate, double expected) =>
        Assert.Equal(expected, Analyze(gate).Result().GetProperty("nominal").GetDouble(), 1e-9);

    [Fact]
    public void A_rate_can_be_set() =>
        Analyze("and A C", "--set A.rate=[1e-3,2e-3]").Spans(0.25 * Failed, 0.25 * (1 - Math.Exp(-2)));

    [Theory]
    [InlineData("pand A B", "'pand' gate (priority AND)")]
    [InlineData("fdep A B", "functional dependency")]
    [InlineData("csp A B", "tools differ on which counts; make the gate wsp")]
    [InlineData("hsp A B", "or write dorm=1")]
    [InlineData("wsp A C", "has no dormancy")]
    [InlineData("2of4 A B C", "has 3 inputs")]
    [InlineData("or A D", "unknown name 'D'")]
    [InlineData("or A \"B", "never closed")]
    [InlineData("or A D; D lambda=1 res=0.5", "res=0.5")]
    public void What_is_not_supported_is_refused_by_name_and_line(string gate, string cause) => Analyze(gate).IsRefused("stdin:", cause);

    private static Run Analyze(string gate, string options = "") =>
        Run.Ifr($"analyze - --time 1000 --format json {options}", $"toplevel \"Top\";\n\"Top\" {gate};\n{Events}");
}
