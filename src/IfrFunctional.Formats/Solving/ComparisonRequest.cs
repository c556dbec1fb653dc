using IfrFunctional.Core;

namespace IfrFunctional.Formats;

/// <summary>How two designs differ, and what they are compared by.</summary>
public sealed record ComparisonRequest
{
    /// <summary>Settings for the first design alone, as <see cref="ModelOptions.Set"/> takes them.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> First { get; init => field = ValueList.Of(value); } =
        ValueList.Of<KeyValuePair<string, string>>([]);

    /// <summary>Those for the second design alone.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Second { get; init => field = ValueList.Of(value); } =
        ValueList.Of<KeyValuePair<string, string>>([]);

    /// <summary>The measure, its time and the cut. A target, a budget or judging by nominal values is refused.</summary>
    public DesignRequest By { get; init; } = new();

    /// <summary>N, to cut the difference at the levels i/(N − 1) and list those cuts; null for the supports alone.</summary>
    public int? Levels { get; init; }
}
