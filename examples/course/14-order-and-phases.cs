#:project ../../src/IfrFunctional/IfrFunctional.csproj
using IfrFunctional;

var theSwitch = Block.Component("switch", Failure.Exponential(0.3));
var mains = Block.Component("mains", Failure.Exponential(FuzzyNumber.Triangular(0.2, 1, 4)));
Console.WriteLine($"switch first  {FaultTree.PriorityAnd(theSwitch, mains).Unreliability(2).AlphaCut(0)}");

var pumps = Block.Component("pump", Failure.Exponential(FuzzyNumber.Triangular(0.5e-3, 1e-3, 2e-3))).Copies(2);
var mission = Block.Mission(Block.Series(pumps).During("fill", 10), Block.Parallel(pumps).During("hold", 100));
Console.WriteLine($"mission       {mission.Reliability().AlphaCut(0)}");
