#:project ../../src/IfrFunctional.Reports/IfrFunctional.Reports.csproj
using IfrFunctional;
using IfrFunctional.Reports;

static FuzzyNumber Loop(FuzzyNumber pump, FuzzyNumber valve) => Block.Series(
    Block.Parallel(Block.Component("pump", pump).Copies(2)),
    Block.Component("valve", valve)).Reliability();

var point = Loop(0.90, 0.98);
var interval = Loop(FuzzyNumber.Interval(0.85, 0.95), FuzzyNumber.Interval(0.97, 0.99));
var fuzzy = Loop(FuzzyNumber.Parse("(0.85, 0.90, 0.95)"), FuzzyNumber.Parse("(0.97, 0.98, 0.99)"));
var intuitionistic = Loop(
    FuzzyNumber.Parse("(0.85, 0.90, 0.95; 0.80, 0.90, 0.98)"),
    FuzzyNumber.Parse("(0.97, 0.98, 0.99; 0.95, 0.98, 1)"));

Console.WriteLine($"point           {point.Nominal():G4}");
Console.WriteLine($"interval        {interval.AlphaCut(0)}");
Console.WriteLine($"fuzzy, α = 0.5  {fuzzy.AlphaCut(0.5)}");
Console.WriteLine($"not ruled out   {intuitionistic.BetaCut(1)}");

// The picture.
var panel = new FigureOptions { Quantity = "Reliability of the loop", Range = (0.91, 1), Triangle = false, Width = 380, Height = 230 };
File.WriteAllText("course-1.svg", Figure.Grid(
    2,
    Figure.Of(point, panel with { Title = "A point" }),
    Figure.Of(interval, panel with { Title = "An interval" }),
    Figure.Of(fuzzy, panel with { Title = "A fuzzy number" }),
    Figure.Of(intuitionistic, panel with { Title = "An intuitionistic fuzzy number" })).ToSvg());
