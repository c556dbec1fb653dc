using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Lifetimes.Maintained;

/// <summary>
/// A coherent block whose parts are repaired, seen as one unit that fails for good when the block first does.
/// </summary>
internal sealed record UntilFirstFailure : ChainBehaviour
{
    public UntilFirstFailure(ImmutableArray<Number> inputs, Chain chain, ImmutableArray<Effect> effects)
        : base(inputs, chain, effects) { }

    public bool Equals(UntilFirstFailure? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => base.GetHashCode();

    public override string ToString() => "a block with repair, until it first fails";

    internal override Validation<Problem, Behaviour> Widened(Widen widen) => this;
}
