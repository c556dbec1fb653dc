using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Lifetimes;

/// <summary>The chance that one unit works at a time, for a unit that is slow to bound.</summary>
internal sealed record CostlyChance(Behaviour Unit, double Time) : IMeasure, IIsWorthAProof, IHasPulls
{
    public bool IsProbability => true;

    private RecalledFormula Earlier => field ??= new(new UnitChance(Unit, Time));

    public bool Equals(CostlyChance? other) => (Unit, Time) == (other?.Unit, other?.Time);

    public override int GetHashCode() => HashCode.Combine(Unit, Time);

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T> => T.Recall(Earlier, inputs) ?? Complements.Of(Unit.ChancesAt(Time, inputs));

    public Effect EffectOf(int input) => Unit.EffectOf(input);

    /// <summary>Directions that hold everywhere come first, and only a chain has others.</summary>
    public Pulls? PullsOver(WithComplement<Gradient>[] inputs)
    {
        var everywhere = Array.ConvertAll(CornerProof.SlopesOf(0), Effects.OfSlope);
        foreach (var (place, input) in inputs.Index().Where(input => !Gradient.IsNumber(input.Item.Value)))
        {
            foreach (var (variable, slope) in CornerProof.SlopesOf(input.Value).Index())
                everywhere[variable] = everywhere[variable].Plus(Effects.OfSlope(slope).Then(EffectOf(place)));
        }

        if (everywhere.All(Effects.HasOneDirection))
            return _ => everywhere;
        return Unit.AsChain is { } chain ? ChainPulls.Over(chain, Time, inputs) : null;
    }
}
