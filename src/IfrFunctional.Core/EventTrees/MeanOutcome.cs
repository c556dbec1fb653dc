using IfrFunctional.Core.Analysis.Maintained;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using LanguageExt;

namespace IfrFunctional.Core.EventTrees;

/// <summary>
/// The mean frequency of an outcome with its inputs: each scenario's frequency, and then those of each component.
/// </summary>
/// <param name="Measure">The formula.</param>
/// <param name="Numbers">The inputs.</param>
internal sealed record MeanOutcome(IMeasure Measure, ImmutableArray<Number> Numbers)
{
    /// <summary>The mean from 0 to a time, or with no time in the long run.</summary>
    public static Validation<Problem, MeanOutcome> Of(CompiledOutcome outcome, double? time, SolveOptions options)
    {
        var events = outcome.Mixture is null
            ? Valid(outcome.Events)
            : CompiledOutcome.CompileAll(outcome.Scenarios.Select(scenario => scenario.Event), options);
        return from systems in events
               from means in All(systems.Select(system => MeanUnavailability.Of(system, "frequency", time, options)))
               select Of(outcome.Scenarios, means);
    }

    private static MeanOutcome Of(ImmutableArray<Scenario> scenarios, ImmutableArray<MeanUnavailability> means)
    {
        List<Number> inputs = [.. scenarios.Select(each => each.Frequency)];
        Dictionary<string, int> firstPlaces = [];
        IEnumerable<int> PlacesOf(Structures.Component component)
        {
            var own = component.Behaviour.Inputs;
            if (firstPlaces.TryAdd(component.Name, inputs.Count))
                inputs.AddRange(own);
            return Enumerable.Range(firstPlaces[component.Name], own.Length);
        }

        ImmutableArray<MeanTerm> terms =
        [
            .. means.Select((mean, i) => new MeanTerm(i, mean, [.. mean.System.Components.SelectMany(PlacesOf)])),
        ];
        return new(new MeanOutcomeFrequency(terms, inputs.Count), [.. inputs]);
    }
}

/// <summary>One term of the sum.</summary>
/// <param name="Frequency">The place of its frequency among the inputs.</param>
/// <param name="Chance">The mean chance that it leads to the outcome.</param>
/// <param name="Places">The place among the inputs of each input of that chance.</param>
internal sealed record MeanTerm(int Frequency, MeanUnavailability Chance, ImmutableArray<int> Places);

/// <summary>F = Σ fᵢ·(1/T)·∫₀^T Qᵢ(t) dt, since an initiating event is as likely at one moment as at another.</summary>
internal sealed class MeanOutcomeFrequency : IMeasure, IIsWorthAProof
{
    private readonly ImmutableArray<MeanTerm> terms;
    private readonly Effect[] effects;

    public MeanOutcomeFrequency(ImmutableArray<MeanTerm> terms, int inputs)
    {
        this.terms = terms;
        effects = [.. Enumerable.Repeat(Effect.None, inputs)];
        var isStraight = Array.ConvertAll(effects, _ => true);
        foreach (var (frequency, chance, places) in terms)
        {
            effects[frequency] = Effect.Raises;
            foreach (var (own, input) in places.Index())
            {
                effects[input] = effects[input].Plus(chance.EffectOf(own));
                isStraight[input] &= chance.IsStraightIn(own);
            }
        }

        // A sum of straight lines is a straight line.
        foreach (var input in Enumerable.Range(0, inputs).Where(input => !effects[input].HasOneDirection()))
            effects[input] = isStraight[input] ? Effect.RaisesOrLowers : Effect.Unknown;
    }

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var point = inputs.ToArray();
        T sum = 0;
        foreach (var (frequency, chance, places) in terms)
        {
            var leadsThere = ((IMeasure)chance).At<T>([.. places.Select(input => point[input])]).Value;
            sum += point[frequency].Value * leadsThere;
        }

        return Complements.Of(sum);
    }

    public Effect EffectOf(int input) => effects[input];
}
