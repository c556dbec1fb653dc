namespace IfrFunctional.Laws.Cases;

/// <summary>What to take for one of a case's ranges, by its name.</summary>
internal delegate FuzzyNumber Choose(string name, Interval range);

/// <summary>A small system around one unit of any kind, with up to three uncertain numbers, and one measure.</summary>
/// <param name="Kind">The unit.</param>
/// <param name="Layout">How it stands among copies of itself and a crisp unit.</param>
/// <param name="Name">The measure.</param>
/// <param name="Rate">A rate of about one in the time that is looked at, where measures are least monotone.</param>
/// <param name="Size">A shape, a repair time or a second rate.</param>
/// <param name="Share">A coverage, a β, the chance of a switch, or something else that may be 0.</param>
/// <param name="Time">When the measure is taken.</param>
internal sealed record PlantCase(
    UnitKind Kind,
    string Layout,
    string Name,
    Interval Rate,
    Interval Size,
    Interval Share,
    double Time)
{
    private const double Age = 0.4;

    private static readonly string[] Layouts = ["alone", "pair", "series", "vote", "spare"];

    public static Arbitrary<PlantCase> Lives { get; } = Of(UnitKinds.Lives);

    public static Arbitrary<PlantCase> InService { get; } = Of(UnitKinds.InService);

    public static Arbitrary<PlantCase> Events { get; } = Of(UnitKinds.Events);

    public static Arbitrary<PlantCase> Any { get; } =
        Gen.OneOf(Lives.Generator, InService.Generator, Events.Generator).ToArbitrary();

    /// <summary>A triangle over the range, with the same feet for μ and ν.</summary>
    public static FuzzyNumber Triangle(string name, Interval range) =>
        FuzzyNumber.Triangular(range.Lower, (range.Lower + range.Upper) / 2, range.Upper).Named(name);

    /// <summary>Its measure as a query; null for one of an event tree.</summary>
    public Query? Query =>
        Name switch
        {
            "reliability" => Query.Reliability(Time),
            "hazard" => Query.Hazard(Time),
            "between" => Query.Between(Time, 1.6 * Time),
            "short window" => Query.Between(Time, 1.01 * Time),
            "mttf" => Query.Mttf(),
            "life" => Query.Life(0.6),
            "aged reliability" => Query.Reliability(Time).AtAge(Age),
            "aged between" => Query.Between(Time, 1.6 * Time).AtAge(Age),
            "aged mttf" => Query.Mttf().AtAge(Age),
            "unavailability" => Query.Unavailability(Time),
            "steady unavailability" => Query.Unavailability(),
            "frequency" => Query.Frequency(Time),
            "mtbf" => Query.Mtbf(),
            "mdt" => Query.Mdt(),
            "failures" => Query.Failures(Time),
            "pfd" => Query.Pfd(Time),
            "pfh" => Query.Pfh(Time),
            _ => null,
        };

    public Block System(Choose choose)
    {
        var unit = Kind.Build(choose("rate", Rate), choose("size", Size), choose("share", Share));
        var other = Block.Component("other", Kind.IsRepaired ? Failure.Repairable(0.7, 0.6) : Failure.Exponential(0.7));
        return Layout switch
        {
            "alone" => unit,
            "pair" => Block.Parallel(unit.Copies(2)),
            "series" => Block.Series(unit, other),
            "vote" => Block.AtLeast(2, [.. unit.Copies(2), other]),
            _ => Block.Parallel(unit, other),
        };
    }

    public FuzzyNumber Measure(Choose choose, SolveOptions? options = null)
    {
        var system = System(choose);
        return Query is { } query ? system.Ask(query, options)
            : Name == "outcome" ? Outcome(system, choose("size", Size)).Frequency(Time, options)
            : Outcome(system, choose("size", Size)).Birnbaum("alarm", Time, options);
    }

    /// <summary>What each input adds to the width of the unavailability, the PFD or the outcome's frequency.</summary>
    public IReadOnlyList<WidthShare> WidthShares(Level level, SolveOptions options) =>
        Name switch
        {
            "pfd" => System(Triangle).PfdWidthShares(level, Time, options),
            "outcome" => Outcome(System(Triangle), Triangle("size", Size)).WidthShares(level, Time, options),
            _ => System(Triangle).WidthShares(level, Time, options),
        };

    /// <summary>The system's working leads to harm on one path, and its failing on another.</summary>
    private static Outcome Outcome(Block system, FuzzyNumber leaks)
    {
        var alarm = Block.Component("alarm", 0.75);
        var first = Branch.Ask(system, "safe", Branch.Ask(alarm, "safe", "harm"));
        var second = Branch.Ask(system, Branch.Ask(alarm, "harm", "safe"), "safe");
        var outcomes = EventTree.Outcomes(new EventTree("leak", leaks, first), new EventTree("surge", 0.3, second));
        return outcomes.Single(outcome => outcome.Name == "harm");
    }

    private static Arbitrary<PlantCase> Of(UnitKind[] kinds) =>
        (
            from kind in Gen.Elements(kinds)
            from layout in Gen.Elements(kind.IsLarge ? ["alone"] : Layouts)
            from name in Gen.Elements(kind.Measures)
            from rate in Ranges(Arbitraries.Reals(0.2, 2))
            from size in Ranges(Arbitraries.Reals(0.6, 3))
            from share in Ranges(Gen.Frequency((5, Arbitraries.Reals(0.05, 0.95)), (1, Gen.Elements(0.0, 1.0))))
            from time in Arbitraries.Reals(0.3, 3)
            select new PlantCase(kind, layout, name, rate, size, share, time)).ToArbitrary();

    private static Gen<Interval> Ranges(Gen<double> values) =>
        from one in values
        from other in values
        from reach in Gen.Elements(1, 1, 0.3, 0.05, 0)
        select new Interval(one, one + (reach * (other - one)));
}
