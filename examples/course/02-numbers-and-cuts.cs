#:project ../../src/IfrFunctional.Reports/IfrFunctional.Reports.csproj
using IfrFunctional;
using IfrFunctional.Reports;

var a = FuzzyNumber.Parse("(1, 2, 3; 0.5, 2, 3.5)");
var (mu, nu, pi, _) = a.Grade(1.25);

Console.WriteLine($"at 1.25: μ = {mu:G4}, ν = {nu:G4}, π = {pi:G4}");
Console.WriteLine($"α = 0.5    {a.AlphaCut(0.5)}");
Console.WriteLine($"β = 0.25   {a.BetaCut(0.25)}");
Console.WriteLine($"both       {a.Cut(0.5, 0.25)}");

var doubted = FuzzyNumber.Parse("<(1, 2, 3); 0.6, 0.2>");
Console.WriteLine($"with heights: {doubted.AlphaCut(0.3)} at α = 0.3, {doubted.AlphaCut(0.7)} at α = 0.7");

// The picture.
var panel = new FigureOptions { Quantity = "x", Range = (0.5, 3.5), Width = 400 };
File.WriteAllText("course-2.svg", Figure.Grid(
    2,
    Figure.Of(a, panel with { Title = a.ToString(), Cut = (0.5, 0.25) }),
    Figure.Of(doubted, panel with { Title = doubted.ToString() })).ToSvg());
