namespace IfrFunctional.Tests.Input;

public class OpenPsaTests
{
    private const string A = """<basic-event name="a"/>""", B = """<event name="b"/>""", Time = "<system-mission-time/>";

    [Theory]
    [InlineData($"<and>{A}{B}</and>", 0.02)]
    [InlineData($"<or>{A}{B}{A}</or>", 0.28)]
    [InlineData($"<nand>{A}{B}</nand>", 0.98)]
    [InlineData($"<nor>{A}{B}</nor>", 0.72)]
    [InlineData($"<xor>{A}{B}</xor>", 0.26)]
    [InlineData($"<iff>{A}{B}</iff>", 0.74)]
    [InlineData($"<imply>{A}{B}</imply>", 0.92)]
    [InlineData($"<and><not><not>{A}</not></not><not>{B}</not></and>", 0.08)]
    [InlineData($"""<atleast min="2">{A}{B}<house-event name="on"/></atleast>""", 0.28)]
    [InlineData($"""<cardinality min="0" max="1">{A}{B}</cardinality>""", 0.98)]
    [InlineData($"""<or><constant value="false"/>{A}</or>""", 0.1)]
    [InlineData(A, 0.1)]
    public void A_formula_has_its_probability(string formula, double expected) => Analyze(Model(formula)).Spans(expected, expected);

    // Each value is from the formula in the format's specification, at t = 100.
    [Theory]
    [InlineData($"<exponential>[1e-20]{Time}</exponential>", 1e-18)]
    [InlineData($"<Weibull>[100][2][50]{Time}</Weibull>", 0.22119921692859512)]
    [InlineData($"<GLM>[0.5][0.01][0.03]{Time}</GLM>", 0.25457890972218355)]
    [InlineData($"<periodic-test>[0.01][30][20]{Time}</periodic-test>", 0.18126924692201815)]
    [InlineData("<lognormal-deviate>[0.003][3][0.95]</lognormal-deviate>", 0.003)]
    [InlineData("<beta-deviate>[1][3]</beta-deviate>", 0.25)]
    [InlineData("""<div><mul><parameter name="half"/>[3]</mul><add>[4][2]</add></div>""", 0.25)]
    [InlineData($"<ite><gt>{Time}[50]</gt>[0.3]<div>[1][0]</div></ite>", 0.3)]
    public void An_expression_has_its_value(string expression, double expected) =>
        Analyze(Model(A, expression), "--time 100 --measure unavailability --deviates mean").Spans(expected, expected);

    [Fact]
    public void A_beta_factor_group_fails_alone_or_together()
    {
        const double Alone = 0.018, Common = 0.002, Switch = 0.05;
        var two = (Alone * Alone) + (2 * Alone * (1 - Alone) * Switch);
        Run.Ifr("analyze examples/tank.xml --top no-signal --format json").Spans(Common + ((1 - Common) * two), Common + ((1 - Common) * two));
    }

    [Fact]
    public void Several_files_are_one_model_and_a_private_gate_has_its_path()
    {
        using var scratch = new Scratch();
        var more = scratch.Write("more.xml", $"""
            <opsa-mef><define-event-tree name="x"/><define-event-tree name="y"/>
            <define-fault-tree name="other"><define-gate name="top" role="private"><not><gate name="g"/></not></define-gate></define-fault-tree></opsa-mef>
            """);
        var run = Run.Ifr(["analyze", scratch.Write("tree.xml", Model(A)), more, "--spread", "0.5", "--format", "json"]);
        run.Spans(0.85, 0.95);
        Assert.Equal("other.top", run.Result().GetProperty("top").GetString());
        Assert.Single(run.Error.Split('\n'), line => line.Contains("event trees are skipped", StringComparison.Ordinal));
    }

    [Fact]
    public void A_table_overrides_an_event()
    {
        using var scratch = new Scratch();
        Analyze(Model(A), $"--data '{scratch.Write("a.csv", "name,lower,upper\na,0.3,0.4")}'").Spans(0.3, 0.4);
    }

    [Theory]
    [InlineData("""<gate name="g"/>""", "[0.1]", "stdin:2", "depends on itself")]
    [InlineData("""<basic-event name="z"/>""", "[0.1]", "stdin:2", "'z'")]
    [InlineData($"""<atleast min="2">{A}{A}{B}</atleast>""", "[0.1]", "stdin:2", "repeated")]
    [InlineData($"<and>{A}", "[0.1]", "stdin:2", "not well-formed")]
    [InlineData(A, "[1.5]", "stdin:3", "1.5")]
    [InlineData(A, """<extern-function name="f"/>""", "stdin:3", "extern-function")]
    public void What_cannot_be_read_is_refused_by_name_and_line(string formula, string expression, string place, string cause) =>
        Analyze(Model(formula, expression)).IsRefused(place, cause);

    [Theory]
    [InlineData("""<define-substitution name="s"/>""", "define-substitution")]
    [InlineData("""<define-alignment name="s"/>""", "define-alignment")]
    [InlineData("""<define-CCF-group name="s" model="MGL"/>""", "<members>")]
    public void What_would_change_the_answer_is_never_ignored(string element, string name) =>
        Analyze(Model(A).Replace("</opsa-mef>", element + "</opsa-mef>", StringComparison.Ordinal)).IsRefused("stdin:6", name);

    [Fact]
    public void No_outside_entity_is_read()
    {
        using var scratch = new Scratch();
        var outside = new Uri(scratch.Write("outside.txt", """<float value="0.1"/>"""));
        Analyze($"""<!DOCTYPE opsa-mef [<!ENTITY p SYSTEM "{outside}">]>""" + Model(A, "&p;")).IsRefused("No DTD is read");
    }

    private static Run Analyze(string model, string options = "") => Run.Ifr($"analyze - --format json {options}", model);

    /// <summary>[x] stands for a float.</summary>
    private static string Model(string formula, string a = "[0.1]") => $"""
        <opsa-mef><define-fault-tree name="tree">
        <define-gate name="g"><label>top</label>{formula}</define-gate></define-fault-tree><model-data>
        <define-basic-event name="a">{a}</define-basic-event>
        <define-basic-event name="b">[0.2]</define-basic-event><define-parameter name="half">[0.5]</define-parameter>
        <define-house-event name="on"><constant value="true"/></define-house-event>
        </model-data></opsa-mef>
        """.Replace("[", "<float value=\"", StringComparison.Ordinal).Replace("]", "\"/>", StringComparison.Ordinal);
}
