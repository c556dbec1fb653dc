#:project ../../src/IfrFunctional/IfrFunctional.csproj
using IfrFunctional;

var pump = Block.Component("pump", FuzzyNumber.Parse("(0.85, 0.90, 0.95; 0.80, 0.90, 0.98)"));
var valve = Block.Component("valve", FuzzyNumber.Parse("(0.97, 0.98, 0.99; 0.95, 0.98, 1)"));
var loop = Block.Series(Block.Parallel(pump.Copies(2)), valve).Reliability();

var meets = loop.AtLeast(0.96);
Console.WriteLine($"possibility {meets.Possibility:G3}, necessity {meets.Necessity:G3}");
Console.WriteLine($"mean chance {loop.Expected().Alpha:G4}");
