#:project ../../src/IfrFunctional/IfrFunctional.csproj
using IfrFunctional;

var pump = Block.Component("pump", Failure.Repairable(FuzzyNumber.Interval(1e-3, 2e-3), repairTime: 24));
var pumps = Block.Standby(2, pump.Copies(3), dormancy: 0.2, crews: 1);
var drive = Block.Component(
    "drive",
    Failure.Markov(start: "good", up: ["good", "worn"], ("good", "worn", 2e-3), ("worn", "failed", 6e-3), ("failed", "good", 0.05)));

Console.WriteLine($"MTBF {Block.Series(pumps, drive).Mtbf().AlphaCut(0)}");
