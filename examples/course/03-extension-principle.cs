#:project ../../src/IfrFunctional.Reports/IfrFunctional.Reports.csproj
using IfrFunctional;
using IfrFunctional.Reports;

var a = FuzzyNumber.Parse("(1, 2, 3; 0.5, 2, 3.5)");
var b = FuzzyNumber.Parse("(2, 3, 4; 1, 3, 4.5)");
var (triangle, error) = (a * b).ToTriangularApproximation();

Console.WriteLine($"a × b at α = 0.5  {(a * b).AlphaCut(0.5)}");
Console.WriteLine($"its triangle      {triangle.AlphaCut(0.5)}, off by up to {error:G4}");

var p = FuzzyNumber.Triangular(0.8, 0.9, 0.95);
var termByTerm = (3 * p * p) - (2 * p * p * p);
var exact = Block.AtLeast(2, Block.Component("unit", p).Copies(3)).Reliability();

Console.WriteLine($"term by term      {termByTerm.AlphaCut(0).ToString(6)}");
Console.WriteLine($"as a structure    {exact.AlphaCut(0).ToString(6)}");

// The pictures.
File.WriteAllText("course-3-product.svg", Figure.Of(a * b, new() { Title = "A product is not a triangle", Quantity = "a × b", Width = 560 }).ToSvg());
var panel = new FigureOptions { Quantity = "Reliability of 2-out-of-3", Range = (0.2, 1.7), Triangle = false, Width = 400, Height = 260 };
File.WriteAllText("course-3-trap.svg", Figure.Grid(
    2,
    Figure.Of(termByTerm, panel with { Title = "Term by term" }),
    Figure.Of(exact, panel with { Title = "As a structure" })).ToSvg());
