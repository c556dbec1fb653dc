#:project ../../src/IfrFunctional.Reports/IfrFunctional.Reports.csproj
using IfrFunctional;
using IfrFunctional.Formats;
using IfrFunctional.Reports;

// From a workbook of components to a page for a colleague. Run it from the repository's root.
var table = ComponentTable.Read("examples/pump-station.xlsx");
var station = Block.Series(
    Block.Parallel(table.Component("grid"), table.Component("diesel")).Named("power"),
    Block.AtLeast(2, table.Units("pump")).Named("pumping"),
    table.Component("valve"));
var model = new Model("Pump station", station) { TimeUnit = "h", Times = [1000] };

File.WriteAllText("pump-station.html", Report.ToHtml(model));
Console.Write(Analysis.Of(model, new() { Levels = 3 }));
Console.WriteLine($"Measure this better: {station.WidthShares(Level.Alpha(0), time: 1000)[0].Component}");
