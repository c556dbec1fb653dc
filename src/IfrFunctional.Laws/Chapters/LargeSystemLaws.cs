using IfrFunctional.Core.Structures;
using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;
using static IfrFunctional.Laws.Cases.Arbitraries;

namespace IfrFunctional.Laws.Chapters;

/// <summary>Systems that are wide, large or tangled, and memory that is short.</summary>
internal static class LargeSystemLaws
{
    /// <summary>Gates of up to 300 parts.</summary>
    public static Law WideGateCountsEveryPart { get; } =
        new Claim(
            "A gate of any width works as often as enough of its independent parts do.",
            "R = Σ P(exactly j parts work), for j ≥ k")
        {
            Cost = 3,
        }.ForAll(LargeSystems.Wide, Depths, (drawn, depth) => FollowsFromConditioning(drawn.System, depth));

    /// <summary>Trees of up to 200 units.</summary>
    public static Law LargeSystemFollowsFromConditioning { get; } =
        new Claim(
            "A large coherent system is the mean, over the states of its repeated units, of a system of independent parts.",
            "R = Σ P(s)·R(system | s)")
        {
            Cost = 5,
        }.ForAll(LargeSystems.Coherent, Depths, (drawn, depth) => FollowsFromConditioning(drawn.System, depth));

    /// <summary>Crisp trees of up to 200 units.</summary>
    public static Law LargeTreeFollowsFromConditioning { get; } =
        new Claim("So is a large tree with NOT and XOR.", "Q = Σ P(s)·Q(tree | s)") { Cost = 5 }.ForAll(
            LargeSystems.Negated,
            drawn => FollowsFromConditioning(drawn.System, new(true, 1)));

    /// <summary>Dozens of gates over up to eleven units.</summary>
    public static Law TangledTreeAgreesWithListingAllStates { get; } =
        new Claim(
            "However its gates share units and each other, a tree works with the sum of the chances of its working states.",
            "R = Σ φ(x)·P(x)").ForAll(
            LargeSystems.Tangled(isCoherent: false, isFuzzy: false),
            LargeSystems.Tangled(isCoherent: true, isFuzzy: true),
            (tree, system) =>
            {
                foreach (var block in new[] { tree.System, system.System })
                {
                    var box = new Box(block, Level.Alpha(0));
                    Tolerance.Chance.Equal(
                        "the reliability",
                        block.Reliability().AlphaCut(0),
                        box.At(0).Works(),
                        box.At(1).Works());
                }
            });

    /// <summary>The budget is raised from 1 MB until it is just enough, so the garbage has to be collected.</summary>
    public static Law ShortMemoryChangesNoResult { get; } =
        new Claim(
            "With little memory a coherent system gets a marked enclosure of the result that it has with plenty, and with just enough that result.",
            "attained ⊆ R ⊆ R(memory m)")
        {
            Cost = 100,
        }.ForAll(LargeSystems.Dense, drawn =>
        {
            var expected = drawn.System.Reliability().AlphaCut(0);
            var found = WithMemory(drawn.System.Structure, megabytes: 1);
            for (var megabytes = 2; !found.IsExact; megabytes++)
            {
                Tolerance.Chance.AtMost("the enclosure's lower end", found.Lower, expected.Lower);
                Tolerance.Chance.AtMost("the exact upper end", expected.Upper, found.Upper);
                if (!found.Attained.IsEmpty)
                {
                    Tolerance.Chance.AtMost("the exact lower end", expected.Lower, found.Attained.Lower);
                    Tolerance.Chance.AtMost("the attained upper end", found.Attained.Upper, expected.Upper);
                }

                found = WithMemory(drawn.System.Structure, megabytes);
            }

            Tolerance.Chance.Equal("the reliability with the least memory", found, expected);
        });

    internal static Law[] All =>
        [
            WideGateCountsEveryPart,
            LargeSystemFollowsFromConditioning,
            LargeTreeFollowsFromConditioning,
            TangledTreeAgreesWithListingAllStates,
            ShortMemoryChangesNoResult,
        ];

    private static void FollowsFromConditioning(Block system, Depth depth)
    {
        var reliability = system.Reliability();
        var level = depth.In(reliability);
        Cut CutOf(Unit unit) => new FuzzyNumber(unit.Component.Behaviour.Parameters[0]).At(level);
        var worst = Conditioning.Of(system, unit => Chance.Lower(CutOf(unit)));
        var best = Conditioning.Of(system, unit => Chance.Upper(CutOf(unit)));
        Tolerance.Chance.Equal("the reliability", reliability.At(level), worst, best);
    }

    private static Cut WithMemory(Structure structure, int megabytes) =>
        new Block(structure).Reliability(options: new() { MemoryMegabytes = megabytes }).AlphaCut(0);
}
