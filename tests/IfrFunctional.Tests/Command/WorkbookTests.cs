using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Studies;

namespace IfrFunctional.Tests.Command;

/// <summary>Workbooks are written by SpreadCheetah, and read back here by ExcelDataReader.</summary>
public class WorkbookTests
{
    private const string Pair = "{components: {a: {reliability: [0.8, 0.9]}, b: {unreliability: 0.5}}, system: {parallel: [a, b]}}";
    private const string Open = "{components: {a: {count: {from: 1, to: 2}, cost: 3, reliability: [0.8, 0.9]}}, system: {parallel: [a]}}";
    private const string Plant = "{components: {a: {count: 2, capacity: 50%, reliability: 0.9}}, system: {parallel: [a]}}";

    // From sha256sum.
    private const string HashOfPair = "5194d8f452d155c2a64ce0aa0f3f500041304e02d9fea0acc63362ad34349acb";

    [Fact]
    public void An_analysis_has_its_results_cuts_ranking_and_inputs_as_numbers()
    {
        var book = Written("analyze - --target 0.92", Pair);
        Assert.Equal(["Results", "Cuts", "All values", "Ranking", "To measure", "Cut sets", "Inputs", "About"], book.Keys);
        Assert.Equal(0.9, Number(book["Results"], 1, "support, lower"), 1e-15);
        Assert.Equal(0.95, Number(book["Cuts"], 11, "β-cut, upper"), 1e-15);
        Assert.Equal(0.925, Number(book["All values"], 1, "value"), 1e-15);
        Assert.Equal(0, Number(book["Results"], 1, "at least 0.92: necessity by ν"));
        Assert.Equal(0.5, Number(book["Ranking"], 1, "Birnbaum"), 1e-15);
        Assert.Equal(0.8, Number(book["Inputs"], 1, "support, lower"));
    }

    [Fact]
    public void Numbers_keep_every_digit()
    {
        const string Line = "analyze examples/hi-fi.yaml --time 0.7";
        var nominal = Run.Ifr($"{Line} --format json").Result().GetProperty("nominal").GetDouble();
        Assert.Equal(nominal, Number(Written(Line)["Results"], 1, "nominal"));
    }

    [Fact]
    public void Inputs_are_those_that_were_used()
    {
        var inputs = Written("analyze - --time \"1 yr\" --spread 0.5 --set \"a.rate=200 FIT\"", "name,qty,FIT\na,4,100\n")["Inputs"];
        Assert.Equal(4, Number(inputs, 1, "units"));
        Assert.Equal(3e-7, Number(inputs, 1, "support, upper"), 1e-20);
        Assert.Equal("rate 200 FIT", Cell(inputs, 1, "as given"));
        Assert.Equal(0.5, Number(Written("check -", Plant)["Inputs"], 2, "nominal"));
    }

    [Theory]
    [InlineData("importance -", Pair, "Ranking", "unreliability", 0.15)]
    [InlineData("design -", Open, "Designs", "a.count", 1)]
    [InlineData("design -", Open, "Inputs", "cost", 3)]
    [InlineData("compare - --second b.unreliability=0.1", Pair, "Comparison", "value", 0.925)]
    [InlineData("analyze - --sweep a.count=2,1", Open, "Results", "a.count", 2)]
    [InlineData("diagnose -", Pair, "Causes", "nominal after", 1)]
    [InlineData("analyze - --measure production", Plant, "Output", "nominal chance", 0.81)]
    [InlineData("importance - --measure production", Plant, "Lost production", "gain if it never failed", 0.1)]
    [InlineData("check -", Pair, "Inputs", "nominal", 0.85)]
    public void Every_command_with_tables_writes_one(string line, string model, string sheet, string column, double first) =>
        Assert.Equal(first, Number(Written(line, model)[sheet], 1, column), 1e-15);

    [Theory]
    [InlineData("=1+1")]
    [InlineData("007")]
    [InlineData("1e5")]
    [InlineData("_x0041_")]
    [InlineData("<b>&amp; 泵")]
    public void A_name_stays_the_text_that_it_is(string name)
    {
        var book = Written("importance -", $"{{components: {{'{name}': {{reliability: 0.9}}}}, system: '{name}'}}");
        Assert.Equal(name, Cell(book["Ranking"], 1, "unit"));
        Assert.Equal(name, Cell(book["All values"], 1, "name"));
    }

    [Fact]
    public void An_infinite_value_is_a_word() => Assert.Equal("Infinity", Cell(Written("importance -", Pair)["Ranking"], 1, "RRW"));

    [Fact]
    public void A_workbook_and_a_report_name_the_version_the_options_and_each_file_but_no_folder()
    {
        using var scratch = new Scratch();
        var files = $"{scratch.Write("pair.yaml", Pair)} --data {scratch.Write("more.csv", "name,reliability\na,0.7\nb,0.6\nc,0.5\n")}";
        var about = string.Join('\n', Written($"analyze {files} --spread 0.1 --search-effort 2")["About"].Select(row => string.Join('|', row)));
        var page = Run.Ifr($"report {files} --spread 0.1 --search-effort 2").Success;

        Assert.Contains($"input|pair.yaml|{HashOfPair}", about, StringComparison.Ordinal);
        Assert.Contains($"IfrFunctional {typeof(Study).Assembly.GetName().Version!.ToString(3)}", about, StringComparison.Ordinal);
        Assert.All([about, page], text =>
        {
            Assert.All([HashOfPair, "more.csv:4", "--spread", "--search-effort 2"], fact => Assert.Contains(fact, text, StringComparison.Ordinal));
            Assert.DoesNotContain(Path.GetFileName(scratch.Folder), text, StringComparison.Ordinal);
        });
    }

    [Fact]
    public void An_included_file_is_an_input_too()
    {
        using var scratch = new Scratch();
        scratch.Write("data.xml", """<model-data><define-basic-event name="e"><float value="0.1"/></define-basic-event></model-data>""");
        var path = scratch.Write("tree.xml", """
            <opsa-mef xmlns:xi="http://www.w3.org/2001/XInclude">
            <define-fault-tree name="t"><define-gate name="top"><basic-event name="e"/></define-gate></define-fault-tree>
            <xi:include href="data.xml"/></opsa-mef>
            """);
        var about = Read(Study.Read(path).ToWorkbook())["About"];
        Assert.Equal(["tree.xml", "data.xml"], about.Where(row => row[0] is "input").Select(row => row[1]));
    }

    [Fact]
    public void An_earlier_result_is_replaced_but_not_once_a_spreadsheet_has_saved_it()
    {
        using var scratch = new Scratch();
        string[] line = ["analyze", "examples/bridge.yaml", "-o", scratch.PathOf("results.xlsx")];
        Assert.Equal("", Run.Ifr(line).Success + Run.Ifr(line).Success);

        using (var archive = ZipFile.Open(line[^1], ZipArchiveMode.Update))
        {
            archive.GetEntry("docProps/app.xml")!.Delete();
            using var part = new StreamWriter(archive.CreateEntry("docProps/app.xml").Open());
            part.Write("<Properties><Application>Microsoft Excel</Application></Properties>");
        }

        Run.Ifr(line).IsRefused("holds a table");
        File.Copy(Repository.PathOf("examples/pump-station.xlsx"), line[^1], overwrite: true);
        Run.Ifr(line).IsRefused("holds a table");
    }

    [Theory]
    [InlineData("--format xlsx", "needs a file")]
    [InlineData("--format csv -o results.xlsx", "does not go with")]
    public void The_format_and_the_file_must_agree(string options, string message) =>
        Run.Ifr($"analyze examples/bridge.yaml {options}").IsRefused(message);

    private static Dictionary<string, object?[][]> Written(string line, string model = "")
    {
        using var scratch = new Scratch();
        Assert.Equal("", Run.Ifr($"{line} -o {scratch.PathOf("results.xlsx")}", model).Success);
        return Read(File.ReadAllBytes(scratch.PathOf("results.xlsx")));
    }

    private static Dictionary<string, object?[][]> Read(byte[] content)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(content));
        var sheets = new Dictionary<string, object?[][]>();
        do
        {
            var rows = new List<object?[]>();
            while (reader.Read())
                rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)]);
            sheets[reader.Name] = [.. rows];
        }
        while (reader.NextResult());
        return sheets;
    }

    private static object? Cell(object?[][] sheet, int row, string column) => sheet[row][Array.IndexOf(sheet[0], column)];

    private static double Number(object?[][] sheet, int row, string column) => Assert.IsType<double>(Cell(sheet, row, column));
}
