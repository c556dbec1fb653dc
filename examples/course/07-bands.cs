#:project ../../src/IfrFunctional.Reports/IfrFunctional.Reports.csproj
using IfrFunctional;
using IfrFunctional.Reports;

var rate = FuzzyNumber.Parse("(0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 2)");
var unit = Block.Component("unit", Failure.Exponential(rate));

Console.WriteLine($"rate   {rate.Cut(0.5, 0.5)}");
Console.WriteLine($"R(1)   {unit.Reliability(1).Cut(0.5, 0.5)}");
Console.WriteLine($"MTTF   {unit.Mttf().Cut(0.5, 0.5)}");

var (eta, k1, k2, lowerFromBeta, upperFromBeta) = rate.Corollary(0.5, 0.5);
Console.WriteLine($"η = {eta:G4}, k₁ = {k1:G4}, k₂ = {k2:G4}");
Console.WriteLine($"from the β-cut: lower end {lowerFromBeta}, upper end {upperFromBeta}");

// The pictures.
var panel = new FigureOptions { Quantity = "Failure rate", Width = 280, Height = 250 };
File.WriteAllText("course-7-delta.svg", Figure.Grid(
    3,
    new[] { 0.5, 1, 2 }.Select(delta => Figure.Of(rate.WithHeights(delta: delta), panel with { Title = $"δ = {delta}" }))).ToSvg());
var band = unit.ReliabilityBand(Enumerable.Range(0, 81).Select(i => i / 10.0));
File.WriteAllText("course-7-band.svg", Figure.Of(band, new() { Quantity = "Reliability", Width = 600, Height = 360 }).ToSvg());
