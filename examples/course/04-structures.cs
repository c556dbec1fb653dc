#:project ../../src/IfrFunctional.Reports/IfrFunctional.Reports.csproj
using IfrFunctional;
using IfrFunctional.Reports;

var p = FuzzyNumber.Parse("(0.8, 0.9, 0.95; 0.7, 0.9, 0.99)");
Block Unit(string name) => Block.Component(name, p);

var bridge = Block.Network(
    "in", "out",
    (new Link("in", "top"), Unit("a")),
    (new Link("in", "bottom"), Unit("b")),
    (new Link("top", "bottom"), Unit("c")),
    (new Link("top", "out"), Unit("d")),
    (new Link("bottom", "out"), Unit("e")));

Console.WriteLine($"c works       {bridge.Given("c", works: true).Reliability().AlphaCut(0)}");
Console.WriteLine($"c has failed  {bridge.Given("c", works: false).Reliability().AlphaCut(0)}");
Console.WriteLine($"the bridge    {bridge.Reliability().AlphaCut(0)}");

// The picture.
File.WriteAllText("course-4-bridge.svg", Figure.Grid(
    2,
    Figure.BlockDiagram(bridge),
    Figure.Of(bridge.Reliability(), new() { Quantity = "Reliability of the bridge", Width = 400, Height = 280 })).ToSvg());
