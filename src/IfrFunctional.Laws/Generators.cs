using IfrFunctional.Laws.Cases;

namespace IfrFunctional.Laws;

/// <summary>
/// FsCheck generators for your own properties. Every value is valid, and so is every value that it shrinks to.
/// They reach the edges: vertical sides, zero widths, δ = n and 1/n, heights, probabilities near 0 and 1, and repeated
/// units.
/// </summary>
public static class Generators
{
    /// <summary>Typed-in numbers of every form and sign, from 1e-9 to 1e9 in size.</summary>
    public static Arbitrary<FuzzyNumber> Numbers() =>
        From(
            Arbitraries.Reals(-10, 10),
            Arbitraries.Reals(0.1, 10),
            Arbitraries.Reals(-10, -0.1),
            Arbitraries.Reals(1e-9, 1e9),
            Gen.Choose(-3, 3).Select(whole => (double)whole));

    /// <summary>
    /// Typed-in numbers of every form that stay within a range. A range above 0 is spread over its orders of magnitude.
    /// </summary>
    public static Arbitrary<FuzzyNumber> Numbers(Interval range)
    {
        if (!double.IsFinite(range.Upper - range.Lower))
            throw new ArgumentException($"The range {range} is not finite; give two finite ends.", nameof(range));
        return From(Arbitraries.Reals(range.Lower, range.Upper))
            .Filter(number => number.Outer().A >= range.Lower && number.Outer().D <= range.Upper);
    }

    /// <summary>
    /// Numbers within [0, 1]: ordinary ones, ones as small as 1e-15, ones as near to 1, and ones that touch 0 and 1.
    /// </summary>
    public static Arbitrary<FuzzyNumber> Probabilities() =>
        From(
            Arbitraries.Reals(0, 1),
            Arbitraries.Reals(0.5, 1),
            Arbitraries.Reals(1e-15, 1e-3),
            Arbitraries.Reals(1e-15, 1e-3).Select(small => 1 - small),
            Gen.Choose(0, 4).Select(quarters => quarters / 4.0));

    /// <summary>Units with a fixed probability, given as a reliability or as an unreliability.</summary>
    public static Arbitrary<Behaviour> FixedProbabilities() =>
        Shrinking(
            Gen.OneOf(
                Probabilities().Generator.Select(Failure.Reliability),
                Probabilities().Generator.Select(number => Failure.Unreliability(number))));

    /// <summary>
    /// Lives of every built-in distribution, of about 0.1 to 100 units of time, with any parameter fuzzy.
    /// </summary>
    public static Arbitrary<Behaviour> Lifetimes()
    {
        Interval rate = new(0.02, 3),
            scale = new(0.3, 50),
            shape = new(0.5, 4);
        return Shrinking(
            Gen.Choose(0, 7)
                .SelectMany(kind =>
                    (
                        kind switch
                        {
                            0 or 1 => Lifetimes(Distributions.Exponential, rate),
                            2 => Lifetimes(Distributions.ExponentialByMean, scale),
                            3 => Lifetimes(Distributions.Weibull, shape, scale),
                            4 => Lifetimes(Distributions.WeibullByCoefficient, shape, rate),
                            5 => Lifetimes(Distributions.Rayleigh, scale),
                            6 => Lifetimes(Distributions.RayleighByCoefficient, rate),
                            _ => Lifetimes(Distributions.Lognormal, scale, new(0.3, 2)),
                        }).Generator));
    }

    /// <summary>Lives of one distribution, with a range for each of its parameters.</summary>
    public static Arbitrary<Behaviour> Lifetimes(
        ILifetimeDistribution distribution,
        params IEnumerable<Interval> ranges)
    {
        ArgumentNullException.ThrowIfNull(distribution);
        Interval[] box = [.. ranges];
        return Arb.From(
            Gen.CollectToArray(box, range => Numbers(range).Generator)
                .Select(numbers => Failure.Lifetime(distribution, numbers)),
            life => Simpler(life, i => Numbers(box[i]).Shrinker));
    }

    /// <summary>Units that are repaired on their own.</summary>
    public static Arbitrary<Behaviour> Repairables() =>
        Shrinking(
            from rate in Numbers(new(1e-9, 3)).Generator
            from repairTime in Numbers(new(0.01, 50)).Generator
            select Failure.Repairable(rate, repairTime));

    /// <summary>
    /// Coherent systems of up to six components: series, parallel, k-out-of-n and networks, with repeated units and
    /// copies.
    /// </summary>
    public static Arbitrary<Block> CoherentSystems(Arbitrary<Behaviour> components) =>
        SystemCases.Over(components, mostComponents: 6);

    /// <summary>Systems of up to six components that may also have NOT, XOR and house events.</summary>
    public static Arbitrary<Block> FaultTrees(Arbitrary<Behaviour> events) =>
        SystemCases.Over(events, mostComponents: 6, coherent: false, copies: false);

    /// <summary>
    /// Coherent systems of up to a few hundred units with fixed probabilities: deep trees with repeated units, and
    /// single wide gates.
    /// </summary>
    public static Arbitrary<Block> LargeCoherentSystems() =>
        Gen.OneOf(LargeSystems.Coherent.Generator, LargeSystems.Wide.Generator)
            .Select(drawn => drawn.System)
            .ToArbitrary();

    /// <summary>Levels of α and of β, each as a share of what a number's heights allow.</summary>
    public static Arbitrary<Depth> Depths() => Arbitraries.Depths;

    /// <summary>Times around the lives of <see cref="Lifetimes()"/>, and very early ones.</summary>
    public static Arbitrary<double> Times() => Arbitraries.Times;

    internal static Arbitrary<Behaviour> Either(params Arbitrary<Behaviour>[] kinds) =>
        Shrinking(Gen.OneOf(kinds.Select(kind => kind.Generator)));

    private static Arbitrary<FuzzyNumber> From(params Gen<double>[] ranges) =>
        Arb.From(Gen.OneOf(ranges.Select(NumberCases.Over)), NumberCases.Simpler);

    private static Arbitrary<Behaviour> Shrinking(Gen<Behaviour> behaviours) =>
        Arb.From(behaviours, behaviour => Simpler(behaviour, _ => NumberCases.Simpler));

    private static IEnumerable<Behaviour> Simpler(
        Behaviour behaviour,
        Func<int, Func<FuzzyNumber, IEnumerable<FuzzyNumber>>> shrinker) =>
        behaviour.Parameters.SelectMany(
            (number, i) =>
                shrinker(i)(new(number)).Select(simpler => behaviour.With((other, j) => i == j ? simpler : other)));
}
