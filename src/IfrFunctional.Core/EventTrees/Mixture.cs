using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.EventTrees;

/// <summary>
/// For crisp frequencies, Σ fᵢ·Qᵢ is (Σ fᵢ) × the chance of one event: draw a scenario by its share of the frequencies,
/// and see whether it leads to the outcome. Every measure of a single structure then serves the sum.
/// </summary>
/// <param name="Total">Σ fᵢ.</param>
/// <param name="System">That one event, in which each draw is a unit.</param>
internal sealed record Mixture(double Total, CompiledSystem System)
{
    // No file and no message can hold this character, so no component of a user's has it.
    private const string DrawMark = "\0";

    /// <summary>The mixture at the frequencies' nominal values.</summary>
    public static Validation<Problem, Mixture> Of(ImmutableArray<Scenario> scenarios, SolveOptions options)
    {
        List<(double Frequency, Structure Event)> level =
        [
            .. scenarios.Select(each => (Cuts.Nominal(each.Frequency), each.Event)),
        ];
        var draws = 0;
        (double, Structure) Drawn((double Frequency, Structure Event)[] pair)
        {
            if (pair is not [var first, var second])
                return pair[0];
            var (rare, common) = first.Frequency <= second.Frequency ? (first, second) : (second, first);
            var total = rare.Frequency + common.Frequency;
            var share = Trapezoidal.Point(WithComplement.Of(total == 0 ? 0 : rare.Frequency / total));
            var draw = new Structures.Unit(
                new Component(DrawMark + draws++, FixedProbability.OfUnreliability(share).Value()),
                "");
            return (total, Forks.Of(draw, ifWorks: common.Event, ifFails: rare.Event));
        }

        // Drawing between halves keeps the structure shallow.
        while (level.Count > 1)
            level = [.. level.Chunk(2).Select(Drawn)];
        return CompiledSystem.Compile(level[0].Event, options).Map(system => new Mixture(level[0].Frequency, system));
    }
}
