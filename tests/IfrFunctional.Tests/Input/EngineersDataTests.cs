namespace IfrFunctional.Tests.Input;

/// <summary>Parts lists, handbook values and field records as engineers keep them. Each right value is worked out in the test.</summary>
public sealed class EngineersDataTests : IDisposable
{
    private const string Files = "tests/IfrFunctional.Tests/Input/Files/";

    private readonly Scratch scratch = new();

    public static TheoryData<string, string, double> Lists => new()
    {
        { "board.yaml", "bom-quantity.csv", Math.Exp(-87600 * ((40 * 0.5e-9) + (25 * 2e-9) + 30e-9)) },
        { "board.yaml", "bom-headers.csv", Math.Exp(-87600 * 100e-9) },
        { "board.yaml", "fmeda-modes.csv", Math.Exp(-87600 * 35e-9) },
        { "board.yaml", "basic-events.csv --ignore-columns C,FACTOR", 0.99 * 0.98 * 0.97 },
        { "board.yaml", "mtbf-mttr.csv", 720.0 / 723 * (900.0 / 902) * (4000.0 / 4008) },
        { "board-no-unit.yaml", "mixed-units.csv", 8760.0 / 8765 * (8760.0 / 8764) * (8760.0 / 8764) },
        { "pump.yaml", "censored.csv", Math.Exp(-1000 * 3.0 / 9000) },
        { "pump.yaml", "grouped-lives.csv", Math.Exp(-1000 * 8.0 / 10700) },
        { "thousands.yaml", "thousands.csv", Math.Exp(-(1000 / 12000.0) - (1000 / 20000.5)) },
        { "two-units.yaml", "merged.xlsx", 0.25 },
        { "two-units.yaml", "strict.xlsx", 0.25 },
    };

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Lists))]
    public void A_list_gives_the_right_value(string model, string table, double expected) =>
        Assert.Equal(expected, Nominal(Run.Ifr($"analyze {Files}{model} --data {Files}{table} --format json")), 1e-12);

    [Theory]
    [InlineData("error-cell.xlsx", "#N/A")]
    [InlineData("error-spread.xlsx", "#DIV/0!")]
    [InlineData("formula-no-value.xlsx", "no stored value")]
    public void A_cell_with_no_value_is_an_error(string table, string cause) =>
        Run.Ifr($"analyze {Files}two-units.yaml --data {Files}{table}").IsRefused("the cell ", cause);

    [Theory]
    [InlineData("literal-percent.xlsx", " 0.005")]
    [InlineData("superscript.xlsx", " 100000")]
    public void A_cell_means_what_it_shows(string table, string value) =>
        Assert.Contains(value, Run.Ifr($"check {Files}two-units.yaml --data {Files}{table}").Success, StringComparison.Ordinal);

    [Theory]
    [InlineData("Tag,Failure rate,Unit\npump,200,per 1e6 h")]
    [InlineData("Part;Qty;λ (FPMH)\npump;1;200,0")]
    [InlineData("id,MTBF,unit\npump,5000,hours")]
    [InlineData("Component,MTTF (weeks)\npump,29.761904761904763")]
    [InlineData("name,rate\npump,1.752/yr")]
    [InlineData("Part,Failure mode,FIT\npump,leak,150000\n,seizure,50000")]
    [InlineData("name,time,status,confidence\npump,1000,F,0.9\npump,4000,S,")]
    [InlineData("name,time,event,count,confidence\npump,1000,1,2,0.9\npump,2000,0,4,0.9")]
    [InlineData("name,lower,mean,upper,unit\npump,10,200,700,per 1e6 h")]
    [InlineData("name,rate median,error factor\npump,2e-4,3")]
    [InlineData("Component,No. of failures,Lower,Mean,Upper,SD,Unit\npump,12,10,200,700,220,per 10^6 hours")]
    [InlineData("Part,Failure Mode,Mode %,FIT\npump,leak,60,200000\npump,stuck,40,200000")]
    [InlineData("name,rate,time unit\npump,1.752,year")]
    [InlineData("name,FIT\npump,200 000")]
    public void Each_table_gives_one_failure_in_5000_hours(string table) => Assert.Equal(Math.Exp(-0.2), Nominal(Pump(table)), 1e-12);

    [Fact]
    public void Handbook_forms_give_the_range_found_with_scipy()
    {
        var (lower, upper) = Run.Ifr($"analyze {Files}handbook.yaml --measure unreliability --time \"1 yr\" --format json").Support();
        Assert.Equal(0.03692923839443326, lower, 1e-10);
        Assert.Equal(0.1343918617084575, upper, 1e-10);
    }

    [Fact]
    public void The_nodes_of_a_diagram_may_be_its_components() =>
        Assert.Equal((0.9 * 0.99) + (0.1 * 0.81), Nominal(Run.Ifr($"analyze {Files}node-diagram.yaml --format json")), 1e-14);

    [Fact]
    public void Left_and_right_scores_give_the_published_probability()
    {
        const string Model = """
            components:
              a: {unreliability: {experts: [fairly low, fairly low, medium, medium, fairly high], relaxation: 1, defuzzify: left-right}}
            fault-tree: a
            """;
        Assert.Equal(4.1087e-3, Nominal(Run.Ifr("analyze - --format json", Model)), 5e-8);
    }

    [Theory]
    [InlineData("name,rate,Duty cycle\npump,2e-4,0.5", "--ignore-columns \"Duty cycle\"")]
    [InlineData("name,rate,unit\npump,2e-4,LRU", "--ignore-columns \"unit\"")]
    [InlineData("name,rate,failure rate\npump,2e-4,3e-4", "--ignore-columns \"failure rate\"")]
    [InlineData("name,rate,Anzahl\npump,2e-4,2", "--ignore-columns \"Anzahl\"")]
    [InlineData("name,rate,basis\npump,2e-4,year", "--ignore-columns \"basis\"")]
    public void The_option_that_a_refusal_advises_works(string table, string advice)
    {
        Pump(table).IsRefused(advice);
        Assert.Equal(Math.Exp(-0.2), Nominal(Pump(table, advice)), 1e-12);
    }

    [Fact]
    public void A_cell_that_is_no_number_is_shown_as_it_stands() => Pump("name,FIT\npump,n/a").IsRefused("data.csv:2", "cannot read 'n/a'");

    [Theory]
    [InlineData("PUMP.,900,F", "one of those of 'pump'")]
    [InlineData("pump,,F", "has no failure time")]
    [InlineData("pump,n/a,F", "the failure time is 'n/a'")]
    public void No_life_is_left_out(string row, string cause) =>
        Pump($"name,age (h),status,confidence\npump,400,F,0.9\n{row}").IsRefused("data.csv:3", cause);

    [Fact]
    public void Beside_lambda_mu_is_the_rate_of_repair() => Assert.Equal(0.1 / 0.1002, Nominal(Pump("name,λ,μ\npump,2e-4,0.1")), 1e-12);

    [Fact]
    public void A_column_of_ones_own_is_mapped() =>
        Assert.Equal(Math.Exp(-0.2), Nominal(Pump("Teil,Ausfallrate (FIT)\npump,200000", "--column Teil=name --column Ausfallrate=rate")), 1e-12);

    [Theory]
    [InlineData("nand", "{not: {and: [a, b]}}", 0.98)]
    [InlineData("nor", "{not: {or: [a, b]}}", 0.72)]
    [InlineData("xnor", "{not: {xor: [a, b]}}", 0.74)]
    public void The_gate_that_a_refusal_advises_works(string gate, string advice, double expected)
    {
        const string Events = "components: {a: {unreliability: 0.1}, b: {unreliability: 0.2}}\nfault-tree: ";
        Run.Ifr("analyze -", $"{Events}{{{gate}: [a, b]}}").IsRefused(advice);
        Assert.Equal(expected, Nominal(Run.Ifr("analyze - --format json", Events + advice)), 1e-14);
    }

    [Theory]
    [InlineData("fault-tree: {and: [a, !not b]}", "YAML tag")]
    [InlineData("fault-tree: {pand: [a, b]}", "order of failures")]
    [InlineData("times: [4,500, 23,200]\nsystem: a", "may group thousands")]
    public void What_would_change_its_meaning_is_refused(string lines, string cause) =>
        Run.Ifr("analyze -", "components: {a: {unreliability: 0.1}, b: {unreliability: 0.2}}\n" + lines).IsRefused(cause);

    [Fact]
    public void A_comma_in_a_time_is_questioned() =>
        Assert.Contains("write 8760 if it is one number", Pump("name,rate\npump,2e-4", "--time 8,760").Error, StringComparison.Ordinal);

    [Fact]
    public void A_rate_in_FIT_with_no_unit_is_refused_and_the_advice_ends_that()
    {
        Pump("name,rate\npump,48").IsRefused("data.csv:2", "\"48 FIT\"");
        Assert.DoesNotContain("FIT", Pump("name,rate\npump,48 FIT").Success, StringComparison.Ordinal);
    }

    [Fact]
    public void Check_shows_a_value_as_used_and_as_given() =>
        Assert.Matches("board .*4.8e-0?7.* rate 480 FIT", Run.Ifr($"check {Files}handbook.yaml").Success);

    private static double Nominal(Run run) => run.Result().GetProperty("nominal").GetDouble();

    private Run Pump(string table, string options = "") =>
        Run.Ifr($"analyze {Files}pump.yaml --data \"{scratch.Write("data.csv", table)}\" --format json {options}");
}
