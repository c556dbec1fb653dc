#:project ../../src/IfrFunctional.Formats/IfrFunctional.Formats.csproj
using IfrFunctional;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Studies;

var alarm = FaultTree.Event("alarm", FuzzyNumber.Interval(0.01, 0.05));
var deluge = FaultTree.Event("deluge", 0.1);
var leaks = FuzzyNumber.ParseRate("(20, 50, 100) per 1e6 h", per: TimeUnit.Year);
var tree = new EventTree("leak", leaks, Branch.Ask(alarm, "safe", Branch.Ask(deluge, "release", "fire")));
var study = Study.Of(new Model("A leak", tree) { TimeUnit = "yr" });

foreach (var result in study.With("deluge.unreliability", "0.02").Analyze().Results)
    Console.WriteLine($"{result.Top,-8} {result.Levels[0].Alpha} per year");

try
{
    study.Compare(new());
}
catch (IfrException refusal)
{
    var problem = refusal.Problems[0];
    Console.WriteLine(string.Join(", ", problem.Remedies.Select(remedy => remedy.Name).Distinct()));
    Console.WriteLine(Remedy.Reword(problem.Message, remedy => $"[{remedy.Name}: {remedy.Value}]"));
}
