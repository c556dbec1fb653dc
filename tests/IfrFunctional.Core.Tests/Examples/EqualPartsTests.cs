using IfrFunctional.Core.Numbers;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Core.Tests.Examples;

/// <summary>Values are equal when they are made alike, and only then.</summary>
public class EqualPartsTests
{
    private static readonly Maker[] Makers =
    [
        new("a tested unit", 6, x => Failure.Tested(x[0] / 10.0, x[1], x[2], x[3] / 10.0, x[4] / 10.0, x[5])),
        new("a repairable unit", 2, x => Failure.Repairable(x[0], x[1])),
        new("a life", 3, x => x[0] == 1 ? Failure.Weibull(x[1], x[2]) : Failure.Gamma(x[1], x[2])),
        new("a fixed probability", 2, x =>
            x[0] == 1 ? Failure.Reliability(x[1] / 10.0) : Failure.Unreliability(x[1] / 10.0)),
        new("a chain", 4, x =>
            Failure.Markov(
                x[0] == 1 ? "a" : "b",
                x[1] == 1 ? ["a", "b"] : ["b", "a", "c"],
                ("a", "b", x[2]),
                ("b", "c", 1),
                ("c", "d", 1),
                ("d", x[3] == 1 ? "a" : "b", 1))),
        new("a standby group", 6, x =>
            Block
                .Standby(
                    x[0],
                    [Pump("a", x[1]), Pump("b", 1), Pump(x[2] == 1 ? "c" : "d", 1)],
                    x[3] / 10.0,
                    x[4] / 10.0,
                    x[5])
                .Named("group")),
        new("a group's behaviour", 4, x =>
            LoweredUnit(Block.Standby(x[0], [Pump("a", x[1]), Pump("b", 1), Pump(x[2] == 1 ? "c" : "d", 1)], crews: x[3]))),
        new("a formula", 4, x =>
            (((x[0] + Parameter(x[1])) * Parameter(3).Named("y")).Exp() - x[2]).Named(NumberText.Exact(x[3]))),
        new("a network", 3, x =>
            Block.Network(
                "in",
                "out",
                (new("in", "m"), Pump("a", x[0])),
                (new("m", "out", OneWay: x[1] == 1), Pump("b", 1)),
                (new(x[2] == 1 ? "in" : "m", "out"), Pump("c", 1)))),
        new("nested gates", 3, x =>
        {
            var shared = Block.Series(Pump("a", 1), Pump("b", 1));
            var again = x[0] == 1 ? shared : Block.Series(Pump("a", 1), Pump("e", x[0]));
            var spares = Enumerable.Range(0, 1 + x[1]).Select(i => Pump(NumberText.Exact(i), x[2]));
            return Block.Parallel(Block.Series(shared, Pump("c", 1)), Block.Series(again, Block.Parallel(spares)));
        }),
        new("a cut set", 2, x => new MinimalCutSet(["a", NumberText.Exact(x[0])], x[1] / 10.0)),
    ];

    public static TheoryData<string> Names => [.. Makers.Select(maker => maker.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void Each_part_of_a_value_counts_in_its_equality(string name)
    {
        var maker = Makers.Single(each => each.Name == name);
        int[] parts = [1, 2, 2, 1, 2, 1];
        var (one, again) = (maker.Make(parts), maker.Make(parts));
        Demand(one.Equals(again) && one.GetHashCode() == again.GetHashCode(), $"{one} is not itself");
        for (var place = 0; place < maker.Parts; place++)
        {
            var other = maker.Make([.. parts[..place], 3 - parts[place], .. parts[(place + 1)..]]);
            Demand(!one.Equals(other), $"part {place} does not count in {one}");
        }
    }

    [Fact]
    public void Formulas_whose_numbers_have_one_hash_are_unequal()
    {
        Dictionary<int, FuzzyNumber> byHash = [];
        var next = FuzzyNumber.Crisp(2);
        while (byHash.TryAdd(next.Number.GetHashCode(), next))
            next = FuzzyNumber.Crisp(2 + (byHash.Count * Math.PI));

        var x = FuzzyNumber.Interval(0.1, 0.2).Named("x");
        Assert.NotEqual(x * next, x * byHash[next.Number.GetHashCode()]);
    }

    private static Block Pump(string name, double rate) => Block.Component(name, Failure.Repairable(rate, 1));

    private static FuzzyNumber Parameter(double upper) => FuzzyNumber.Interval(0, upper).Named(upper == 3 ? "z" : "x");

    /// <summary>Makes a value from so many parts, each of which is 1 or 2.</summary>
    private sealed record Maker(string Name, int Parts, Func<int[], object> Make)
    {
        public override string ToString() => Name;
    }

    private static Behaviour LoweredUnit(Block group) =>
        Lowering.StaticForm.Of(group.Structure).Match(
            lowered => Structures.Folds.Units(lowered)[0].Component.Behaviour, problems => throw new IfrException(problems));
}
