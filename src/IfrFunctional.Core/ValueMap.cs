using System.Collections.ObjectModel;

namespace IfrFunctional.Core;

/// <summary>An immutable dictionary by names, which equals any other with the same entries.</summary>
internal sealed class ValueMap<T>(IEnumerable<KeyValuePair<string, T>> entries)
    : ReadOnlyDictionary<string, T>(entries.ToDictionary())
{
    public override bool Equals(object? obj) =>
        obj is ValueMap<T> other && Count == other.Count && !this.Except(other).Any();

    public override int GetHashCode() => Count;
}
