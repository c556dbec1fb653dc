namespace IfrFunctional.Laws.Cases;

/// <summary>How the stages of a <see cref="DesignCase"/> are joined, and what they share.</summary>
internal enum Arrangement
{
    Series,
    Parallel,
    Vote,
    Bridge,
    SharedSupply,
    SharedStage,
    Negated,
    SharedRate,
    SharedDuty,
}

internal enum Criterion
{
    Reliability,
    Unreliability,
    NominalReliability,
    ReliabilityAtCut,
    Availability,
    Unavailability,
    ReliabilityWithRepair,
    Hazard,
    Mttf,
}

/// <summary>
/// One make of a stage: its cost, its failure rate with the share by which that is uncertain, and its greatest count.
/// </summary>
internal sealed record Make(int Cost, double Rate, double Spread, int Most);

/// <summary>A stage works while k units of its one chosen make do.</summary>
internal sealed record Stage(int K, Make[] Makes)
{
    public override string ToString() =>
        FormattableString.Invariant($"{K} of {string.Join(" or ", Makes.AsEnumerable())}");
}

/// <summary>A problem of design, which can be built open or listed design by design.</summary>
internal sealed record DesignCase(Arrangement Arrangement, Criterion Criterion, Stage[] Stages)
{
    private const double Time = 1,
        Alpha = 0.3,
        Beta = 0.6;

    private static readonly FuzzyNumber Load = FuzzyNumber.Triangular(0.5, 1, 2).Named("load");
    private static readonly FuzzyNumber Duty = FuzzyNumber.Triangular(0.2, 0.5, 0.9).Named("duty");
    private static readonly (string From, string To)[] BridgeLinks =
    [
        ("in", "a"),
        ("in", "b"),
        ("a", "b"),
        ("a", "out"),
        ("b", "out"),
    ];

    public static Arbitrary<DesignCase> Any { get; } =
        (
            from arrangement in Gen.Elements(Enum.GetValues<Arrangement>())
            from criterion in Gen.Elements(
                Enum.GetValues<Criterion>().Where(criterion => Suits(arrangement, criterion)))
            from stages in StageOf(arrangement, criterion).ArrayOf(arrangement == Arrangement.Bridge ? 5 : 3)
            select new DesignCase(arrangement, criterion, stages)).ToArbitrary();

    /// <summary>The factor on every spread.</summary>
    public double Widening { get; init; } = 1;

    public bool MoreIsBetter =>
        Criterion is not (Criterion.Unreliability or Criterion.Unavailability or Criterion.Hazard);

    public Goal Goal =>
        Criterion switch
        {
            Criterion.Reliability or Criterion.ReliabilityWithRepair => Goal.Reliability(Time),
            Criterion.Unreliability => Goal.Unreliability(Time),
            Criterion.NominalReliability => Goal.Reliability(Time).ByNominal(),
            Criterion.ReliabilityAtCut => Goal.Reliability(Time).AtCut(Alpha, Beta),
            Criterion.Availability => Goal.Availability(),
            Criterion.Unavailability => Goal.Unavailability(Time),
            Criterion.Hazard => Goal.Hazard(Time),
            _ => Goal.Mttf(),
        };

    public OpenBlock Open()
    {
        OpenBlock OpenStage(Stage stage, int i) =>
            OpenBlock.Choose(
                $"stage{i}",
                stage.Makes.Select(
                    (make, j) =>
                    {
                        var units = OpenBlock.Units(UnitOf(i, j), make.Cost, 1, make.Most);
                        return (
                            $"make{j}",
                            stage.K == 1 ? OpenBlock.Parallel(units) : OpenBlock.AtLeast(stage.K, units));
                    }));

        return Arranged<OpenBlock>(
            [.. Stages.Select(OpenStage)],
            Supply(),
            OpenBlock.Series,
            OpenBlock.Parallel,
            OpenBlock.Not,
            (join, parts) => OpenBlock.Monotone(join, parts));
    }

    /// <summary>Every design, built without an open block.</summary>
    public IEnumerable<(double Cost, Block System)> Listed()
    {
        IEnumerable<(int Cost, Block[] Stages)> designs = [(0, [])];
        foreach (var (i, stage) in Stages.Index())
        {
            var options = stage
                .Makes.SelectMany(
                    (make, j) =>
                        Enumerable
                            .Range(stage.K, make.Most - stage.K + 1)
                            .Select(count =>
                                (Cost: count * make.Cost, Block: Block.AtLeast(stage.K, UnitOf(i, j).Copies(count)))))
                .ToArray();
            designs = designs.SelectMany(
                _ => options,
                (design, option) => (design.Cost + option.Cost, (Block[])[.. design.Stages, option.Block]));
        }

        return designs.Select(design =>
            (
                (double)design.Cost,
                Arranged<Block>(design.Stages, Supply(), Block.Series, Block.Parallel, FaultTree.Not, (join, parts) =>
                    join(parts))));
    }

    public FuzzyNumber Measure(Block system) =>
        Criterion switch
        {
            Criterion.Unreliability => system.Unreliability(Time),
            Criterion.Availability => system.Availability(),
            Criterion.Unavailability => system.Unavailability(Time),
            Criterion.Hazard => system.Hazard(Time),
            Criterion.Mttf => system.Mttf(),
            _ => system.Reliability(Time),
        };

    public Cut CutOf(FuzzyNumber measure) =>
        Criterion == Criterion.ReliabilityAtCut ? measure.Cut(Alpha, Beta) : measure.BetaCut(1);

    /// <summary>The value that a design is judged by.</summary>
    public double Judged(Func<double> nominal, Func<Cut> cut) =>
        Criterion == Criterion.NominalReliability ? nominal()
        : MoreIsBetter ? cut().Lower
        : cut().Upper;

    public override string ToString() => $"{Criterion} of {Arrangement}: {string.Join("; ", Stages.AsEnumerable())}";

    // A life needs a coherent system, and a search for each design of the other kinds would make the law slow.
    private static bool Suits(Arrangement arrangement, Criterion criterion) =>
        criterion is not (Criterion.Hazard or Criterion.Mttf or Criterion.ReliabilityWithRepair)
        || arrangement is Arrangement.Series
        || (
            criterion == Criterion.Mttf
            && arrangement is Arrangement.Vote or Arrangement.SharedRate or Arrangement.SharedSupply);

    private static Gen<Stage> StageOf(Arrangement arrangement, Criterion criterion)
    {
        var isSmall = arrangement == Arrangement.Bridge || criterion == Criterion.Hazard;
        var makes =
            from cost in Gen.Choose(0, 9)
            from rate in Gen.Elements(0.001, 0.02, 0.05, 0.1, 0.3, 1)
            from spread in Gen.Elements(0, 0.1, 0.3)
            from most in Gen.Choose(2, isSmall ? 2 : 3)
            select new Make(cost, rate, spread, most);
        return from k in Gen.Elements(1, 1, 1, 2) from two in makes.ArrayOf(2) select new Stage(k, two);
    }

    private Block Supply() => Block.Component("supply", BehaviourOf(FuzzyNumber.Triangular(0.05, 0.1, 0.2)));

    private Behaviour BehaviourOf(FuzzyNumber rate) =>
        Criterion is Criterion.Availability or Criterion.Unavailability or Criterion.ReliabilityWithRepair
            ? Failure.Repairable(rate, 1.0)
            : Failure.Exponential(rate);

    private Block UnitOf(int stage, int number)
    {
        var make = Stages[stage].Makes[number];
        var spread = make.Spread * Widening;
        var rate = Estimate.FromSpread(make.Rate, spread, stage == 0 ? spread : 1.5 * spread);
        return Block.Component(
            $"unit{stage}-{number}",
            BehaviourOf(
                Arrangement switch
                {
                    Arrangement.SharedRate => Load * rate,
                    Arrangement.SharedDuty when stage < 2 => (stage == 0 ? Duty : 1 - Duty) * make.Rate,
                    _ => rate,
                }));
    }

    private T Arranged<T>(
        T[] stages,
        T supply,
        Func<T[], T> series,
        Func<T[], T> parallel,
        Func<T, T> not,
        Func<Func<IReadOnlyList<Block>, Block>, T[], T> monotone) =>
        Arrangement switch
        {
            Arrangement.Parallel => parallel(stages),
            Arrangement.Vote => monotone(parts => Block.AtLeast(2, parts), [.. stages, supply]),
            Arrangement.Bridge => monotone(
                parts =>
                    Block.Network("in", "out", BridgeLinks.Select(link => new Link(link.From, link.To)).Zip(parts)),
                stages),
            Arrangement.SharedSupply => parallel([series([stages[0], supply]), series([stages[1], supply]), stages[2]]),
            Arrangement.SharedStage => parallel([series([stages[0], stages[1]]), series([stages[0], stages[2]])]),
            Arrangement.Negated => series([stages[0], parallel([not(stages[1]), stages[2]])]),
            _ => series(stages),
        };
}
