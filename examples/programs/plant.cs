#:project ../../src/IfrFunctional/IfrFunctional.csproj
using IfrFunctional;

var pumps = Block.Component("pump", Failure.Repairable(FuzzyNumber.Interval(1e-3, 2e-3), 24)).Copies(3);
var plant = Block.Parallel(pumps)
    .WithCapacities(new Dictionary<string, Capacity> { ["pump"] = 60 }, demand: 100)
    .WithCrew("fitter", count: 1, pumps);

Console.WriteLine($"production {plant.Production().AlphaCut(0)}");
foreach (var level in plant.OutputLevels())
    Console.WriteLine($"{level.Output,3} with the chance {level.Chance:F5}");
Console.WriteLine($"row of relays {Block.Consecutive(2, Block.Component("relay", 0.9).Copies(8)).Reliability().Nominal():F4}");
