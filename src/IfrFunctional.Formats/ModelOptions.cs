using IfrFunctional.Core;

namespace IfrFunctional.Formats;

/// <summary>How to read a model.</summary>
public record ModelOptions
{
    /// <summary>
    /// Values in place of those of the model and its tables, as text that a model file could hold. A name is a
    /// parameter's, or that of a component's value, such as <c>pump.rate</c> or <c>pump.count</c>. Of two for one name
    /// the later wins.
    /// </summary>
    public IReadOnlyList<KeyValuePair<string, string>> Set { get; init => field = ValueList.Of(value); } =
        ValueList.Of<KeyValuePair<string, string>>([]);

    /// <summary>
    /// Events that are known to have occurred at the time that is asked for: components or blocks that have failed.
    /// Chances of working or of failing are then posteriors, and whatever cannot take evidence is refused.
    /// </summary>
    public IReadOnlyList<string> Given { get; init => field = ValueList.Of(value); } = ValueList.Of<string>([]);

    /// <summary>Events that are known not to have occurred by then.</summary>
    public IReadOnlyList<string> GivenNot { get; init => field = ValueList.Of(value); } = ValueList.Of<string>([]);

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
    /// that central interval. With null it is that of its mean and its central 90%.
    /// </summary>
    public double? Deviates { get; init; }

    /// <summary>For Open-PSA: each random deviate is its mean alone, with no range.</summary>
    public bool DeviatesAtMeans { get; init; }

    /// <summary>For Open-PSA: what a histogram's bins hold. With null, one that may hold either is refused.</summary>
    public HistogramBins? Histograms { get; init; }

    /// <summary>For Open-PSA: folders besides the model's own that it may include files from.</summary>
    public IReadOnlyList<string> IncludeFrom { get; init => field = ValueList.Of(value); } = ValueList.Of<string>([]);

    internal bool AreForOpenPsa => Sequences || Deviates is not null || DeviatesAtMeans || Histograms is not null;

    /// <summary>Where a path that the user or the model has written is on the disk.</summary>
    internal Func<string, string> Locate { get; init; } = path => path;

    /// <summary>
    /// True to accept counts and choices that are not fixed. The model is then only one of its designs.
    /// </summary>
    internal bool MayBeOpen { get; init; }

    /// <summary>
    /// Reads a file that the model includes. A model that is given as text has none, and so reaches no file.
    /// </summary>
    internal Func<string, byte[]>? Include { get; init; }
}
