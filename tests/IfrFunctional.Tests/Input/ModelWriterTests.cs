using FsCheck.Fluent;
using IfrFunctional.Formats;
using IfrFunctional.Laws;

namespace IfrFunctional.Tests.Input;

/// <summary>A system that is built in code can be written as a model file and read back.</summary>
public class ModelWriterTests
{
    private static readonly FuzzyNumber Rate = FuzzyNumber.Triangular(1e-4, 2e-4, 4e-4);
    private static readonly Block Pump = Block.Component("pump", Failure.Repairable(Rate, 24));

    public static TheoryData<string> Systems => [.. Cases.Keys];

    private static Dictionary<string, Block> Cases => field ??= new()
    {
        ["copies of copies"] = Block.Parallel(Block.Series(Pump.Copies(2, first: 7)).Named("train").Copies(2)),
        ["a unit beside its copies"] = Block.AtLeast(2, [Pump, .. Pump.Copies(2)]),
        ["awkward names"] = Block.Parallel(new[] { "null", "a: b", "#1", "x, y", "\"é\"", "1.0", "{", "*a", "~" }.Select(name => Block.Component(name, 0.1))),
        ["a block named as a component"] = Block.Series(Block.Parallel(Pump.Copies(2)).Named("pump"), Block.Constant(true), Block.Constant(true)),
        ["parameters"] = Parameters(),
        ["a computed rate"] = Block.Component("unit", Failure.Exponential(1 / FuzzyNumber.Parse("<(900, 1000, 1500); 0.8, 0.1>"))),
        ["a table of cuts"] = Block.Component("unit", FuzzyNumber.FromCuts([(0, new(0.5, 0.99)), (0.3, new(0.8, 0.95)), (1, new(0.9, 0.9))])),
        ["handbook lives"] = Block.Parallel(Block.Component("a", Failure.Gamma(2, 1 / Rate)), Block.Component("b", Failure.Normal(1 / Rate, 900))),
        ["a chain"] = Block.Component("drive", Failure.Markov("good", ["good", "worn"], [("good", "worn", Rate), ("worn", "down", 1e-3)])),
        ["standby trains"] = Block.Series(Block.Standby(1, Pump.Copies(2), dormancy: 0.2, switchChance: 0.99, crews: 1).Copies(2)),
        ["a common cause"] = Block.Parallel(Pump.CopiesWithCommonCause(2, FuzzyNumber.Interval(0.05, 0.1))),
        ["tested units with a common cause"] = Block.AtLeast(
            2, Block.Component("sensor", Failure.Tested(Rate, 400, 100, 0.6, 0.9, 8)).CopiesWithCommonCause(3, 0.1, 0.05)),
        ["a deep chain of shared parts"] = Enumerable.Range(0, 300).Aggregate(
            Pump, (below, i) => Block.Parallel(Block.Series(below, Block.Component($"u{i}", 0.9)), Block.Series(below, Block.Component($"v{i}", 0.99)))),
    };

    [Theory]
    [MemberData(nameof(Systems))]
    public void It_gives_the_same_results(string name) => AssertSameResults(Cases[name], 1000);

    [Fact]
    public void So_does_any_generated_system()
    {
        var units = Gen.OneOf(Generators.FixedProbabilities().Generator, Generators.Lifetimes().Generator, Generators.Repairables().Generator);
        var law = new Claim("A model file gives the results of the system that it was written from.", "R(read(write(S))) = R(S)").ForAll(
            Generators.CoherentSystems(units.ToArbitrary()).Generator.Select(system => system.Structure).ToArbitrary(),
            structure => AssertSameResults(new(structure), 1));
        Assert.Null(law.Check(100).Failure);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_plain_system_comes_back_equal(bool isFaultTree)
    {
        var valve = FaultTree.Event("valve", FuzzyNumber.Parse("(1e-20, 2e-20, 3e-20)"));
        var system = Block.Series(Block.AtLeast(3, Pump.Copies(4)).Named("pumping"), isFaultTree ? FaultTree.Xor(valve, FaultTree.Not(Block.Component("seal", 0.9))) : valve);
        var model = ModelFile.Parse(new Model("Loop: one", system) { TimeUnit = "h", Times = [0.5, 100] }.ToYaml());
        Assert.Equal((system, "Loop: one", "h", isFaultTree), (model.Tops[0].Block, model.Name, model.TimeUnit, model.IsFaultTree));
        Assert.Equal([0.5, 100], model.Times);
    }

    [Fact]
    public void What_a_file_cannot_say_is_refused_by_name()
    {
        Behaviour[] unwritable = [Failure.Exponential(Rate.Map(Math.Sin)), Failure.Unreliability(time => 0.1), Failure.Reliability(Pump.Availability())];
        foreach (var behaviour in unwritable)
        {
            var refusal = Assert.Throws<IfrException>(() => new Model("m", Block.Component("odd", behaviour)).ToYaml());
            Assert.StartsWith("'odd' cannot be written", refusal.Message, StringComparison.Ordinal);
        }
    }

    private static Block Parameters()
    {
        var duty = FuzzyNumber.Interval(0.3, 0.7).Named("duty share");
        var total = (2 * Rate).Named("h");
        return Block.Parallel(Block.Component("lead", Failure.Exponential(duty * total)), Block.Component("lag", Failure.Exponential((1 - duty) * total)));
    }

    private static void AssertSameResults(Block system, double time)
    {
        var back = ModelFile.Parse(new Model("m", system).ToYaml()).Tops[0].Block;
        var (expected, found) = (system.Unavailability(time), back.Unavailability(time));
        Assert.Equal(expected.Heights, found.Heights);
        foreach (var level in new[] { Level.Alpha(0.1), Level.Beta(1) })
            Tolerance.Search.Equal("the unavailability", found.Cuts(level)[0], expected.Cuts(level)[0]);
    }
}
