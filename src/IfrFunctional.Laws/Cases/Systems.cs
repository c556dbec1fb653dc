namespace IfrFunctional.Laws.Cases;

/// <summary>The kinds of system that the laws speak of.</summary>
internal static class Systems
{
    private static readonly Arbitrary<Behaviour> Fixed = Generators.FixedProbabilities();
    private static readonly Arbitrary<Behaviour> Lives = Generators.Lifetimes();

    // A hazard needs survivors, so these units are never sure to have failed.
    private static readonly Arbitrary<Behaviour> Sturdy = Generators
        .Numbers(new(0.3, 1))
        .Convert(Failure.Reliability, unit => new(unit.Parameters[0]));

    /// <summary>Coherent, with fixed probabilities.</summary>
    public static Arbitrary<Block> Coherent { get; } = Generators.CoherentSystems(Fixed);

    /// <summary>Any gates, with fixed probabilities and no copies.</summary>
    public static Arbitrary<Block> Trees { get; } = Generators.FaultTrees(Fixed);

    /// <summary>Any gates, with a parameter that two units share.</summary>
    public static Arbitrary<Block> SharingTrees { get; } = SystemCases.Over(Fixed, mostComponents: 3, coherent: false);

    /// <summary>Coherent, with a lifetime for every component.</summary>
    public static Arbitrary<Block> Ageing { get; } = SystemCases.Over(Lives, mostComponents: 4);

    /// <summary>Coherent, with lifetimes and some fixed probabilities.</summary>
    public static Arbitrary<Block> Mixed { get; } = MixedOf(4);

    /// <summary>Coherent, with every kind of unit.</summary>
    public static Arbitrary<Block> Maintained { get; } =
        SystemCases.Over(
            Generators.Either(Generators.Repairables(), Generators.Repairables(), Lives, Fixed),
            mostComponents: 4);

    /// <summary>From one to six different units.</summary>
    public static Arbitrary<Behaviour[]> Lists { get; } = Fixed.Many(1, 6);

    public static Arbitrary<Block> MixedOf(int mostComponents) =>
        SystemCases.Over(Generators.Either(Lives, Lives, Lives, Sturdy), mostComponents);
}
