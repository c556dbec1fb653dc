using System.IO.Compression;

namespace IfrFunctional.Tests.Input;

public class LimitTests
{
    private const string One = "{components: {a: {exponential: {rate: 1}}}, system: a}";

    [Theory]
    [InlineData("size", "64 MB")]
    [InlineData("nesting", "1,000")]
    [InlineData("entries", "200,000")]
    [InlineData("values", "3,000,000")]
    [InlineData("count", "1,000,000")]
    [InlineData("aliases", "3,000,000")]
    [InlineData("elements", "1,000,000")]
    [InlineData("XML nesting", "50,000")]
    public void A_file_past_a_limit_exits_with_3(string kind, string limit) => Run.Ifr("check -", kind switch
    {
        "size" => new string('#', 65 << 20),
        "nesting" => "system: " + Repeat("[", 1001),
        "entries" => $"{{\"components\": [{Repeat("1,", 200_001)}]}}",
        "values" => Repeat("[1,1,1],", 1_000_001),
        "count" => "{components: {a: {count: 2e9, reliability: 1}}, system: {series: [a]}}",
        "aliases" => string.Concat(Enumerable.Range(1, 12).Select(i => $"a{i}: &a{i} [{Repeat(i == 1 ? "x, " : $"*a{i - 1}, ", 9)}]\n")),
        "elements" => $"<opsa-mef>{Repeat("<a/>", 1_000_001)}</opsa-mef>",
        _ => "<opsa-mef>" + Repeat("<not>", 50_001),
    }).ReachesLimit(limit);

    [Theory]
    [InlineData("--time 0:1e9:1", "100,000")]
    [InlineData("--time 0:10000:1 --levels 1000", "levels × results")]
    public void A_request_past_a_limit_exits_with_3(string options, string limit) => Run.Ifr($"analyze - {options}", One).ReachesLimit(limit);

    [Fact]
    public void A_standby_group_past_the_limit_is_refused_before_its_members_are_built()
    {
        const string Model = "{components: {a: {count: 900000, exponential: {rate: 1}}}, system: {standby: {of: [a]}}}";
        var before = GC.GetAllocatedBytesForCurrentThread();
        var refusal = Assert.Throws<IfrException>(() => Formats.ModelFile.Parse(Model));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 1, 10 * 900_000);
        Assert.True(refusal.IsLimit);
        Assert.Contains("900,000 members passes the limit of 200,000", refusal.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(200_001)]
    [InlineData(200_100)]
    public void A_table_past_the_limit_of_rows_exits_with_3(int rows)
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch.PathOf("long.csv"), "component,rate\n" + Repeat("a,1\n", rows));
        Run.Ifr(["check", "-", "--data", scratch.PathOf("long.csv")], One).ReachesLimit("200,000 rows");
    }

    [Fact]
    public void A_diagram_past_the_memory_exits_with_3() =>
        Run.Ifr("analyze - --memory 1", "{components: {a: {count: 1000, reliability: 0.9}}, system: {at-least: {k: 500, of: [a]}}}")
            .ReachesLimit("--memory");

    [Fact]
    public void A_workbook_that_unpacks_past_the_limit_exits_with_3()
    {
        using var scratch = new Scratch();
        using (var archive = ZipFile.Open(scratch.PathOf("big.xlsx"), ZipArchiveMode.Create))
        using (var sheet = archive.CreateEntry("xl/worksheets/sheet1.xml", CompressionLevel.Fastest).Open())
            sheet.Write(new byte[129 << 20]);
        Run.Ifr(["check", "-", "--data", scratch.PathOf("big.xlsx")], One).ReachesLimit("128 MB");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_chain_of_20000_named_gates_needs_no_stack(bool asXml)
    {
        const int Length = 20_000;
        var links = Enumerable.Range(0, Length).Select(i => (Gate: $"g{i}", Event: $"e{i}", Next: i + 1 < Length ? $"g{i + 1}" : "e0")).ToArray();
        var model = asXml
            ? "<opsa-mef><define-fault-tree name='t'>"
                + string.Concat(links.Select(link =>
                    $"<define-gate name='{link.Gate}'><or><event name='{link.Event}'/><event name='{link.Next}'/></or></define-gate>"
                + $"<define-basic-event name='{link.Event}'><float value='1e-5'/></define-basic-event>")) + "</define-fault-tree></opsa-mef>"
            : $"components:\n{string.Concat(links.Select(link => $"  {link.Event}: {{unreliability: 1e-5}}\n"))}gates:\n"
                + $"{string.Concat(links.Select(link => $"  {link.Gate}: {{or: [{link.Event}, {link.Next}]}}\n"))}fault-tree: g0";
        Assert.Equal(1 - Math.Pow(1 - 1e-5, Length), Run.Ifr("analyze - --levels 2 --format json", model).Support().Lower, 1e-11);
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
