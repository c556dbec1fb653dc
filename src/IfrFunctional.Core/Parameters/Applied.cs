using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Parameters;

/// <summary>The fuzzy value of a crisp function at some numbers.</summary>
internal record Applied : Computed
{
    /// <summary>The rule finds the cuts. Those of <paramref name="prepared"/> are worked out before it runs.</summary>
    public Applied(
        IMeasure function,
        ImmutableArray<Number> operands,
        ImmutableArray<Number> prepared,
        Func<InputCuts, CutTable> rule)
        : base(HeightsOf(operands), operands.All(operand => operand.IsPlainSet), prepared, rule) =>
        (Function, Operands) = (function, operands);

    public IMeasure Function { get; }

    public ImmutableArray<Number> Operands { get; }

    public virtual bool Equals(Applied? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => base.GetHashCode();
}
