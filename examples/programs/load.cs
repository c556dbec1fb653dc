#:project ../../src/IfrFunctional.Formats/IfrFunctional.Formats.csproj
using IfrFunctional;
using IfrFunctional.Formats;

try
{
    var model = ModelFile.Read("examples/cooling-loop.yaml");
    Console.WriteLine($"the whole  {model.Tops[0].Block.Reliability(time: 500).AlphaCut(0):F3}");
    Console.WriteLine($"the fan    {model.Parts["fan"].Mttf().AlphaCut(0):F0}");

    var analysis = Analysis.Of(model with { Times = [100] }, new() { Measures = [Measure.Reliability] });
    Console.WriteLine($"as ifr     {analysis.Results[0].Core}");
}
catch (IfrException refusal)
{
    foreach (var problem in refusal.Problems)
        Console.WriteLine($"{problem.Place}: {problem.Message}");
}
