#:project ../../src/IfrFunctional/IfrFunctional.csproj
using IfrFunctional;

var pump = Block.Component("pump", Failure.Repairable(FuzzyNumber.Triangular(0.5e-3, 1e-3, 2e-3), repairTime: 20));
var pair = Block.Standby(1, pump.Copies(2), crews: 1);

Console.WriteLine($"one pump is down  {pump.Unavailability().AlphaCut(0)}");
Console.WriteLine($"the pair is down  {pair.Unavailability().AlphaCut(0)}");
