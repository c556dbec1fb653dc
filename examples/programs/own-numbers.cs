#:project ../../src/IfrFunctional/IfrFunctional.csproj
using IfrFunctional;

// One unknown rate, shared out between two units by an unknown duty.
var rate = FuzzyNumber.Triangular(1e-4, 2e-4, 5e-4).Named("rate");
var duty = FuzzyNumber.Interval(0.3, 0.7).Named("duty");
var pair = Block.Parallel(
    Block.Component("lead", Failure.Exponential(duty * rate)),
    Block.Component("lag", Failure.Exponential((1 - duty) * rate)));
Console.WriteLine($"MTTF       {pair.Mttf().AlphaCut(0)}");

// A formula that is not monotone.
var parabola = FuzzyNumber.Range([FuzzyNumber.Interval(0, 1)], x => x[0] * (1 - x[0]));
Console.WriteLine($"x(1 − x)   {parabola.AlphaCut(0)}");

// A pentagon, from three of its cuts.
var pentagon = FuzzyNumber.FromCuts([(0, new(1, 9)), (0.5, new(3, 8)), (1, new(5, 5))]);
Console.WriteLine($"pentagon   {pentagon.AlphaCut(0.75)}");

// A Gaussian bell around 1000 with a deviation of 100, cut off at four deviations: by its sides, and by its cuts.
static double Bell(double x) => Math.Exp(-Math.Pow((x - 1000) / 100, 2) / 2);
static double Reach(double alpha) => 100 * Math.Min(4, Math.Sqrt(-2 * Math.Log(alpha)));
var bySides = FuzzyNumber.FromSides(new(600, 1000, 1000, 1400), Bell, Bell);
var byLevels = FuzzyNumber.FromLevels(alpha => new(1000 - Reach(alpha), 1000 + Reach(alpha)));
Console.WriteLine($"Gaussian   {bySides.AlphaCut(0.5)} and {byLevels.AlphaCut(0.5)}");
