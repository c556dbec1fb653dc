using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Tables;

/// <summary>What is known of a unit at the age that its row gives.</summary>
internal enum Fate
{
    /// <summary>It failed then, or since the last inspection if the row gives one.</summary>
    Failed,
    FailedExactly,
    FailedSinceInspection,
    HadFailed,
    Working,
}

/// <summary>The words and codes that say how a life ended.</summary>
internal static class LifeStatus
{
    private static readonly string[] Yes = ["1", "1.0", "1,0", "yes", "y", "true"];
    private static readonly string[] No = ["0", "0.0", "0,0", "no", "n", "false"];
    private static readonly string[] MinusOne = ["-1", "−1", "-1.0", "-1,0"];

    private static readonly Dictionary<string, Fate> Words = new (Fate Fate, string Words)[]
    {
        (Fate.Failed, "f failed failure fail uncensored notcensored event dead died death broken"),
        (Fate.FailedExactly, "exact exactfailure complete"),
        (Fate.FailedSinceInspection, "interval intervalcensored ic"),
        (Fate.HadFailed, "left leftcensored lc"),
        (Fate.Working, "s suspended suspension susp c censored censor right rightcensored rc running stillrunning"),
        (Fate.Working, "survived survivor working ok inservice operating alive unfailed notfailed nofailure runout"),
    }
        .SelectMany(entry => entry.Words.Split(' ').Select(word => (word, entry.Fate)))
        .ToDictionary();

    /// <summary>Whether the text says it under any header, as no number and no yes or no does.</summary>
    public static bool IsWord(string text) => Words.ContainsKey(Spelling.Fold(text));

    /// <summary>
    /// Null for a word that does not say.
    /// A yes or a 1 is a failure under <c>status</c>, and a survivor under <c>censored</c>.
    /// </summary>
    public static Fate? Of(string text, string field)
    {
        var (code, isCensoring) = (text.ToLowerInvariant(), field == "censored");
        if (Yes.Contains(code) || No.Contains(code))
            return Yes.Contains(code) == isCensoring ? Fate.Working : Fate.Failed;
        if (Words.TryGetValue(Spelling.Fold(text), out var fate))
            return fate;
        return code switch
        {
            _ when !isCensoring => null,
            _ when MinusOne.Contains(code) => Fate.HadFailed,
            "l" => Fate.HadFailed,
            "i" => Fate.FailedSinceInspection,
            "r" => Fate.Working,
            "none" => Fate.Failed,
            _ => null,
        };
    }
}
