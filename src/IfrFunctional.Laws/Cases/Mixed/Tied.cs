using IfrFunctional.Laws.Oracles;

namespace IfrFunctional.Laws.Cases.Mixed;

internal enum Tie
{
    PriorityAnd,
    PriorityOr,
    Dependency,
    SharedSpare,
}

/// <summary>
/// Units a, b and c, tied by an order. In a priority gate of a and b, c fails a with a chance, and that is one place.
/// In a dependency a fails b with that chance. Or a and b share the spare c, at that dormancy. These two fill two places.
/// </summary>
internal sealed record Tied(string Name, Tie Tie, Quantity[] Rates, Quantity Share)
    : Part(Name, Tie is Tie.PriorityAnd or Tie.PriorityOr ? 1 : 2)
{
    public override IEnumerable<Quantity> Quantities => Tie == Tie.Dependency ? [Rates[0], Rates[1], Share] : [.. Rates, Share];

    public static Gen<Part> Of(string name, Quantities draw, params Tie[] ties) =>
        from tie in Gen.Elements(ties)
        from rates in draw.Rate.ArrayOf(3)
        from share in draw.Share
        select (Part)new Tied(name, tie, rates, share);

    public override IReadOnlyList<Block> Blocks(Func<Quantity, FuzzyNumber> number)
    {
        Block Unit(int place) => Block.Component($"{Name}{"abc"[place]}", Failure.Exponential(number(Rates[place])));

        var (a, b, c, share) = (Unit(0), Unit(1), Unit(2), number(Share));
        Block[] groups = [Block.Standby(1, [a, c], share), Block.Standby(1, [b, c], share)];
        return Tie switch
        {
            Tie.PriorityAnd => [FaultTree.PriorityAnd(a, b).WithDependency(c, [a], share)],
            Tie.PriorityOr => [FaultTree.PriorityOr(a, b).WithDependency(c, [a], share)],
            Tie.Dependency => [a, b.WithDependency(a, [b], share)],
            _ => Array.ConvertAll(groups, group => group.Within(Block.Series(groups))),
        };
    }

    public override ListedChain Own(Func<Quantity, double> value)
    {
        var (a, b, c, share) = (value(Rates[0]), value(Rates[1]), value(Rates[2]), value(Share));
        return Tie switch
        {
            Tie.Dependency => Dependent(a, b, share),
            Tie.SharedSpare => Rivals(a, b, c, share),
            _ => InOrder(a, b, c, share),
        };
    }

    public override IEnumerable<Serving> Chains(string[] places, Func<Quantity, double> value)
    {
        int[][] failedIn = Tie == Tie.Dependency ? [[1, 3], [2, 3]] : [[4, 7, 8], [5, 6, 8]];
        bool Fails(int state, string place) => Places.Index().Any(own => own.Item == place && failedIn[own.Index].Contains(state));
        return Count == 1 ? base.Chains(places, value) : [new(Own(value), Fails)];
    }

    public override ListedChain? Cause(Func<Quantity, double> value) => null;

    public override string Text(Func<Quantity, FuzzyNumber> number) =>
        $"{Tie} of {Shown.Case(Rates.Select(number).ToArray())}, with the share {number(Share)}";

    // Nothing has failed; a; b; both.
    private static ListedChain Dependent(double a, double b, double chance) =>
        new(new bool[4], [(0, 1, a * (1 - chance)), (0, 3, a * chance), (0, 2, b), (1, 3, b), (2, 3, a)], []);

    // 0: all sound. 1: c has failed. 2, 3: c runs for a, or for b. 4, 5: c is gone, and a, or b.
    // 6, 7: a and b have failed, and c runs for a, or for b. 8: all have failed.
    private static ListedChain Rivals(double a, double b, double c, double dormancy) =>
        new(
            new bool[9],
            [
                (0, 1, dormancy * c), (0, 2, a), (0, 3, b), (1, 4, a), (1, 5, b), (2, 4, c), (2, 6, b), (3, 5, c), (3, 7, a),
                (4, 8, b), (5, 8, a), (6, 8, c), (7, 8, c),
            ],
            []);

    // 0: all sound. 1: c has failed and spared a. 2: a was first. 3: b was first. 4: b has followed a.
    private ListedChain InOrder(double a, double b, double c, double chance) =>
        new(
            [true, true, Tie == Tie.PriorityAnd, true, false],
            [(0, 1, c * (1 - chance)), (0, 2, a + (c * chance)), (1, 2, a), (0, 3, b), (1, 3, b), (2, 4, b)],
            []);
}
