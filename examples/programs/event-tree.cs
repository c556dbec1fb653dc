#:project ../../src/IfrFunctional/IfrFunctional.csproj
using IfrFunctional;

var power = FaultTree.Event("power", FuzzyNumber.Triangular(0.002, 0.005, 0.02));
var alarm = FaultTree.Or(power, FaultTree.Event("detector", FuzzyNumber.Interval(0.02, 0.1)));
var sprinklers = FaultTree.Or(power, FaultTree.Event("pump", 0.05));

var ignition = new EventTree(
    "ignition",
    frequency: FuzzyNumber.Interval(0.1, 0.3),
    Branch.Ask(alarm, works: "put out", fails: Branch.Ask(sprinklers, works: "put out", fails: "fire")));

foreach (var outcome in EventTree.Outcomes(ignition))
    Console.WriteLine($"{outcome.Name,-8} {outcome.Frequency().AlphaCut(0)}, mostly through {outcome.Importance()[0].Unit}");
