using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes.Maintained;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Analysis.Maintained;

/// <summary>The mean time for which independent blocks all work, where each is a chain.</summary>
internal sealed class MeanTimeInSeries : IMeasure, IIsWorthAProof
{
    private readonly ComponentInputs blocks;
    private readonly ImmutableArray<SeriesPart> parts;
    private readonly double? age;
    private readonly TimeInSeries mean;

    private MeanTimeInSeries(ImmutableArray<UntilFirstFailure> working, UntilFirstFailure? awaited, double? age)
    {
        ImmutableArray<UntilFirstFailure> all = awaited is null ? working : working.Add(awaited);
        blocks = new([.. all]);
        parts = [.. all.Select((block, i) => new SeriesPart(block.Chain, blocks.PlacesOf(i), IsAwaited: i == working.Length))];
        (this.age, mean) = (age, new(parts, age));
    }

    /// <summary>Their mean life, or their mean remaining life after an age.</summary>
    public static Number Of(ImmutableArray<UntilFirstFailure> blocks, double? age, SolveOptions options) =>
        new MeanTimeInSeries(blocks, awaited: null, age).Range(options);

    /// <summary>The mean life that one more block in series takes from them: the time for which they outlive it.</summary>
    public static Number LostTo(UntilFirstFailure added, ImmutableArray<UntilFirstFailure> blocks, SolveOptions options) =>
        new MeanTimeInSeries(blocks, awaited: added, age: null).Range(options);

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T> => Complements.Of(mean.Run(inputs)[0]);

    /// <summary>A better unit can keep a system alive, at its age, in a state that is about to fail.</summary>
    public Effect EffectOf(int input) =>
        age is not null ? Effect.Unknown
        : parts[blocks.ComponentOf(input)].IsAwaited ? blocks.EffectOnUnit(input).Reversed()
        : blocks.EffectOnUnit(input);

    private Number Range(SolveOptions options) => ExtensionPrinciple.Apply(this, blocks.Numbers, options);
}
