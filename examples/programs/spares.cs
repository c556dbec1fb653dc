#:project ../../src/IfrFunctional/IfrFunctional.csproj
using IfrFunctional;

// How many pumps to buy, and which valve.
var pump = Block.Component("pump", FuzzyNumber.Triangular(0.8, 0.9, 0.95));
var plain = Block.Component("plain", FuzzyNumber.Triangular(0.9, 0.98, 0.99));
var proven = Block.Component("proven", FuzzyNumber.Triangular(0.96, 0.97, 0.98));
var plant = OpenBlock.Series(
    OpenBlock.Parallel(OpenBlock.Units(pump, cost: 12, from: 1, to: 4)),
    OpenBlock.Choose("valve", ("plain", OpenBlock.Units(plain, cost: 5)), ("proven", OpenBlock.Units(proven, cost: 7))));

var goal = Goal.Reliability();
var sure = plant.Cheapest(goal, target: 0.95).Design!;
var hopeful = plant.Cheapest(goal.ByNominal(), target: 0.95).Design!;
Console.WriteLine($"sure     {sure.Cost}: {sure}, {sure.Cut}");
Console.WriteLine($"hopeful  {hopeful.Cost}: {hopeful}, {hopeful.Cut}");
Console.WriteLine($"front    {plant.Front(goal).Designs.Count} designs");

var comparison = SystemComparison.Of(plant.Build(sure), plant.Build(hopeful), goal);
Console.WriteLine($"gain     {comparison.Difference.AlphaCut(0)}");
