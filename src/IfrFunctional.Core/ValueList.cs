using System.Collections;

namespace IfrFunctional.Core;

/// <summary>Lists that are values, so that a record which holds one compares by its items.</summary>
internal static class ValueList
{
    /// <summary>An immutable copy, which equals any other of the same items in order. Null gives no items.</summary>
    public static IReadOnlyList<T> Of<T>(IEnumerable<T>? items) => items as Items<T> ?? new([.. items ?? []]);

    private sealed class Items<T>(T[] items) : IReadOnlyList<T>
    {
        public int Count => items.Length;

        public T this[int index] => items[index];

        public IEnumerator<T> GetEnumerator() => items.AsEnumerable().GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        public override bool Equals(object? obj) => obj is Items<T> other && items.SequenceEqual(other);

        public override int GetHashCode() => items.Aggregate(Count, HashCode.Combine);

        public override string ToString() => $"[{string.Join(", ", items)}]";
    }
}
