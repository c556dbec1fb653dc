#:project ../../src/IfrFunctional/IfrFunctional.csproj
using IfrFunctional;

var controller = FuzzyNumber.ParseRate("(300, 480, 900) FIT", per: TimeUnit.Year);
var fan = Estimate.RateFromFailures(failures: 2, exposure: 40, confidence: 0.9);
Console.WriteLine($"per year  {controller.AlphaCut(0)} and {fan.AlphaCut(0)}");

ObservedLife[] lives = [new(3100, true), new(5400, true), new(6900, true), new(9800, true), new(10000, false, Count: 8)];
var bearing = Block.Component("bearing", Failure.WeibullFromLives(lives, confidence: 0.9));
Console.WriteLine($"new       {bearing.Reliability(1000).AlphaCut(0)}");
Console.WriteLine($"aged      {bearing.AtAge(8760).Reliability(1000).AlphaCut(0)}");
