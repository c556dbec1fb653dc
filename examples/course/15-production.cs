#:project ../../src/IfrFunctional/IfrFunctional.csproj
using IfrFunctional;

var compressor = Block.Component("compressor", FuzzyNumber.Triangular(0.85, 0.90, 0.95));
var plant = Block.Parallel(compressor.Copies(2)).WithCapacities(new Dictionary<string, Capacity> { ["compressor"] = 0.6 });

Console.WriteLine($"production   {plant.Production().AlphaCut(0)}");
Console.WriteLine($"full output  {plant.Reliability().AlphaCut(0)}");
