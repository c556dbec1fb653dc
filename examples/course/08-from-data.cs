#:project ../../src/IfrFunctional.Reports/IfrFunctional.Reports.csproj
using IfrFunctional;
using IfrFunctional.Reports;

var measured = Estimate.FromSample(new Sample(10, 0.80, 0.02), confidence: 0.95);
Console.WriteLine($"sample    {measured.AlphaCut(0)}");

var rate = Estimate.RateFromFailures(failures: 2, exposure: 10_000, confidence: 0.90);
Console.WriteLine($"failures  {rate.AlphaCut(0)}");

var experts = new Consensus([Opinion.FromWord("high", 0.43), Opinion.FromWord("low", 0.33), Opinion.FromWord("fairly low", 0.24)]);
Console.WriteLine($"score     {experts.Score.AlphaCut(0)}");
Console.WriteLine($"experts   {experts.FailureProbability().AlphaCut(0)}");

// The picture.
var panel = new FigureOptions { Triangle = false, Width = 290, Height = 250 };
File.WriteAllText("course-8.svg", Figure.Grid(
    3,
    Figure.Of(measured, panel with { Title = "Ten measurements", Quantity = "Reliability" }),
    Figure.Of(rate, panel with { Title = "Two failures", Quantity = "Rate", Unit = "1/h", LogScale = false }),
    Figure.Of(experts.FailureProbability(), panel with { Title = "Three experts", Quantity = "Failure probability" })).ToSvg());
