using IfrFunctional.Core.Structures;
using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;
using static IfrFunctional.Laws.Cases.Arbitraries;

namespace IfrFunctional.Laws.Chapters;

/// <summary>Event trees whose barriers are parts of one fault tree, and so share units.</summary>
internal static class EventTreeLaws
{
    private static readonly string[] Names = ["safe", "harm", "loss"];

    private static readonly Arbitrary<FuzzyNumber[]> Frequencies = Generators.Numbers(new(1e-3, 10)).Many(1, 3);

    /// <summary>Against a walk of every tree in every state, with crisp frequencies and with fuzzy ones.</summary>
    public static Law OutcomeSpansItsCorners { get; } =
        new Claim(
            "The cut of an outcome's frequency is the range of its sum over all trees and paths, which for single units is reached at corners.",
            "F[α] = range of Σ fᵢ·P(tree i ends in the outcome)")
        {
            Cost = 10,
        }.ForAll(Systems.Trees.FuzzyIn(3), Frequencies, Places, Depths, (system, frequencies, choices, depth) =>
        {
            var trees = Trees(
                system,
                choices[0] < 0.5 ? frequencies : [.. frequencies.Select(each => FuzzyNumber.Crisp(each.Nominal()))],
                choices);
            var outcome = EventTree.Outcomes(trees)[0];
            var level = depth.In(trees.Aggregate(system.Reliability(), (all, tree) => all + tree.Frequency));
            var box = new Box(system, level);
            var walk = new PathWalk(box.States);
            var chances = box
                .Corners.Select(corner =>
                    trees
                        .Select(tree => walk.ChanceOf(tree.Start.Branching, outcome.Name, box.At(corner).Units(0)))
                        .ToArray())
                .ToArray();

            var least = chances.Min(ofTrees =>
                trees.Zip(ofTrees, (tree, chance) => tree.Frequency.At(level).Lower * chance).Sum());
            var greatest = chances.Max(ofTrees =>
                trees.Zip(ofTrees, (tree, chance) => tree.Frequency.At(level).Upper * chance).Sum());

            return Law.Equal(outcome.Frequency().At(level), (least, greatest), Tolerance.Search);
        });

    /// <summary>Every demand ends somewhere, and in one place only.</summary>
    public static Law OutcomesShareOutTheFrequencies { get; } =
        new Claim(
            "At the nominal values, the frequencies of all outcomes add up to those of the initiating events.",
            "Σ F(outcome) = Σ fᵢ")
        {
            Cost = 3,
        }.ForAll(Systems.Trees, Frequencies, Places, (system, frequencies, choices) =>
        {
            var outcomes = EventTree.Outcomes(Trees(system, frequencies, choices));
            var ending = outcomes.Sum(outcome => outcome.Frequency().Nominal());
            return Law.Equal(ending, frequencies.Sum(frequency => frequency.Nominal()), new(1e-12));
        });

    /// <summary>Against the walk with one unit failed, and with it working.</summary>
    public static Law OutcomeImportanceFollowsItsDefinition { get; } =
        new Claim(
            "For an outcome, Birnbaum's measure of a unit is the frequency with that unit failed, minus the frequency with it working.",
            "B = F₁ − F₀; RAW = F₁/F")
        {
            Cost = 5,
        }.ForAll(Systems.Trees.FuzzyIn(0), Frequencies, Places, (system, frequencies, choices) =>
        {
            var trees = Trees(system, frequencies, choices);
            var outcome = EventTree.Outcomes(trees)[0];
            var box = new Box(system, Level.Alpha(0));
            var (walk, units) = (new PathWalk(box.States), box.At().Units(0));
            double Frequency(Chance[] chances) =>
                trees.Sum(tree =>
                    tree.Frequency.Nominal() * walk.ChanceOf(tree.Start.Branching, outcome.Name, chances));

            foreach (var unit in Frequency(units) > 0 ? outcome.Importance() : [])
            {
                var i = Array.FindIndex(box.States.Units, known => known.Name == unit.Unit);
                var ifFailed = Frequency([.. units[..i], new(0, 1), .. units[(i + 1)..]]);
                var ifWorks = Frequency([.. units[..i], new(1, 0), .. units[(i + 1)..]]);
                var tolerance = new Tolerance(0, 1e-11 * (ifFailed + ifWorks));
                tolerance.Equal($"Birnbaum's measure of {unit.Unit}", unit.Birnbaum, ifFailed - ifWorks);
                tolerance.Equal(
                    $"the nominal value of its fuzzy form",
                    outcome.Birnbaum(unit.Unit).Nominal(),
                    ifFailed - ifWorks);
                new Tolerance(1e-11).Equal(
                    $"the achievement worth of {unit.Unit}",
                    unit.RiskAchievementWorth,
                    ifFailed / Frequency(units));
            }
        });

    /// <summary>The laws of this chapter.</summary>
    public static IReadOnlyList<Law> All { get; } =
    [OutcomeSpansItsCorners, OutcomesShareOutTheFrequencies, OutcomeImportanceFollowsItsDefinition];

    // The choices pick each barrier and each outcome in turn.
    private static EventTree[] Trees(Block system, FuzzyNumber[] frequencies, double[] choices)
    {
        Block[] barriers = [.. Folds.Parts(system.Structure).Select(part => new Block(part))];
        var turn = 0;
        int Pick(int count) => ((int)(1000 * choices[turn % choices.Length]) + (turn * turn++)) % count;
        Branch Grow(int depth) =>
            depth == 0 || (depth < 3 && Pick(4) == 0)
                ? Names[Pick(Names.Length)]
                : Branch.Ask(barriers[Pick(barriers.Length)], Grow(depth - 1), Grow(depth - 1));
        return [.. frequencies.Select((frequency, i) => new EventTree($"tree {i}", frequency, Grow(3)))];
    }
}
