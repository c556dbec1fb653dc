#:project ../../src/IfrFunctional.Laws/IfrFunctional.Laws.csproj
using IfrFunctional;
using IfrFunctional.Laws;

// A law of one's own, on the suite's generators and tolerances. The second one is false.
var systems = Generators.CoherentSystems(Generators.FixedProbabilities());

Law Compare(string name, string statement, Func<IEnumerable<Block>, Block> join) =>
    new Claim(statement, "R(system) ≤ R(pair)").ForAll(
        systems,
        system => Law.AtMost(system.Reliability(), join(system.Copies(2)).Reliability(), Tolerance.Chance),
        name: name);

Console.WriteLine(Compare("SpareHelps", "A second copy in parallel never harms.", Block.Parallel).Check(200));
Console.WriteLine(Compare("SeriesHelps", "A second copy in series never harms.", Block.Series).Check(200));
