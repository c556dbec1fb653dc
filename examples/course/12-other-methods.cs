#:project ../../src/IfrFunctional/IfrFunctional.csproj
using IfrFunctional;

var link = FuzzyNumber.Triangular(0.9, 0.95, 1);
var chain = Block.Series("abcd".Select(name => Block.Component($"{name}", link)));

Console.WriteLine($"exact           {chain.Reliability().AlphaCut(0)}");
Console.WriteLine($"weakest t-norm  {chain.WeakestTNormApproximation().AlphaCut(0)}");
Console.WriteLine($"90% of draws    {chain.Simulate(block => block.Reliability()).Middle(0.9)}");
