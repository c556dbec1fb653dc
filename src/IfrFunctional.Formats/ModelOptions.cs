using IfrFunctional.Core;

namespace IfrFunctional.Formats;

/// <summary>How to read a model.</summary>
public sealed record ModelOptions
{
    /// <summary>
    /// Values in place of those of the model and its tables, as text that a model file could hold. A name is a
    /// parameter's, or that of a component's value, such as <c>pump.rate</c> or <c>pump.count</c>. Of two for one name
    /// the later wins.
    /// </summary>
    public IReadOnlyList<KeyValuePair<string, string>> Set { get; init => field = ValueList.Of(value); } =
        ValueList.Of<KeyValuePair<string, string>>([]);

    /// <summary>
    /// The unit of the bare times and rates, such as <c>h</c> or <c>yr</c>, for a model that names none itself.
    /// </summary>
    public string? TimeUnit { get; init; }

    /// <summary>
    /// For Open-PSA: analyse the sequences of the event trees in place of the top gates.
    /// A file with no gate always does.
    /// </summary>
    public bool Sequences { get; init; }

    /// <summary>
    /// For Open-PSA: a confidence such as 0.9, to read each random deviate as the triangular number of its median and
    /// that central interval. With null a deviate counts as its mean.
    /// </summary>
    public double? Deviates { get; init; }

    /// <summary>
    /// True to accept counts and choices that are not fixed. The model is then only one of its designs.
    /// </summary>
    internal bool MayBeOpen { get; init; }

    /// <summary>
    /// Reads a file that the model includes. A model that is given as text has none, and so reaches no file.
    /// </summary>
    internal Func<string, byte[]>? Include { get; init; }
}
