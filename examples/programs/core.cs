#:project ../../src/IfrFunctional.Core/IfrFunctional.Core.csproj
using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;

// The functional core: bad input is a value, and nothing throws.
foreach (var text in new[] { "(0.85, 0.9, 0.95)", "(0.85, 0.9, 1.5)" })
{
    var result =
        from number in Notation.Parse(text)
        from behaviour in FixedProbability.OfReliability(number)
        from pump in Blocks.Component("pump", behaviour)
        from pumps in Blocks.Copies(pump, 2)
        from pair in Blocks.Parallel(pumps)
        from system in CompiledSystem.Compile(pair)
        from reliability in Measures.Reliability(system)
        from cut in Cuts.Alpha(reliability, 0)
        select cut;
    Console.WriteLine(result.Match(cut => cut.ToString(), problems => string.Join('\n', problems)));
}
