#:project ../../src/IfrFunctional/IfrFunctional.csproj
using IfrFunctional;

var life = Failure.Weibull(shape: FuzzyNumber.Interval(1.5, 3), scale: FuzzyNumber.Triangular(800, 1000, 1200));
var bearing = Block.Component("bearing", life);

Console.WriteLine($"R(500)  {bearing.Reliability(500).AlphaCut(0)}");
Console.WriteLine($"h(500)  {bearing.Hazard(500).AlphaCut(0)}");
Console.WriteLine($"MTTF    {bearing.Mttf().AlphaCut(0)}");
