using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Analysis.Rankings;
using IfrFunctional.Core.EventTrees;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Extension.Operations;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Lowering;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Designs;

/// <summary>The difference of two chances of being down, or of two sums of them, by their <see cref="Departure"/>.</summary>
internal static class DownDifference
{
    private static readonly Structure Never = new Constant(works: true);

    /// <summary>Q₁ − Q₂, for structures whose values have their <see cref="CommonValues"/>.</summary>
    public static Validation<Problem, Number> Of(Structure first, Structure second, Period period, SolveOptions options) =>
        from departure in DepartureOf(first, second)
        from systems in CompiledSystem.OfTwoDesigns([departure.OnlyFirst, departure.OnlySecond], options)
        from difference in period.IsMean && !systems.Any(IsImpossible)
            ? MeanDifference.OfDown(departure, period.Time, options)
            : All([TermOf(systems[0], sign: 1, period, options), TermOf(systems[1], sign: -1, period, options)])
                .Map(terms => Sum([.. terms[0], .. terms[1]], options))
        select difference;

    /// <summary>
    /// The sign of Q₁ − Q₂ where the structures alone give it, because one has failed only when the other has; else 0.
    /// </summary>
    public static int SignOf(Structure first, Structure second, SolveOptions options) =>
        DepartureOf(first, second)
            .Bind(departure => CompiledSystem.OfTwoDesigns([departure.OnlyFirst, departure.OnlySecond], options))
            .Map(systems => IsImpossible(systems[1]) ? 1 : IsImpossible(systems[0]) ? -1 : 0)
            .IfFail(0);

    public static Validation<Problem, Departure> DepartureOf(Structure first, Structure second) =>
        from one in StaticForm.Of(first)
        from other in StaticForm.Of(second)
        select Departure.Of(one, other);

    /// <summary>Σ fᵢ·(Q₁ᵢ − Q₂ᵢ), over the initiating events of either outcome.</summary>
    public static Validation<Problem, Number> Of(
        ImmutableArray<Scenario> first,
        ImmutableArray<Scenario> second,
        Period period,
        SolveOptions options)
    {
        var (one, other) = CommonValues.Named(Together(first), Together(second));

        // Scenarios that begin alike are paired. One without a partner stands beside an event that never occurs.
        var (ones, others) = (ByFrequency(one), ByFrequency(other));
        var pairs =
            from frequency in ones.Concat(others).Select(events => events.Key).Distinct()
            from i in Enumerable.Range(0, Math.Max(ones[frequency].Count(), others[frequency].Count()))
            select (
                Frequency: frequency,
                First: ones[frequency].ElementAtOrDefault(i) ?? Never,
                Second: others[frequency].ElementAtOrDefault(i) ?? Never);

        var terms = pairs.Where(pair => pair.First != pair.Second).Select(pair =>
            Of(pair.First, pair.Second, period, options)
                .Map(chance => (ExtensionPrinciple.Apply(new Product(), [pair.Frequency, chance], options), Sign: 1.0)));
        return All(terms).Map(all => Sum([.. all], options));
    }

    /// <summary>
    /// Each event beside its start. The time to an initiating event is an exponential life, and as such a component its
    /// frequency is shared as any rate is.
    /// </summary>
    private static AtLeast Together(ImmutableArray<Scenario> scenarios)
    {
        static Structure StartOf(Scenario scenario) =>
            new Structures.Unit(
                new($"{scenario.Name} (initiating event)", Lifetime.Create(Distributions.Exponential, [scenario.Frequency]).Value()),
                "");
        return new AtLeast(1, [.. scenarios.Select(each => new AtLeast(1, [StartOf(each), each.Event]))]);
    }

    private static ILookup<Number, Structure> ByFrequency(Structure together) =>
        together.Parts.ToLookup(
            scenario => ((Structures.Unit)scenario.Parts[0]).Component.Behaviour.Parameters[0],
            scenario => scenario.Parts[1]);

    /// <summary>The chance of an event with its sign; no term where the event is impossible.</summary>
    private static Validation<Problem, (Number Term, double Sign)[]> TermOf(
        CompiledSystem system,
        double sign,
        Period period,
        SolveOptions options) =>
        IsImpossible(system)
            ? Valid(Array.Empty<(Number, double)>())
            : period.ChanceDown(system, system.Inputs.Behaviours, options).Map(chance => new[] { (chance, sign) });

    private static bool IsImpossible(CompiledSystem system) => system.Diagram.Modules[^1].Root == Core.Engine.Diagrams.Edge.True;

    private static Number Sum((Number Term, double Sign)[] terms, SolveOptions options) =>
        terms.Length == 0
            ? Trapezoidal.Point(WithComplement.Zero)
            : ExtensionPrinciple.Apply(
                new WeightedSum([.. terms.Select(each => each.Sign)]),
                [.. terms.Select(each => each.Term)],
                options);
}
