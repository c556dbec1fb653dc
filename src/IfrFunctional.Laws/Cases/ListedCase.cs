namespace IfrFunctional.Laws;

/// <summary>A crisp system of maintained units, beside the one chain that lists all of its states.</summary>
internal sealed record ListedCase(Block System, ListedChain Chain)
{
    private static readonly Gen<double> Rates = Arbitraries.Reals(0.4, 2);
    private static readonly Gen<double> RepairTimes = Arbitraries.Reals(0.5, 3);
    private static readonly Gen<double> Shares = Gen.Frequency(
        (3, Arbitraries.Reals(0.1, 0.9)),
        (1, Gen.Elements(0.0, 1.0)));

    /// <summary>With tested units, and so with no steady state.</summary>
    public static Arbitrary<ListedCase> WithTests { get; } =
        Pairs(Tested, name => Gen.OneOf(Tested(name), Untested(name)));

    public static Arbitrary<ListedCase> WithoutTests { get; } = Pairs(Untested, Untested);

    public override string ToString() => Shown.Case(System);

    private static Arbitrary<ListedCase> Pairs(
        Func<string, Gen<ListedCase>> first,
        Func<string, Gen<ListedCase>> second) =>
        (
            from one in first("a")
            from other in second("b")
            from layout in Gen.Choose(0, 2)
            select layout switch
            {
                0 => one,
                1 => new ListedCase(
                    Block.Series(one.System, other.System),
                    one.Chain.Beside(other.Chain, (x, y) => x && y)),
                _ => new ListedCase(
                    Block.Parallel(one.System, other.System),
                    one.Chain.Beside(other.Chain, (x, y) => x || y)),
            }).ToArbitrary();

    private static Gen<ListedCase> Untested(string name) => Gen.Frequency((1, Repairable(name)), (2, Standby(name)));

    private static Gen<ListedCase> Repairable(string name) =>
        from rate in Rates
        from repairTime in RepairTimes
        select new ListedCase(
            Block.Component(name, Failure.Repairable(rate, repairTime)),
            ListedChain.Repairable(rate, repairTime));

    private static Gen<ListedCase> Tested(string name) =>
        from rate in Rates
        from interval in Gen.Elements(0.5, 1, 1.5)
        from first in Gen.Elements(interval, interval, 0.2, 2)
        from diagnosed in Shares
        from coverage in Shares
        from repairTime in RepairTimes
        from isMendedAtOnce in Gen.Elements(true, false)
        select isMendedAtOnce
            ? new ListedCase(
                Block.Component(name, Failure.Tested(rate, interval, first, null, coverage)),
                ListedChain.Tested(rate, interval, first, 0, coverage, null))
            : new ListedCase(
                Block.Component(name, Failure.Tested(rate, interval, first, diagnosed, coverage, repairTime)),
                ListedChain.Tested(rate, interval, first, diagnosed, coverage, repairTime));

    private static Gen<ListedCase> Standby(string name) =>
        from count in Gen.Choose(2, name == "a" ? 4 : 2)
        from k in Gen.Choose(Math.Max(1, count - 2), count)
        from drawn in Rates.Zip(RepairTimes).ArrayOf(count)
        from areLike in Gen.Elements(true, false, false)
        from dormancy in Shares
        from switchChance in Shares
        from crews in Gen.Choose(1, count)
        let members = areLike ? [.. drawn.Select(_ => drawn[0])] : drawn
        let units = members.Select(
            (member, i) =>
                Block.Component(
                    FormattableString.Invariant($"{name}{i}"),
                    Failure.Repairable(member.Item1, member.Item2)))
        select new ListedCase(
            Block.Standby(k, areLike ? units.First().Copies(count) : units, dormancy, switchChance, crews),
            ListedChain.Standby(k, members, dormancy, switchChance, crews));
}
