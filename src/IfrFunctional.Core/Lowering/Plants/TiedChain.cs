using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Structures;
using LanguageExt;
using IfrFunctional.Core.Engine.Numerics.NonNegative;

namespace IfrFunctional.Core.Lowering.Plants;

/// <summary>A module with tied units as one chain.</summary>
internal sealed record TiedChain : ChainBehaviour
{
    private readonly Governed origin;
    private readonly StateChances solution;

    public TiedChain(Governed origin, ModuleInputs inputs, Chain chain, StateChances solution)
        : base([.. inputs.All.Select(input => input.Value)], chain, inputs.Effects)
    {
        (this.origin, this.solution) = (origin, solution);
        ParameterNames = [.. inputs.All.Select(input => input.Name)];
    }

    public override ImmutableArray<string> ParameterNames { get; }

    public bool Equals(TiedChain? other) => base.Equals(other) && origin.Equals(other.origin);

    public override int GetHashCode() => base.GetHashCode();

    public override string ToString() => FormattableString.Invariant($"a chain of {States} states");

    // A chance that is too faint for a double needs the wider arithmetic of the general path.
    internal override Chances<T> ChancesAt<T>(Real time, ReadOnlySpan<WithComplement<T>> inputs) =>
        Calculations.AsNumbers(inputs) is { } numbers
        && solution.Of(Chain.Works, (double)time, numbers) is { Works: > Calculations.Faint } found
            ? new(found.Works, found.Fails)
            : base.ChancesAt(time, inputs);

    // A spread widens the units that it is made of, before they are lowered.
    internal override Validation<Problem, Behaviour> Widened(Widen widen) => this;
}
