namespace IfrFunctional.Formats;

/// <summary>What the second number in each bin of an Open-PSA histogram is. Tools differ.</summary>
public enum HistogramBins
{
    /// <summary>The value within that bin, as the format says.</summary>
    Values,

    /// <summary>The weight of that bin, as SCRAM reads it.</summary>
    Weights,
}
