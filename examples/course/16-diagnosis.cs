#:project ../../src/IfrFunctional/IfrFunctional.csproj
using IfrFunctional;

var fire = FaultTree.Event("fire", FuzzyNumber.Interval(0.001, 0.003));
var dust = FaultTree.Event("dust", 0.05);
var alarm = FaultTree.NoisyOr("alarm", [(fire, FuzzyNumber.Interval(0.9, 0.99)), (dust, FuzzyNumber.Interval(0.1, 0.3))], leak: 0.001);

Console.WriteLine($"fire, given the alarm  {fire.Given(alarm).Unreliability().AlphaCut(0)}");
