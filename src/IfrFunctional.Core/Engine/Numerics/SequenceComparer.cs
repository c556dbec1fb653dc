using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>Compares arrays by their contents.</summary>
internal sealed class SequenceComparer<T> : IEqualityComparer<T[]>
    where T : struct, IEquatable<T>
{
    public static SequenceComparer<T> Instance { get; } = new();

    public bool Equals(T[]? x, T[]? y) => x.AsSpan().SequenceEqual(y);

    public int GetHashCode(T[] values)
    {
        var hash = default(HashCode);
        if (!RuntimeHelpers.IsReferenceOrContainsReferences<T>())
        {
            hash.AddBytes(MemoryMarshal.AsBytes(values.AsSpan()));
            return hash.ToHashCode();
        }

        foreach (var value in values)
            hash.Add(value);
        return hash.ToHashCode();
    }
}
