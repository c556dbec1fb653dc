using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Cases.Mixed;
using IfrFunctional.Laws.Oracles;
using static IfrFunctional.Laws.Cases.Arbitraries;

namespace IfrFunctional.Laws.Chapters;

/// <summary>
/// Small systems that mix every kind of unit, gate and parameter, against one chain that lists all their states.
/// </summary>
internal static class MixedLaws
{
    // The listed chain subtracts, and so is good to fewer digits than the library.
    private static readonly Tolerance Listed = new(1e-7, 1e-11);
    private static readonly Tolerance Searched = Tolerance.Search with { Absolute = 1e-10 };

    // A climb only comes near an extreme that lies inside the box.
    private static readonly Tolerance Climbed = new(1e-3, 1e-10);

    private static readonly Arbitrary<SolveOptions> Budgets = Gen.Elements(0, 0.003, 0.003)
        .Select(effort => new SolveOptions { SearchEffort = effort })
        .ToArbitrary();

    // The widest cut is the one that a decision rests on, and the likeliest to hold a turning point.
    private static readonly Arbitrary<Depth> OftenWidest = Arb.From(
        Gen.OneOf(Depths.Generator, Gen.Constant(new Depth(IsAlpha: false, Share: 1))),
        Depths.Shrinker);

    /// <summary>For the measures of a life, also after an age, and those of a course, also in the long run.</summary>
    public static Law EveryMeasureIsThatOfAllStates { get; } =
        new Claim(
            "The nominal value of each measure that a system offers is that of the chain of all its states.",
            "p′ = p·Q(t); f(θ₀) = f(p)")
        {
            Branches = SystemQuestion.Branches,
        }.ForAll(
            SystemQuestion.Any,
            question => Law.Equal(question.Answer(SolveOptions.Default).Nominal(), question.ListedAtNominal(), Listed),
            question => question.Reached);

    /// <summary>With up to three unknowns, which several units may share.</summary>
    public static Law EveryCutIsTheRangeOverAllStates { get; } =
        new Claim(
            "Under any budget, a measure's cut holds that chain's value at every point of the box, and what it claims to attain is attained.",
            "attained ⊆ {f(θ) : θ ∈ Θ[α]} ⊆ f[α]")
        .ForAll(SystemQuestion.Any, Budgets, OftenWidest, Places, (question, budget, depth, place) =>
            IsRange(question.Answer(budget), question, depth, place));

    /// <summary>Up to three trees ask the same units and their copies. They are quick, so a case has several.</summary>
    public static Law EveryOutcomeIsTheRangeOverAllStates { get; } =
        new Claim(
            "So it is with the frequency of an outcome of event trees, whose barriers are such systems.",
            "attained ⊆ {Σ fᵢ(θ)·P(tree i ends there; θ) : θ ∈ Θ[α]} ⊆ F[α]")
        .ForAll(OutcomeQuestion.Any.Many(1, 7), Budgets, OftenWidest, Places, (questions, budget, depth, place) =>
            Law.All(questions.Select(question => IsRange(question.Answer(budget), question, depth, place))));

    /// <summary>Each phase goes on from the states in which the last one ended.</summary>
    public static Law EveryMissionIsTheRangeOverAllStates { get; } =
        new Claim(
            "So it is with the loss of a mission, whose phases need such systems.",
            "attained ⊆ {P(some phase is down at some moment of its own; θ) : θ ∈ Θ[α]} ⊆ Q[α]")
        .ForAll(MissionQuestion.Any, Budgets, OftenWidest, Places, (question, budget, depth, place) =>
            IsRange(question.Answer(budget), question, depth, place));

    /// <summary>
    /// The system stands in series with a tangle that all but never fails, and does not fit in the memory.
    /// </summary>
    public static Law EveryEnclosureHoldsTheRangeOverAllStates { get; } =
        new Claim(
            "So it is with the enclosure of a coherent system whose decision diagram is too large to build.",
            "attained ⊆ {A(t; θ) : θ ∈ Θ[α]} ⊆ enclosure[α]")
        {
            Cost = 5,
        }.ForAll(SystemQuestion.Availabilities, OftenWidest, Places, (question, depth, place) =>
        {
            var tooLarge = Block.Series(question.System, LargeSystems.Ballast);
            var enclosure = tooLarge.Ask(question.Query, new() { MemoryMegabytes = 1, SearchEffort = 0.003 });
            Law.Assume(!enclosure.AlphaCut(0).IsExact);
            return IsRange(enclosure, question, depth, place);
        });

    internal static Law[] All =>
        [
            EveryMeasureIsThatOfAllStates,
            EveryCutIsTheRangeOverAllStates,
            EveryOutcomeIsTheRangeOverAllStates,
            EveryMissionIsTheRangeOverAllStates,
            EveryEnclosureHoldsTheRangeOverAllStates,
        ];

    internal static Relation IsRange(FuzzyNumber answer, Question question, Depth depth, double[] place)
    {
        var unknowns = question.Plant.Unknowns;
        var level = depth.InAll([answer, .. unknowns]);
        var cut = answer.At(level);
        var listed = question.ListedOver(level);

        double[] inside = [.. unknowns.Select((_, side) => place[side % place.Length])];
        var middle = Array.ConvertAll(unknowns, _ => 0.5);
        double[] values = [.. Climb.Grid(unknowns.Length, steps: 1).Append(middle).Append(inside).Select(listed)];
        var holdsValues = Law.All(values.Select(listedValue => Law.Inside(listedValue, cut, Searched)));

        var attained = cut.Attained;
        bool Spans(double least, double greatest, Tolerance within) =>
            within.Allows(least, attained.Lower) && within.Allows(attained.Upper, greatest);
        if (attained.IsEmpty || Spans(values.Min(), values.Max(), Searched))
            return holdsValues;

        // A climb from a coarse grid can stop on a ridge or a lower peak.
        var (leastListed, greatestListed) = Climb.Range(unknowns.Length, listed);
        if (!Spans(leastListed, greatestListed, Climbed))
            (leastListed, greatestListed) = Climb.Range(unknowns.Length, listed, care: 5);
        return holdsValues
            & Law.Inside(leastListed, cut, Searched)
            & Law.Inside(greatestListed, cut, Searched)
            & Law.AtMost(leastListed, attained.Lower, Climbed)
            & Law.AtMost(attained.Upper, greatestListed, Climbed);
    }
}
