using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>
/// Searches on many cases and under any budget, and the mark that tells an enclosure from an exact cut.
/// </summary>
internal static class EnclosureLaws
{
    // A climb only comes near an extreme that lies inside the box.
    private const double Nearness = 1e-3;

    // Most searches close within this effort. The others give an enclosure, which must miss no value either.
    private const double SmallEffort = 0.003;

    private static readonly Arbitrary<double> Efforts = Gen.Elements(0, 0, 1e-5, 1e-4, 1e-3).ToArbitrary();

    private static readonly Arbitrary<SearchCase> Any = Gen.OneOf(
            SearchCases.InTime(Systems.Mixed.FuzzyIn(2)).Generator,
            SearchCases.Unreliabilities(Systems.SharingTrees).Generator)
        .ToArbitrary();

    /// <summary>With up to three fuzzy parameters.</summary>
    public static Law SearchMissesNoValue { get; } =
        Sound("a hazard or a window").ForAll(SearchCases.InTime(Systems.Mixed.FuzzyIn(3)), Depths, HoldsTheClimb);

    /// <summary>Up to four components that are equal, or of one family.</summary>
    public static Law SearchAmongLikeUnitsMissesNoValue { get; } =
        Sound("a system of like units")
            .ForAll(
                SearchCases.InTime(
                    Gen.OneOf(SearchCases.LikeUnits.Generator, SearchCases.SeriesWithSpare.Generator).ToArbitrary()),
                Depths,
                HoldsTheClimb);

    /// <summary>With five or six fuzzy rates, and a budget that seldom lets the search close.</summary>
    public static Law SearchOverManyParametersMissesNoValue { get; } =
        (Sound("a system with many fuzzy parameters") with { Cost = 10 }).ForAll(
            SearchCases.InTime(SearchCases.ManyLives),
            Depths,
            (search, depth) => HoldsTheClimb(search, depth, 10 * SmallEffort));

    /// <summary>Lomax, log-logistic and linear-hazard lives, which the library knows only by their interface.</summary>
    public static Law SearchOverOwnDistributionsMissesNoValue { get; } =
        Sound("a system with distributions of a user's own")
            .ForAll(SearchCases.InTime(SearchCases.OwnLives.FuzzyIn(2)), Depths, HoldsTheClimb);

    /// <summary>XOR and NOT over copies.</summary>
    public static Law SearchOverSharedEventsMissesNoValue { get; } =
        Sound("a tree in which one parameter drives several events")
            .ForAll(SearchCases.Unreliabilities(Systems.SharingTrees), Depths, HoldsTheClimb);

    /// <summary>Against the search with the default budget.</summary>
    public static Law MarkTellsTheTruth { get; } =
        new Claim(
            "Under any budget, a cut that is marked exact is the range. Any other contains the range, "
            + "which contains what was attained.",
            "attained ⊆ range ⊆ cut; exact ⇒ cut = range").ForAll(Any, Efforts, Depths, (search, effort, depth) =>
        {
            var full = search.Fuzzy(null);
            var cut = search.Fuzzy(new() { SearchEffort = effort }).At(depth.In(full));
            IsHonest(cut, full.At(depth.In(full)), Search with { Absolute = search.Noise });
        });

    /// <summary>Against every corner of a tangled tree.</summary>
    public static Law MarkOfACornerSearchTellsTheTruth { get; } =
        new Claim(
            "The same holds of a tree with NOT and XOR, whose range runs from its least corner to its greatest.",
            "attained ⊆ [min Q(corner), max Q(corner)] ⊆ cut")
        {
            Cost = 2,
        }.ForAll(LargeSystems.Tangled(isCoherent: false, isFuzzy: true, mostUnits: 8), Efforts, (tree, effort) =>
        {
            var box = new Box(tree.System, Level.Alpha(0));
            double[] corners = [.. box.Corners.Select(corner => box.At(corner).Works().Works)];
            var range = FuzzyNumber.Interval(corners.Min(), corners.Max()).AlphaCut(0);
            IsHonest(tree.System.Reliability(null, new() { SearchEffort = effort }).AlphaCut(0), range, Search);
            Search.Equal("the cut with the default budget", tree.System.Reliability().AlphaCut(0), range);
        });

    /// <summary>The budget doubles until the search closes, so it is stopped at every stage of its work.</summary>
    public static Law CornerSearchIsHonestAtEveryStage { get; } =
        new Claim(
            "Wherever its budget ends, a search among many peaks gives an enclosure of the range, "
            + "and in the end the range.",
            "attained ⊆ [min Q(corner), max Q(corner)] ⊆ cut")
        {
            Cost = 10,
        }.ForAll(LargeSystems.Frustrated, tree =>
        {
            var box = new Box(tree.System, Level.Alpha(0));
            double[] corners = [.. box.Corners.Select(corner => box.At(corner).Works().Works)];
            var range = FuzzyNumber.Interval(corners.Min(), corners.Max()).AlphaCut(0);
            for (var (effort, isExact) = (1e-5, false); !isExact; effort *= 2)
            {
                Demand(effort < 2, $"the search does not close");
                var cut = tree.System.Reliability(null, new() { SearchEffort = effort }).AlphaCut(0);
                IsHonest(cut, range, Search);
                isExact = cut.IsExact;
            }
        });

    /// <summary>For every kind of unit and measure, and for draws, designs and rigorous bounds.</summary>
    public static Law CancelledWorkGivesNoResult { get; } =
        new Claim(
            "A calculation whose token is cancelled before its cuts are asked for gives none.",
            "cancelled ⇒ no cut")
        {
            Cost = 5,
        }.ForAll(PlantCase.Any.Filter(plant => !plant.Kind.IsLarge), plant =>
        {
            static void Stops(string what, Func<SolveOptions, Func<object>> prepare)
            {
                using var source = new CancellationTokenSource();
                var finish = prepare(new() { Cancellation = source.Token, SearchEffort = SmallEffort });
                source.Cancel();
                try
                {
                    finish();
                }
                catch (OperationCanceledException)
                {
                    return;
                }

                Demand(false, $"{what} goes on");
            }

            static Func<object> CutOf(FuzzyNumber number) => () => number.AlphaCut(0.3);
            var pump = Block.Component("pump", FuzzyNumber.Triangular(0.5, 0.7, 0.9));
            var open = OpenBlock.Parallel(OpenBlock.Units(pump, 1, from: 1, to: 3));
            Stops("the measure", options => CutOf(plant.Measure(PlantCase.Triangle, options)));
            Stops("a rigorous cut", options => CutOf(pump.Reliability(null, options with { Rigorous = true })));
            Stops("a run of draws", options => () => pump.Simulate(block => block.Reliability(), 9, 1, options));
            Stops("a search for designs", options => () => open.Front(Goal.Reliability(), options));
        });

    internal static Law[] All =>
        [
            SearchMissesNoValue,
            SearchAmongLikeUnitsMissesNoValue,
            SearchOverManyParametersMissesNoValue,
            SearchOverOwnDistributionsMissesNoValue,
            SearchOverSharedEventsMissesNoValue,
            MarkTellsTheTruth,
            MarkOfACornerSearchTellsTheTruth,
            CornerSearchIsHonestAtEveryStage,
            CancelledWorkGivesNoResult,
        ];

    private static Claim Sound(string subject) =>
        new(
            $"The cut of {subject} holds the extremes that a climb through the box finds. "
            + "With one fuzzy parameter they are its ends.",
            "[min found, max found] ⊆ f[α]");

    private static void HoldsTheClimb(SearchCase search, Depth depth) => HoldsTheClimb(search, depth, SmallEffort);

    private static void HoldsTheClimb(SearchCase search, Depth depth, double effort)
    {
        var measure = search.Fuzzy(new() { SearchEffort = effort });
        var cut = measure.At(depth.In(measure));
        var (least, greatest, sides) = search.Sampled(depth.In(measure));
        var tolerance = Search with { Absolute = search.Noise };
        tolerance.Holds("the least value found", cut, least);
        tolerance.Holds("the greatest value found", cut, greatest);
        if (sides <= 1 && cut.IsExact)
            new Tolerance(Nearness, search.Noise).Equal("the cut", cut, least, greatest);
    }

    private static void IsHonest(Cut cut, Cut range, Tolerance tolerance)
    {
        tolerance.Inside("what is known of the range", range.Attained, cut);
        tolerance.Inside(cut.IsExact ? "the cut that is marked exact" : "the attained range", cut.Attained, range);
    }
}
