#:project ../../src/IfrFunctional.Formats/IfrFunctional.Formats.csproj
using IfrFunctional.Formats;
using IfrFunctional.Formats.Studies;

var board = Study.OfParts(ComponentTable.Read("examples/parts.csv"), options: new() { Times = ["10 yr"] });
var analysis = board.Analyze(new() { Targets = [0.85] });
File.WriteAllBytes("results.xlsx", analysis.ToWorkbook());

Assurance gate = analysis.Require();
Console.WriteLine($"{gate.IsSure}: {gate.Verdict}");
