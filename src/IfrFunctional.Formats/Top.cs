using IfrFunctional.Core.EventTrees;

namespace IfrFunctional.Formats;

/// <summary>A part of a model that is analysed as a whole.</summary>
/// <param name="Name">The part's name, or null for the whole of a model file.</param>
/// <param name="Block">
/// The part. For an <see cref="Outcome"/> it is that outcome's <see cref="Outcome.Event"/>, which has no measures.
/// </param>
public sealed record Top(string? Name, Block Block)
{
    /// <summary>
    /// The sum that is analysed in place of the block, if there is one: an outcome of event trees, an Open-PSA
    /// sequence, or a mean over the phases of an alignment.
    /// </summary>
    public Outcome? Outcome { get; private init; }

    /// <summary>What that sum is: a frequency, a probability or an unreliability.</summary>
    internal Measure? SumMeasure { get; private init; }

    /// <summary>
    /// A spread widens each probability of an Open-PSA model at each time, which leaves no lifetimes.
    /// Measures that need them take this twin, in which it has widened the rates.
    /// </summary>
    internal Top? WithWideRates { get; init; }

    /// <summary>The blocks that it is made of.</summary>
    internal IEnumerable<Block> Blocks => Outcome?.Scenarios.Select(scenario => new Block(scenario.Event)) ?? [Block];

    /// <summary>True where it holds a tested unit, or is an outcome of a tree that does.</summary>
    internal bool IsTested =>
        Outcome?.Scenarios.Any(scenario => scenario.InTestedTree) == true
        || Core.Maintenance.Upkeep.LongestTestInterval(Block.Structure) is not null;

    internal static Top Of(Outcome outcome, Measure measure) =>
        new(outcome.Name, outcome.Event) { Outcome = outcome, SumMeasure = measure };

    /// <summary>The same top over other blocks, and for an outcome of event trees with other frequencies.</summary>
    internal Top With(Func<Block, Block> block, Func<FuzzyNumber, FuzzyNumber> frequency)
    {
        if (Outcome is null)
            return this with { Block = block(Block) };

        Scenario Changed(Scenario old) =>
            Scenario
                .Create(
                    old.Name,
                    SumMeasure == Measure.Frequency && old.Trigger is null ? frequency(new(old.Frequency)).Number : old.Frequency,
                    block(new(old.Event)).Structure)
                .Match(
                    scenario => scenario with { InTestedTree = old.InTestedTree, Trigger = old.Trigger },
                    problems => throw new IfrException(problems));
        return Of(new(Outcome.Name, Outcome.Scenarios.Select(Changed)), SumMeasure!.Value);
    }
}
