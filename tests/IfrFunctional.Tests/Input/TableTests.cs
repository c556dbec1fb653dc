using System.Text;
using IfrFunctional.Formats;

namespace IfrFunctional.Tests.Input;

public sealed class TableTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("name,reliability\npump,\"(0.8, 0.9, 0.95)\"")]
    [InlineData("name,reliability\npump,(0.8, 0.9, 0.95)")]
    [InlineData("name\tunreliability\npump\t(0.05, 0.1, 0.2)")]
    [InlineData("\uFEFFPlant data;;;\n\n Name ;Reliability Lower;reliability_mode;RELIABILITY-UPPER\n;;;\npump;0,8;0,9;0,95\n")]
    [InlineData("name,quantity,lower,mode,upper\npump,reliability,80%,90%,95%")]
    [InlineData("name,reliability lower (%),reliability upper (%)\npump,80,95")]
    [InlineData("name,reliability lower,reliability upper\n,%,%\npump,80,95")]
    [InlineData("name,quantity,size,mean,sd,lower quantile,upper quantile\npump,reliability,4,0.9,0.1,2,1")]
    public void Each_layout_gives_the_same_support(string table) => Analyze(table).Spans(0.8, 0.95);

    [Theory]
    [InlineData("name,failures,exposure,confidence\npump,2,1000,0.9", "exponential: {rate: {failures: 2, exposure: 1000, confidence: 0.9}}")]
    [InlineData("name,failure time,confidence\npump,45,0.9\npump,230,\npump,105,", "exponential: {rate: {failure-times: [45, 230, 105], confidence: 0.9}}")]
    [InlineData("name,reliability sample,confidence\npump,0.81,0.9\npump,0.79,0.9\npump,0.8,0.9", "reliability: {sample: [0.81, 0.79, 0.8], confidence: 0.9}")]
    [InlineData("name,opinion,weight\npump,high,2\npump,Fairly Low,1", "unreliability: {experts: [{opinion: high, weight: 2}, {opinion: fairly low, weight: 1}]}")]
    [InlineData("name,shape,scale\npump,2,\"[90, 120]\"", "weibull: {shape: 2, scale: [90, 120]}")]
    public void A_row_means_what_the_model_file_would(string table, string component) =>
        Assert.Equal(Run.Ifr(
            "analyze - --time 10 --format json", $"components: {{pump: {{{component}}}}}\nsystem: pump").Success, Analyze(table).Success);

    [Theory]
    [InlineData("name,reliability\npump,0.9\npump,0.8", "data.csv:3", "has a row already")]
    [InlineData("name,reliability\npump,0,9", "data.csv:2", "with a point")]
    [InlineData("name;mean\npump;1.234", "data.csv:2", "may be 1.234 or 1234")]
    [InlineData("name,reliabilty\npump,0.9", "data.csv:1", "'reliability'")]
    [InlineData("name,lower,upper\npump,0.8,0.9", "data.csv:2", "quantity")]
    [InlineData("name,reliability\nНасос,0.9", "data.csv:2", "matches no component")]
    [InlineData("name,rate (furlongs)\npump,5", "data.csv:1", "unit")]
    [InlineData("name,reliability\npump,\"0.9\nvalve,0.8", "data.csv:2", "quote")]
    public void What_is_ambiguous_is_refused(string table, string place, string cause) => Analyze(table).IsRefused(place, cause);

    [Fact]
    public void A_row_that_matches_nothing_is_reported() =>
        Assert.Contains(
            "data.csv:3: warning: the row 'pumps' matches no component",
            Analyze("name,reliability\npump,0.9\npumps,0.8").Error,
            StringComparison.Ordinal);

    [Fact]
    public void A_workbook_and_old_encodings_read_as_the_clean_file()
    {
        var text = File.ReadAllText(Repository.PathOf("examples/pump-station.csv"));
        string[] tables =
        [
            "examples/pump-station.csv",
            "examples/pump-station.xlsx",
            scratch.Write("wide.csv", Encoding.Unicode.GetBytes(text)),
            scratch.Write("western.csv", CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(text)),
        ];
        static double Reliability(double diesel, double rate) =>
            (1 - (0.005 * (1 - diesel))) * ((3 * Math.Exp(-2000 * rate)) - (2 * Math.Exp(-3000 * rate))) * Math.Exp(-0.0125);
        Assert.All(tables, table => Run.Ifr(["analyze", "examples/pump-station.yaml", "--data", table, "--format", "json"])
            .Spans(Reliability(0.9, 6e-5), Reliability(0.97, 1e-5)));
    }

    [Fact]
    public void The_library_takes_components_from_a_table_alone()
    {
        var table = ComponentTable.Read(Repository.PathOf("examples/pump-station.xlsx"));
        Assert.Equal(Math.Exp(-0.075), Block.Series(table.Units("pump")).Reliability(1000).Nominal(), 1e-14);
        Assert.Contains("did you mean 'valve'", Assert.Throws<IfrException>(() => table.Component("vavle")).Message, StringComparison.Ordinal);
    }

    private Run Analyze(string table) =>
        Run.Ifr(["analyze", "-", "--data", scratch.Write("data.csv", table), "--time", "10", "--format", "json"], "components: [pump]\nsystem: pump");
}
