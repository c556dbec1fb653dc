namespace IfrFunctional.Formats.Tables;

/// <summary>What a column holds.</summary>
/// <param name="Field">
/// Which piece of a number, such as <c>lower</c>; or <c>name</c>, <c>count</c>, <c>status</c>, <c>remark</c> and the
/// like.
/// </param>
/// <param name="Quantity">The parameter that the header names, as <c>rate</c> in <c>rate lower</c>.</param>
/// <param name="Unit">The unit that the header names.</param>
internal sealed record Column(string Field, string? Quantity = null, string Unit = "")
{
    /// <summary>A column that cannot change a result, or that the user has left out.</summary>
    public static Column Unused { get; } = new("unused");

    /// <summary>
    /// The header without its unit, case and spaces. Some words mean what the other columns make them mean.
    /// </summary>
    public string Word { get; init; } = "";

    /// <summary>True when --column says what it is, so that nothing is guessed.</summary>
    public bool IsMapped { get; init; }

    /// <summary>False for the columns of words, which have no decimal mark and no unit.</summary>
    public bool HoldsNumbers =>
        Field
            is not (
                "distribution"
                or "quantity"
                or "unit"
                or "failure-mode"
                or "type"
                or "on-detection"
                or "status"
                or "censored"
                or "agreement"
                or "defuzzify"
                or "stated-result");

    /// <summary>True for the ages of field data.</summary>
    public bool IsAge => Field is "failure-time" or "suspension" or "last-inspected" or "entry";

    /// <summary>True for a number of units, whatever its header's brackets say.</summary>
    public bool IsCount => Field is "count" or "group" or "failed-count" or "survived-count";

    /// <summary>True for a header β, which is a Weibull's shape as well as the share of a common cause.</summary>
    public bool IsBeta => Word is "β" or "beta" && !IsMapped;
}
