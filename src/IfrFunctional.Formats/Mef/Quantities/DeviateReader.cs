using IfrFunctional.Core.Expressions;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Mef.Files;

namespace IfrFunctional.Formats.Mef.Quantities;

/// <summary>Gives each random deviate of a model its range.</summary>
internal sealed class DeviateReader(ModelOptions options, Remarks remarks)
{
    /// <summary>For an error that a deviate's range has a part in.</summary>
    public static readonly string Advice = $"A random deviate gives it a range; {Remedy.Deviates.With("mean")} takes each at its mean.";

    private const double UsualShare = 0.9;

    private bool hasRead;

    /// <summary>The central share of each deviate that its range spans; null where no deviate has a range.</summary>
    public double? Share => hasRead && !options.DeviatesAtMeans ? options.Deviates ?? UsualShare : null;

    public bool AreAtMeans => hasRead && options.DeviatesAtMeans;

    /// <summary>How the deviates were read; null if there are none.</summary>
    public string? Note =>
        Share is { } share
            ? $"Each random deviate is the triangle of its {(options.Deviates is null ? "mean" : "median")} and its central {NumberText.Rounded(100 * share, 10)}% interval."
        : AreAtMeans ? "Each random deviate counts as its mean, so no range shows its uncertainty."
        : null;

    /// <summary>A deviate as a number of this name. The owner is the definition that it stands in.</summary>
    public Expression Read(Expression deviate, Element source, Definition? owner, string name)
    {
        hasRead = true;
        if (source.Tag == "histogram")
            deviate = Histogram(deviate, source, owner);
        return options.DeviatesAtMeans ? deviate
            : options.Deviates is { } share ? deviate.AsTriangle(share, name)
            : deviate.AsTriangleAtMean(UsualShare, name);
    }

    // In §5.4 of the format a bin holds an upper bound and a value. SCRAM reads a weight there.
    private Expression Histogram(Expression ofValues, Element source, Definition? owner)
    {
        var ofWeights = ofValues.WithHistogramWeights();
        if (options.Histograms is { } bins)
            return bins == HistogramBins.Weights ? ofWeights : ofValues;

        var isProbability = owner is { Kind: Kind.BasicEvent } && owner.Element.Children[0] == source;
        bool Fits(Expression reading) =>
            reading.Fault is null && (!isProbability || reading.Constant is null or (>= 0 and <= 1));
        if (Fits(ofValues) && Fits(ofWeights))
        {
            remarks.Refuse(
                source,
                $"this histogram has the mean {Mean(ofValues)} if its bins hold values, as the format says, and {Mean(ofWeights)} if they hold weights, as in SCRAM; choose with {Remedy.Histograms.With("values")} or {Remedy.Histograms.With("weights")}.");
        }

        return Fits(ofWeights) && !Fits(ofValues) ? ofWeights : ofValues;
    }

    private static string Mean(Expression deviate) =>
        deviate.Constant is { } mean ? NumberText.Rounded(mean, 6) : deviate.ToString();
}
