#:project ../src/IfrFunctional/IfrFunctional.csproj
using IfrFunctional;

var pump = FuzzyNumber.Triangular(0.85, 0.90, 0.95, outer: (0.80, 0.98));
var valve = FuzzyNumber.Parse("(0.97, 0.98, 0.99; 0.95, 0.98, 1)");
var loop = Block.Series(Block.Parallel(Block.Component("pump", pump).Copies(2)), Block.Component("valve", valve));

Console.WriteLine(loop.Reliability().AlphaCut(0.5));
Console.WriteLine(loop.Reliability().BetaCut(0.5));
