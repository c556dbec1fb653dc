using System.Text.Json;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Studies;

namespace IfrFunctional.Tests.Input;

/// <summary>A parts list alone is a model: all that is fitted, in series.</summary>
public class PartsListTests
{
    // 40·2 + 1·50 + 2·[10, 30] FIT is 150 to 190 FIT.
    private const string Board = "name,qty,FIT\ncapacitor,40,2\nprocessor,1,50\nrelay,2,\"[10, 30]\"\nfan,0,9000\n";
    private const string Analyze = "analyze - --time \"10 yr\" --format json";
    private const double Hours = 87_600;

    [Fact]
    public void Its_rates_add_up_and_a_quantity_of_0_is_not_fitted()
    {
        var run = Run.Ifr(Analyze, Board);
        run.Spans(Reliability(190), Reliability(150));
        Assert.Contains("Not fitted, since their quantity is 0: fan.", run.Out, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("fan.count=1", 9000)]
    [InlineData("capacitor.count=0", -80)]
    [InlineData("processor.rate=60 FIT", 10)]
    public void A_setting_fits_a_part_or_takes_it_out(string setting, double moreFit) =>
        Run.Ifr($"{Analyze} --set \"{setting}\"", Board).Spans(Reliability(190 + moreFit), Reliability(150 + moreFit));

    [Fact]
    public void A_sweep_may_start_with_none()
    {
        var results = Run.Ifr($"{Analyze} --measure reliability --sweep fan.count=0:2:1", Board).Json.GetProperty("results");
        double[] expected = [Reliability(170), Reliability(9170), Reliability(18_170)];
        Assert.Equal(expected, results.EnumerateArray().Select(result => Number(result, "nominal")), (x, y) => Math.Abs(x - y) < 1e-12);
    }

    [Fact]
    public void A_ranking_has_a_row_for_each_line()
    {
        var units = Run.Ifr("importance - --time \"10 yr\" --cut 0,1 --format json", Board).Result().GetProperty("units");
        Assert.Equal(["capacitor", "processor", "relay"], units.EnumerateArray().Select(unit => unit.GetProperty("name").GetString()));

        var (whole, line, others) = (1 - Reliability(170), 1 - Reliability(80), 1 - Reliability(90));
        Assert.Equal(line, Number(units[0], "unreliability"), 1e-14);
        Assert.Equal(1 - others, Number(units[0], "birnbaum"), 1e-14);
        Assert.Equal(1 - (others / whole), Number(units[0], "criticality"), 1e-12);
        Assert.Equal(line / whole, Number(units[0], "fussellVesely"), 1e-12);
        Assert.Equal(whole / others, Number(units[0], "riskReductionWorth"), 1e-12);
        Assert.Equal(Reliability(110), Number(units[0].GetProperty("birnbaumRange"), "lower"), 1e-14);
    }

    [Fact]
    public void A_line_ranks_as_one_unit_of_the_summed_rate_does_in_a_mean_too()
    {
        const string Lines = "name,count,rate,interval\nvalve,3,1e-6 per h,1 yr\nsensor,2,2e-6 per h,6 months\n";
        const string Lumped = """
            components:
              valve: {tested: {rate: 3e-6 per h, interval: 1 yr}}
              sensor: {tested: {rate: 4e-6 per h, interval: 6 months}}
            system: {series: [valve, sensor]}
            """;
        var (byLine, byUnit) = (Study.Parse(Lines).Rank().Rankings[0].Units!, Study.Parse(Lumped).Rank().Rankings[0].Units!);
        Assert.Equal(byUnit.Select(unit => unit.Unit), byLine.Select(unit => unit.Unit));
        Assert.All(byUnit.Zip(byLine), pair => Assert.Equal(pair.Item1.Criticality, pair.Item2.Criticality, 1e-9));
        Assert.All(byUnit.Zip(byLine), pair => Assert.Equal(pair.Item1.Birnbaum, pair.Item2.Birnbaum, 1e-9));
    }

    [Theory]
    [InlineData("name,qty,FIT\nPower supply,,\nC1,2,5\nU1,1,20\nTotal,3,30\n")]
    [InlineData("part,part number,qty,FIT\nchip,A-1,2,5\nchip,A-2,1,20\n")]
    [InlineData("name,FIT\nTotal pressure sensor,10\nU1,20\nSource: the makers,\n")]
    [InlineData("name;qty;FIT\n\"C1, C2\";2;5,0\nU1;1;20\nU2;0;\n")]
    [InlineData("item,description,qty,FIT\n1,chip,2,15\n2,header,DNP,5\n3,fan,0.00E+00,900\n,Total,2,\n")]
    public void Sums_headings_and_footnotes_are_no_parts(string list) => Run.Ifr(Analyze, list).Spans(Reliability(30), Reliability(30));

    [Theory]
    [InlineData("name,FIT\nmain pump,\nU1,20\n", "'main pump' has no value")]
    [InlineData("name,qty,FIT\nC7,,\nU1,1,20\n", "'C7' has no quantity")]
    [InlineData("name,qty,FIT\nC7,,5\nU1,1,20\n", "'C7' has no quantity")]
    [InlineData("name,FIT\nC1-C8,5\n", "names several parts")]
    [InlineData("name,FIT\nC1,5\nBoard total,5\n", "the sum of others")]
    [InlineData("name,qty,FIT\nC1,0,5\n", "no part that is fitted")]
    [InlineData("name,qty,FIT\nC1,1,5\nC1,1,6\n", "has a row already")]
    [InlineData("name,qty,FIT\nC1,-1,5\n", "the count is -1")]
    public void What_may_change_the_answer_is_refused(string list, string message) => Run.Ifr(Analyze, list).IsRefused(message);

    [Fact]
    public void Rates_may_come_from_a_second_table_and_each_may_have_its_own_headers()
    {
        using var scratch = new Scratch();
        var list = scratch.Write("board.csv", "name,Anzahl\nC1,2\nU1,1\nU2,0\n");
        var rates = scratch.Write("rates.csv", "name,Ausfallrate\nC1,5\nU1,20\nU2,900\n");
        Run.Ifr($"analyze {list} --data {rates} --column Anzahl=count --column \"Ausfallrate=rate (FIT)\" --time \"10 yr\" --format json")
            .Spans(Reliability(30), Reliability(30));
    }

    [Fact]
    public void It_comes_back_from_its_model_file()
    {
        var model = Study.Parse(Board).Model;
        Assert.Equal(model, ModelFile.Parse(model.ToYaml()));
        Run.Ifr(Analyze, model.ToYaml()).Spans(Reliability(190), Reliability(150));
    }

    [Fact]
    public void A_workbook_is_one_too()
    {
        var (book, text) = (Run.Ifr("analyze examples/pump-station.xlsx --time 1000 --format json"), Run.Ifr("analyze examples/pump-station.csv --time 1000 --format json"));
        text.Spans(0.995 * 0.9 * Math.Exp(-0.1925), 0.995 * 0.97 * Math.Exp(-0.0425));
        Assert.Equal(text.Support(), book.Support());
    }

    [Fact]
    public void Its_report_ranks_and_draws_by_line()
    {
        var page = Run.Ifr("report - --time \"10 yr\"", Board).Success;
        Assert.Contains(">capacitor</th>", page, StringComparison.Ordinal);
        Assert.Contains(">40 × capacitor<", page, StringComparison.Ordinal);
        Assert.DoesNotContain("capacitor#", page, StringComparison.Ordinal);
    }

    private static double Reliability(double fit) => Math.Exp(-fit * 1e-9 * Hours);

    private static double Number(JsonElement record, string key) => record.GetProperty(key).GetDouble();
}
