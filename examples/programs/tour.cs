#:project ../../src/IfrFunctional/IfrFunctional.csproj
using IfrFunctional;

var rate = FuzzyNumber.Triangular(1e-4, 2e-4, 4e-4);
var pump = Block.Component("pump", Failure.Exponential(rate));
var seal = Block.Component("seal", Failure.Weibull(shape: 2, scale: FuzzyNumber.Interval(9000, 12000)));
var plant = Block.Series(Block.AtLeast(2, pump.Copies(3)), seal);

var reliability = plant.Reliability(time: 1000);
Console.WriteLine($"reliability  {reliability.Cut(alpha: 0.5, beta: 0.5)}, expected {reliability.Expected().Alpha:F4}");
Console.WriteLine($"μ(0.9)       {reliability.Grade(0.9).Membership:F4}");
Console.WriteLine($"MTTF         {plant.Mttf().AlphaCut(0)}");
Console.WriteLine($"B10 life     {plant.Life(0.9).AlphaCut(0)}");
Console.WriteLine($"band         {string.Join(' ', plant.ReliabilityBand([500, 2000]).AlphaCut(0))}");

try
{
    Block.Parallel(pump, pump);
}
catch (IfrException refusal)
{
    Console.WriteLine(refusal.Message);
}
