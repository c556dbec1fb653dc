using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.EventTrees;

/// <summary>One term of the sum.</summary>
/// <param name="Frequency">The place of its frequency among the inputs.</param>
/// <param name="Event">What leads to the outcome.</param>
/// <param name="Chances">The place among the inputs of each component's chance of working.</param>
/// <param name="IsSubtracted">True in the second half of a difference, such as Birnbaum's measure.</param>
internal sealed record Term(int Frequency, CompiledSystem Event, ImmutableArray<int> Chances, bool IsSubtracted);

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
            var onSum = term.IsSubtracted ? Effect.Lowers : Effect.Raises;
            var reliability = new Reliability(term.Event, options);
            effects[term.Frequency] = effects[term.Frequency].Plus(onSum);
            foreach (var (component, input) in term.Chances.Index())
            {
                effects[input] = effects[input].Plus(reliability.EffectOf(component).Reversed().Then(onSum));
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

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var point = inputs.ToArray();
        T sum = 0;
        foreach (var term in terms)
        {
            Chances<T>[] components = [.. term.Chances.Select(input => Complements.AsChances(point[input]))];
            var leadsThere = Reliability.OfSystem(term.Event, components).Fails;
            var frequency = point[term.Frequency].Value * leadsThere;
            sum = term.IsSubtracted ? sum - frequency : sum + frequency;
        }

        return Complements.Of(sum);
    }

    public Effect EffectOf(int input) => effects[input];

    // Letting each term take values of its own can only widen the range.
    WithComplement? IHasBound.Bound(Cut[] box, End end, long work) =>
        WithComplement.Of(
            terms.Sum(term =>
            {
                var own = term.IsSubtracted ? end.Opposite() : end;
                var working = SideBySide.OverBox(term.Event, [.. term.Chances.Select(input => box[input])], options);
                var frequency = box[term.Frequency].At(own).Value * working.Complement().At(own).Value;
                return term.IsSubtracted ? -frequency : frequency;
            }));
}
