#:project ../../src/IfrFunctional.Formats/IfrFunctional.Formats.csproj
using IfrFunctional.Formats;
using IfrFunctional.Formats.Studies;

var trip = Study.Read("examples/course/shutdown-valve.yaml", options: new() { Times = ["10 yr"] });
var analysis = trip.Analyze();
Console.WriteLine($"SIL {analysis.Results[0].Sil!.Certain} is certain {analysis.Condition}.");

foreach (var result in trip.AnalyzeOver([trip.Sweep("valve.interval", "3 months, 6 months")]).Results)
    Console.WriteLine($"tested every {result.Set[0].Text}: PFD {result.Levels[0].Alpha}");
Console.WriteLine(trip.Compare(new() { Second = [new("valve.interval", "6 months")] }).Verdict);

var loop = Study.Read("examples/cooling-loop.yaml", options: new() { Times = ["500 h"] });
Console.WriteLine($"{loop.Rank().Rankings[0].Units![0].Unit} matters most.");

var spares = Study.Read("examples/spares.yaml");
Console.WriteLine(spares.Design(new() { Budget = 60 }).Verdict);
