using IfrFunctional.Core.Structures;
using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Claim;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>Structure functions, over units with fixed probabilities.</summary>
internal static class StructureLaws
{
    private static readonly Tolerance Products = Tolerance.Chance with { BothSides = false };
    private static readonly Arbitrary<int> Ranks = Gen.Choose(0, 59).ToArbitrary();

    /// <summary>Reliability and unreliability are each held to a relative 1e-12.</summary>
    public static Law CoherentSystemAgreesWithListingAllStates { get; } =
        new Claim(
            "The cut of a coherent system runs from the sum over its working states with every unit at its worst to that sum with every unit at its best.",
            "R[α] = [Σ φ(x)·P(x | lower ends), Σ φ(x)·P(x | upper ends)]")
        {
            Branches = ["a repeated unit", "copies", "a network", "a chance below 1e-12"],
        }.ForAll(
            Systems.Coherent.With(Depths),
            drawn =>
            {
                var (system, reliability) = (drawn.Item1, drawn.Item1.Reliability());
                var (level, states) = (drawn.Item2.In(reliability), new States(system));
                var units = Array.ConvertAll(states.Units, unit => Works(unit.Component.Behaviour, level));

                return Law.Equal(
                    reliability.At(level),
                    (states.Of([.. units.Select(Chance.Lower)]), states.Of([.. units.Select(Chance.Upper)])),
                    Tolerance.Chance);
            },
            drawn => Features(drawn.Item1));

    /// <summary>Every corner of the box is tried.</summary>
    public static Law AnyTreeHasItsExtremesAtCorners { get; } =
        new Claim(
            "With NOT and XOR, where no parameter drives two events, the cut runs from the least to the greatest value at a corner of the box.",
            "Q[α] = [min Q(corner), max Q(corner)]").ForAll(Systems.Trees, Depths, (tree, depth) =>
        {
            var (level, cut) = (depth.In(tree.Reliability()), tree.Reliability().At(depth.In(tree.Reliability())));
            var box = new Box(tree, level);
            Chance[] corners = [.. box.Corners.Select(corner => box.At(corner).Works())];
            Demand(cut.IsExact, $"the cut is only an enclosure");
            Search.Equal(
                "the reliability",
                cut,
                new(corners.Min(x => x.Works), corners.Max(x => x.Fails)),
                new Chance(corners.Max(x => x.Works), corners.Min(x => x.Fails)));
        });

    /// <summary>Against the products themselves.</summary>
    public static Law SeriesAndParallelAreExtremeVotes { get; } =
        new Claim(
            "A series is n-out-of-n and multiplies reliabilities; a parallel block is 1-out-of-n and multiplies unreliabilities.",
            "R = Π Rᵢ; R = 1 − Π(1 − Rᵢ)",
            $"{MahapatraRoy}, §IV; {BalouiJamkhaneh}, §VI").ForAll(Systems.Lists, Depths, (behaviours, depth) =>
        {
            var units = SystemCases.Units(behaviours);
            var level = depth.In(Block.Series(units).Reliability());
            var cuts = Array.ConvertAll(behaviours, unit => Works(unit, level));
            void Is(Block system, Func<Chance, Chance, Chance> join) =>
                Tolerance.Chance.Equal(
                    $"the {system}",
                    system.Reliability().At(level),
                    cuts.Select(Chance.Lower).Aggregate(join),
                    cuts.Select(Chance.Upper).Aggregate(join));
            Is(Block.Series(units), Chance.Both);
            Is(Block.AtLeast(units.Length, units), Chance.Both);
            Is(Block.Parallel(units), Chance.Any);
            Is(Block.AtLeast(1, units), Chance.Any);
        });

    /// <summary>The recursion is written out in the check.</summary>
    public static Law KOutOfNFollowsTheRecursion { get; } =
        new Claim(
            "Each end of a k-out-of-n:G system follows from conditioning on its last unit.",
            "H(r, m) = pₘ·H(r − 1, m − 1) + qₘ·H(r, m − 1)",
            $"{KumarBajaj}, §III").ForAll(Systems.Lists, Ranks, Depths, (behaviours, rank, depth) =>
        {
            var k = 1 + (rank % behaviours.Length);
            var reliability = Block.AtLeast(k, SystemCases.Units(behaviours)).Reliability();
            var cuts = Array.ConvertAll(behaviours, unit => Works(unit, depth.In(reliability)));
            static double H(int r, Chance[] units) =>
                r == 0 ? 1
                : units is [.. var rest, var last] ? (last.Works * H(r - 1, rest)) + (last.Fails * H(r, rest))
                : 0;

            return Law.Equal(
                reliability.At(depth.In(reliability)),
                (H(k, [.. cuts.Select(Chance.Lower)]), H(k, [.. cuts.Select(Chance.Upper)])),
                Tolerance.Chance);
        });

    /// <summary>Both forms of the duality.</summary>
    public static Law GoodAndFailedVotesAreDual { get; } =
        new Claim(
            "A k-out-of-n:F system is an (n − k + 1)-out-of-n:G system, and fails as often as k-out-of-n:G works on the opposite units.",
            "R_F(k, n; p) = R_G(n − k + 1, n; p) = 1 − R_G(k, n; 1 − p)",
            $"{KumarBajaj}, §III")
        .ForAll(Systems.Lists, Ranks, (behaviours, rank) =>
        {
            var units = SystemCases.Units(behaviours);
            var opposites = SystemCases.Units(behaviours.Select(Opposite));
            var (k, n) = (1 + (rank % units.Length), units.Length);
            var failing = Block.FailsWith(k, units).Reliability();
            return Law.Equal(failing, Block.AtLeast(n - k + 1, units).Reliability(), Tolerance.Chance)
                & Law.Equal(failing, Block.AtLeast(k, opposites).Unreliability(), Tolerance.Chance);
        });

    /// <summary>
    /// Every list of the system is reversed or rotated, which changes the diagram's order of variables.
    /// </summary>
    public static Law OrderOfPartsDoesNotMatter { get; } =
        new Claim("No block depends on the order of its parts.", "φ(x₁, …, xₙ) = φ(x_σ(1), …, x_σ(n))")
        .ForAll(Systems.Coherent, Ranks, (system, rank) =>
            Law.Equal(Reordered(system, rank).Reliability(), system.Reliability(), Tolerance.Chance));

    /// <summary>End by end, on any unit.</summary>
    public static Law PivotalDecomposition { get; } =
        new Claim(
            "Each end of a coherent system's cut is the mean of the system with one unit working and with it failed.",
            "R = pᵢ·R(1ᵢ) + qᵢ·R(0ᵢ)").ForAll(Systems.Coherent, Ranks, Depths, (system, rank, depth) =>
        {
            var (units, level) = (Folds.Units(system.Structure), depth.In(system.Reliability()));
            var pivot = units[rank % units.Length];
            Cut[] cuts =
            [
                Works(pivot.Component.Behaviour, level),
                system.Given(pivot.Name, true).Reliability().At(level),
                system.Given(pivot.Name, false).Reliability().At(level),
            ];
            Chance Mean(Func<Cut, Chance> end) =>
                Array.ConvertAll(cuts, cut => end(cut)) is [var (p, q), var up, var down]
                    ? new((p * up.Works) + (q * down.Works), (p * up.Fails) + (q * down.Fails))
                    : default;

            return Law.Equal(system.Reliability().At(level), (Mean(Chance.Lower), Mean(Chance.Upper)), Tolerance.Chance);
        });

    /// <summary>The tree is built gate for block from the diagram.</summary>
    public static Law FaultTreeIsTheDualOfItsBlockDiagram { get; } =
        new Claim(
            "OR stands for a series, AND for a parallel block, and a vote of n − k + 1 failures for k-out-of-n; NOT twice is nothing.",
            "Q(tree) = 1 − R(diagram)",
            $"{MahapatraRoy}, §V")
        .ForAll(Systems.Coherent, system =>
        {
            var top = FaultTree.Not(FaultTree.Not(AsFaultTree(system)));
            return Law.Equal(top.Unreliability(), system.Reliability().Complement(), Tolerance.Chance);
        });

    /// <summary>Copies of a whole system, with its repeated units.</summary>
    public static Law CopiesFailIndependently { get; } =
        new Claim(
            "Two copies of a system in series square its reliability, while the system in series with itself is just the system.",
            "R(S#1 ∧ S#2) = R(S)²; R(S ∧ S) = R(S)")
        .ForAll(Systems.Coherent, system =>
        {
            var reliability = system.Reliability();
            var copies = Block.Series(system.Copies(2));
            var twice = Block.Series(system.Named("once"), system.Named("again"));

            // 1 − R² = Q·(2 − Q) keeps the digits that a product near 1 loses.
            var eitherFails = reliability.Complement().Map(q => q * (2 - q));
            return Law.Equal(copies.Reliability(), reliability * reliability, Products)
                & Law.Equal(copies.Unreliability(), eitherFails, Products)
                & Law.Equal(twice.Reliability(), reliability, Tolerance.Chance);
        });

    internal static Law[] All =>
        [
            CoherentSystemAgreesWithListingAllStates,
            AnyTreeHasItsExtremesAtCorners,
            SeriesAndParallelAreExtremeVotes,
            KOutOfNFollowsTheRecursion,
            GoodAndFailedVotesAreDual,
            OrderOfPartsDoesNotMatter,
            PivotalDecomposition,
            FaultTreeIsTheDualOfItsBlockDiagram,
            CopiesFailIndependently,
        ];

    private static Cut Works(Behaviour unit, Level level) =>
        new FuzzyNumber(unit.Parameters[0]).At(level) is var cut
        && unit is Core.Lifetimes.FixedProbability { IsUnreliability: true }
            ? cut.Complement()
            : cut;

    private static Behaviour Opposite(Behaviour unit) =>
        unit is Core.Lifetimes.FixedProbability { IsUnreliability: true }
            ? Failure.Reliability(new(unit.Parameters[0]))
            : Failure.Unreliability(new FuzzyNumber(unit.Parameters[0]));

    private static Block Reordered(Block system, int rank)
    {
        T[] Mixed<T>(T[] all) =>
            rank % 2 == 0 ? [.. Enumerable.Reverse(all)] : [.. all.Select((_, i) => all[(i + rank) % all.Length])];
        return system.Rewrite(
            (part, inner) =>
                part is Network network
                    ? Block.Network(network.Source, network.Sink, Mixed(network.Links.Zip(inner).ToArray()))
                    : SystemCases.Over(part, Mixed(inner)));
    }

    private static Block AsFaultTree(Block system) =>
        system.Rewrite(
            (part, inner) =>
                part switch
                {
                    AtLeast { K: 1 } => FaultTree.And(inner),
                    AtLeast vote when vote.K == inner.Length => FaultTree.Or(inner),
                    AtLeast vote => FaultTree.AtLeast(inner.Length - vote.K + 1, inner),
                    _ => SystemCases.Over(part, inner),
                });

    private static IEnumerable<string> Features(Block system) =>
        [
            Folds
                .Parts(system.Structure)
                .SelectMany(part => part.Parts)
                .OfType<Unit>()
                .CountBy(unit => unit.Name)
                .Any(uses => uses.Value > 1)
                ? "a repeated unit"
                : "",
            Folds.Units(system.Structure).Length > system.Components().Length ? "copies" : "",
            Folds.Parts(system.Structure).Any(part => part is Network) ? "a network" : "",
            system.Unreliability().Nominal() is > 0 and < 1e-12 ? "a chance below 1e-12" : "",
        ];
}
