namespace IfrFunctional.Formats;

/// <summary>The words that say whether a life ended in a failure.</summary>
internal static class LifeStatus
{
    private static readonly string[] Yes = ["1", "1.0", "yes", "y", "true"];
    private static readonly string[] No = ["0", "0.0", "no", "n", "false"];
    private static readonly string[] Failed = ["f", "failed", "failure", "fail", "uncensored", "exact"];
    private static readonly string[] Survived =
    [
        "s",
        "suspended",
        "suspension",
        "c",
        "censored",
        "rightcensored",
        "running",
        "survived",
        "working",
        "ok",
        "inservice",
        "operating",
    ];

    public static bool IsKnown(string text) => HasFailed(text, "status") is not null;

    /// <summary>
    /// Null for a word that does not say.
    /// A yes or a 1 is a failure under <c>status</c>, and a survivor under <c>censored</c>.
    /// </summary>
    public static bool? HasFailed(string text, string field)
    {
        var word = Spelling.Fold(text);
        if (Yes.Contains(word) || No.Contains(word))
            return Yes.Contains(word) == (field == "status");
        if (Survived.Contains(word))
            return false;
        return Failed.Contains(word) ? true : null;
    }
}
