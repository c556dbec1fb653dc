using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Analysis.Accelerators;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using LanguageExt;

namespace IfrFunctional.Core.EventTrees;

/// <summary>One term of the sum.</summary>
/// <param name="Frequency">The place of its frequency among the inputs.</param>
/// <param name="Event">What leads to the outcome.</param>
/// <param name="Chances">The place among the inputs of each component's chance of working.</param>
internal sealed record Term(int Frequency, CompiledSystem Event, ImmutableArray<int> Chances);

/// <summary>
/// F = Σ fᵢ·Qᵢ, where fᵢ is the frequency of an initiating event and Qᵢ the chance that it leads to the outcome.
/// A component is one input to all terms, so the sum is taken before its range is: the sum of the terms' ranges would
/// be too wide.
/// </summary>
internal sealed class OutcomeFrequency : IMeasure, IHasBound
{
    private readonly ImmutableArray<Term> terms;
    private readonly SolveOptions options;
    private readonly Effect[] effects;

    public OutcomeFrequency(ImmutableArray<Term> terms, int inputs, SolveOptions options)
    {
        this.terms = terms;
        this.options = options;
        effects = new Effect[inputs];
        Array.Fill(effects, Effect.None);

        var isStraight = Array.ConvertAll(effects, _ => true);
        foreach (var term in terms)
        {
            var reliability = new Reliability(term.Event, options);
            effects[term.Frequency] = Effect.Raises;
            foreach (var (component, input) in term.Chances.Index())
            {
                effects[input] = effects[input].Plus(reliability.EffectOf(component).Reversed());
                isStraight[input] &= term.Event.UnitCounts[component] == 1;
            }
        }

        // Each term is a straight line in a single unit's chance, and so is their sum.
        for (var input = 0; input < inputs; input++)
        {
            effects[input] =
                isStraight[input] && !effects[input].HasOneDirection() ? Effect.RaisesOrLowers : effects[input];
        }
    }

    /// <summary>
    /// The frequency at a time, which is infinite for the steady state.
    /// Its inputs are each scenario's frequency, and then each component's chance of working.
    /// </summary>
    public static Validation<Problem, Number> Of(CompiledOutcome outcome, double time, SolveOptions options) =>
        All(outcome.Events.Select(system => system.ChancesAt(time, options)))
            .Map(chances =>
            {
                var components = new OrderedDictionary<string, Number>();
                int PlaceOf(Structures.Component component, Number chance)
                {
                    components.TryAdd(component.Name, chance);
                    return outcome.Scenarios.Length + components.IndexOf(component.Name);
                }

                Term TermOf(CompiledSystem system, int i) => new(i, system, [.. system.Components.Zip(chances[i], PlaceOf)]);
                ImmutableArray<Term> terms = [.. outcome.Events.Select(TermOf)];
                ImmutableArray<Number> inputs = [.. outcome.Scenarios.Select(each => each.Frequency), .. components.Values];
                return ExtensionPrinciple.Apply(new OutcomeFrequency(terms, inputs.Length, options), inputs, options);
            });

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var point = inputs.ToArray();
        T sum = 0;
        foreach (var term in terms)
        {
            Chances<T>[] components = [.. term.Chances.Select(input => Complements.AsChances(point[input]))];
            var leadsThere = Reliability.OfSystem(term.Event, components).Fails;
            sum += point[term.Frequency].Value * leadsThere;
        }

        return Complements.Of(sum);
    }

    public Effect EffectOf(int input) => effects[input];

    // Letting each term take values of its own can only widen the range.
    WithComplement? IHasBound.Bound(Cut[] box, End end, long work) =>
        WithComplement.Of(
            terms.Sum(term =>
            {
                var working = SideBySide.OverBox(term.Event, [.. term.Chances.Select(input => box[input])], options);
                return box[term.Frequency].At(end).Value * working.Complement().At(end).Value;
            }));
}
