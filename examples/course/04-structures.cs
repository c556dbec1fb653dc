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

var loop = Block.Series(Block.Parallel(Unit("pump A"), Unit("pump B")), Unit("valve"));
var tree = FaultTree.Or(FaultTree.And(Unit("pump A"), Unit("pump B")), Unit("valve"));

Console.WriteLine($"loop works    {loop.Reliability().AlphaCut(0)}");
Console.WriteLine($"top event     {tree.Unreliability().AlphaCut(0)}");

// The pictures.
File.WriteAllText("course-4-bridge.svg", Figure.Grid(
    2,
    Figure.BlockDiagram(bridge),
    Figure.Of(bridge.Reliability(), new() { Quantity = "Reliability of the bridge", Width = 400, Height = 280 })).ToSvg());
File.WriteAllText("course-4-dual.svg", Figure.Grid(2, Figure.BlockDiagram(loop), Figure.FaultTree(tree.Named("no flow"))).ToSvg());

// The answers.
var supply = Unit("supply");
var shared = Block.Parallel(Block.Series(supply, Unit("pump A")), Block.Series(supply, Unit("pump B")));
var separate = Block.Parallel(Block.Series(supply, Unit("pump")).Copies(2));
Console.WriteLine($"1. {shared.Reliability().AlphaCut(0)} and {separate.Reliability().AlphaCut(0)}");
Console.WriteLine($"2. {string.Join(", ", loop.Importance().Select(unit => $"{unit.Unit} {unit.Birnbaum:G4}"))}");
var either = FaultTree.Xor(FaultTree.Event("x", FuzzyNumber.Interval(0.2, 0.8)), FaultTree.Event("y", FuzzyNumber.Interval(0.2, 0.8)));
Console.WriteLine($"3. {either.Unreliability().AlphaCut(0)}");
