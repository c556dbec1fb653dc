namespace IfrFunctional.Laws;

/// <summary>A small maintained system with three uncertain numbers, and one of its measures.</summary>
/// <param name="Kind">
/// Tested copies with a common cause, unlike members of a standby group, or a chain with a cycle.
/// </param>
/// <param name="Name">The measure.</param>
/// <param name="Rate">
/// A rate of failing, of about one in the time that is looked at, where measures are least monotone.
/// </param>
/// <param name="RepairTime">A mean time to repair.</param>
/// <param name="Share">β, or the chance of the switch.</param>
internal sealed record ServiceCase(string Kind, string Name, Interval Rate, Interval RepairTime, Interval Share)
{
    private const double Time = 1.7;

    private static readonly SolveOptions Brief = new() { SearchEffort = 0.01 };

    public static string[] Names { get; } = ["unavailability", "frequency", "mttf", "mean"];

    public static Arbitrary<ServiceCase> All { get; } =
        (
            from kind in Gen.Elements("tested", "standby", "markov")
            from name in Gen.Elements(Names)
            from rate in Ranges(0.02, 3)
            from repairTime in Ranges(0.05, 2)
            from share in Ranges(0, 1)
            select new ServiceCase(kind, name, rate, repairTime, share)).ToArbitrary();

    /// <param name="choose">What to take for each range, which is asked in a fixed order.</param>
    public FuzzyNumber Measure(Func<Interval, FuzzyNumber> choose)
    {
        var system = System(choose(Rate), choose(RepairTime), choose(Share));
        return Name switch
        {
            "unavailability" => system.Unavailability(Time, Brief),
            "frequency" => system.Frequency(Time, Brief),
            "mttf" => system.Mttf(Brief),
            _ => Kind == "tested" ? system.Pfd(Time, Brief) : system.Mdt(Brief),
        };
    }

    private static Gen<Interval> Ranges(double least, double greatest) =>
        from one in Arbitraries.Reals(least, greatest)
        from other in Arbitraries.Reals(least, greatest)
        select new Interval(one, other);

    private Block System(FuzzyNumber rate, FuzzyNumber repairTime, FuzzyNumber share)
    {
        var other = Block.Component("other", Failure.Repairable(0.7, 0.3));
        if (Kind == "tested")
        {
            return Block.Parallel(
                Block
                    .Component("unit", Failure.Tested(rate, 1, null, 0.5, 0.8, repairTime))
                    .CopiesWithCommonCause(2, share));
        }

        if (Kind == "standby")
        {
            return Block.Standby(
                1,
                [Block.Component("unit", Failure.Repairable(rate, repairTime)), other],
                0.3,
                share,
                crews: 1);
        }

        (string, string, FuzzyNumber)[] moves =
        [
            ("good", "worn", rate),
            ("worn", "down", 1),
            ("worn", "good", share),
            ("down", "good", 1 / repairTime),
        ];
        return Block.Parallel(Block.Component("unit", Failure.Markov("good", ["good", "worn"], moves)), other);
    }
}
