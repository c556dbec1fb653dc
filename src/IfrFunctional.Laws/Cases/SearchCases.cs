using IfrFunctional.Laws.Oracles;

namespace IfrFunctional.Laws.Cases;

/// <summary>A measure that needs a search, beside the same measure of a crisp system.</summary>
/// <param name="System">The system.</param>
/// <param name="Name">The measure, for a failure's message.</param>
/// <param name="Fuzzy">The library's result under some options.</param>
/// <param name="Crisp">The classical value.</param>
/// <param name="Noise">The absolute rounding of the classical value.</param>
internal sealed record SearchCase(
    Block System,
    string Name,
    Func<SolveOptions?, FuzzyNumber> Fuzzy,
    Func<CrispSystem, double> Crisp,
    double Noise)
{
    /// <summary>The least and the greatest value that a climb finds, and how many parameters it moved.</summary>
    public (double Least, double Greatest, int Sides) Sampled(Level level)
    {
        var box = new Box(System, level);
        var (least, greatest) = Climb.Range(box.Sides, place => Crisp(box.At(place)));
        return (least, greatest, box.Sides);
    }

    public override string ToString() => $"{Name} of {Shown.Case(System)}";
}

/// <summary>The kinds of search.</summary>
internal static class SearchCases
{
    private static readonly Arbitrary<double> Moments = Arbitraries.Between(0.05, 3);

    /// <summary>Several components that are equal, or of one family, which a search may put in order.</summary>
    public static Arbitrary<Block> LikeUnits { get; } =
        (
            from distribution in Gen.Elements(
                Distributions.Exponential,
                Distributions.ExponentialByMean,
                Distributions.Rayleigh)
            from pool in Generators.Lifetimes(distribution, new Interval(0.2, 4)).Many(1, 3).Generator
            from system in Gen.OneOf(
                SystemCases.Over(Gen.Elements(pool).ToArbitrary(), mostComponents: 4).Generator,
                from count in Gen.Choose(2, 4)
                from k in Gen.Choose(1, count)
                select Block.AtLeast(
                    k,
                    SystemCases.Units(Enumerable.Range(0, count).Select(i => pool[i % pool.Length]))))
            select system).ToArbitrary();

    /// <summary>
    /// A series of lives that age at different paces, beside a spare.
    /// A search may trade them for each other in that order.
    /// </summary>
    public static Arbitrary<Block> SeriesWithSpare { get; } =
        (
            from lives in (
                from shape in Gen.Elements(0.5, 1, 1, 2, 3)
                from size in Generators.Numbers(new(0.05, 4)).Generator
                from family in Gen.Elements(Distributions.Weibull, Distributions.WeibullByCoefficient)
                select Failure.Lifetime(family, shape, size))
                .ToArbitrary()
                .Many(2, 3)
                .Generator
            from rate in Arbitraries.Reals(0.1, 2)
            select Block.Parallel(
                Block.Series(SystemCases.Units(lives)),
                Block.Component("spare", Failure.Exponential(rate)))).ToArbitrary();

    /// <summary>Votes of five or six lives that are all fuzzy, whose search needs the measure's own bound.</summary>
    public static Arbitrary<Block> ManyLives { get; } =
        (
            from lives in Generators.Lifetimes(Distributions.Exponential, new Interval(0.05, 2)).Many(5, 6).Generator
            from k in Gen.Choose(1, 3)
            let units = SystemCases.Units(lives)
            from system in Gen.Elements(
                Block.AtLeast(k, units),
                Block.AtLeast(k, [Block.Series(units[..2]), .. units[2..]]))
            select system).ToArbitrary();

    /// <summary>Distributions of a user's own, beside built-in ones.</summary>
    public static Arbitrary<Block> OwnLives { get; } =
        SystemCases.Over(
            Generators.Either(OwnDistributions.Lives, OwnDistributions.Lives, Generators.Lifetimes()),
            mostComponents: 3);

    /// <summary>A hazard, or the chance of failing in a window.</summary>
    public static Arbitrary<SearchCase> InTime(Arbitrary<Block> systems) =>
        Of(systems.With(Moments).With(Gen.Elements(0, 0, 0, 0.01, 1, 5).ToArbitrary()), drawn =>
        {
            var ((system, time), stretch) = drawn;

            // The classical hazard divides by the reliability, which must not underflow.
            var isHazard = stretch == 0 && system.Reliability(time).BetaCut(1).Lower > 1e-100;
            return isHazard ? Hazard(system, time) : Window(system, time, time * (1 + (stretch == 0 ? 2 : stretch)));
        });

    public static Arbitrary<SearchCase> Unreliabilities(Arbitrary<Block> trees) =>
        Of(trees, tree =>
            new(
                tree,
                "the unreliability",
                options => tree.Unreliability(null, options),
                crisp => crisp.Works().Fails,
                1e-280));

    public static Arbitrary<SearchCase> Mttfs(Arbitrary<Block> systems) =>
        Of(systems, system => new(system, "the MTTF", system.Mttf, crisp => crisp.Mttf(), 0));

    private static SearchCase Hazard(Block system, double time) =>
        new(
            system,
            $"the hazard at {Shown.Case(time)}",
            options => system.Hazard(time, options),
            crisp => crisp.Hazard(time),
            1e-170);

    private static SearchCase Window(Block system, double from, double to) =>
        new(
            system,
            $"the chance of failing from {Shown.Case(from)} to {Shown.Case(to)}",
            options => system.Between(from, to, options),
            crisp => crisp.Between(from, to).Value,
            1e-14);

    // A case remembers what it was made from, so that it shrinks as that does.
    private static Arbitrary<SearchCase> Of<T>(Arbitrary<T> sources, Func<T, SearchCase> make)
    {
        var origins = new System.Runtime.CompilerServices.ConditionalWeakTable<SearchCase, Tuple<T>>();
        SearchCase Made(T source)
        {
            var made = make(source);
            origins.Add(made, new(source));
            return made;
        }

        return Arb.From(sources.Generator.Select(Made), drawn =>
            origins.TryGetValue(drawn, out var origin) ? sources.Shrinker(origin.Item1).Select(Made) : []);
    }
}
