namespace IfrFunctional.Core.Structures;

/// <summary>
/// A priority AND fails when all its parts have, from left to right.
/// A priority OR fails when its first part does, unless another has already.
/// </summary>
public sealed record Priority : DynamicPart
{
    internal Priority(ImmutableArray<Structure> parts, bool isAnd, bool isStrict, Tag tag)
        : base(parts, tag) => (IsAnd, IsStrict) = (isAnd, isStrict);

    /// <summary>True for a priority AND, false for a priority OR.</summary>
    public bool IsAnd { get; }

    /// <summary>True where failures at one instant do not count as in order.</summary>
    public bool IsStrict { get; }

    internal override Structure Over(ImmutableArray<Structure> parts) => new Priority(parts, IsAnd, IsStrict, Tag);
}
