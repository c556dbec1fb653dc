#:project ../../src/IfrFunctional.Laws/IfrFunctional.Laws.csproj
using IfrFunctional;
using IfrFunctional.Laws;

// A distribution of one's own: first held to the laws, then put to use.
var lomax = new Lomax();
var results = LifetimeLaws.For(lomax, times: new(0.01, 1e4), new Interval(0.5, 8), new Interval(10, 1000)).Select(law => law.Check(200)).ToList();
results.ForEach(Console.WriteLine);

var bearing = Block.Component("bearing", Failure.Lifetime(lomax, FuzzyNumber.Triangular(2, 3, 5), FuzzyNumber.Interval(90, 110)));
Console.WriteLine($"MTTF           {bearing.Mttf().AlphaCut(0)}");
Console.WriteLine($"hazard at 10   {bearing.Hazard(10).AlphaCut(0)}");
return results.All(result => result.Holds) ? 0 : 1;

// R(t) = (1 + t/scale)^−shape.
sealed class Lomax : IBoundedLifetimeDistribution
{
    public string Name => "lomax";

    public IReadOnlyList<LifetimeParameter> Parameters { get; } = [new("shape", ParameterEffect.Shortens), new("scale", ParameterEffect.Lengthens)];

    public double CumulativeHazard(double time, ReadOnlySpan<double> p) => p[0] * Math.Log(1 + (time / p[1]));

    public double Hazard(double time, ReadOnlySpan<double> p) => p[0] / (p[1] + time);

    public Interval HazardBounds(double time, ReadOnlySpan<Interval> p) => new(p[0].Lower / (p[1].Upper + time), p[0].Upper / (p[1].Lower + time));
}
