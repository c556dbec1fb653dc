#:project ../../src/IfrFunctional/IfrFunctional.csproj
using IfrFunctional;

var power = FaultTree.Event("power", FuzzyNumber.Triangular(0.001, 0.002, 0.005));
Block Train(string pump) => FaultTree.Or(power, FaultTree.Event(pump, FuzzyNumber.Triangular(0.02, 0.05, 0.1)));
var top = FaultTree.And(Train("pump A"), Train("pump B"));

Console.WriteLine($"top event  {top.Unreliability().AlphaCut(0)}");
foreach (var set in top.CutSets(5))
    Console.WriteLine($"cut set    {string.Join(" and ", set.Units)}: {set.Probability:G4}");
