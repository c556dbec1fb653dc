namespace IfrFunctional;

public sealed partial class Block : IEquatable<Block>
{
    /// <summary>Whether two blocks are built alike, in the same order, from equal components.</summary>
    public static bool operator ==(Block? left, Block? right) => Equals(left, right);

    /// <summary>The opposite of equality.</summary>
    public static bool operator !=(Block? left, Block? right) => !Equals(left, right);

    /// <inheritdoc/>
    public bool Equals(Block? other) => Structure.Equals(other?.Structure);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Block);

    /// <inheritdoc/>
    public override int GetHashCode() => Structure.GetHashCode();
}
