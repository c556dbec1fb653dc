namespace IfrFunctional.Formats;

/// <summary>Help with misspelt names.</summary>
public static class Names
{
    /// <summary>The candidate that a word is most likely a slip for, or null if none is close. Case, hyphens, underscores and spaces do not count.</summary>
    public static string? Nearest(string word, IEnumerable<string> candidates) => Spelling.Nearest(word, candidates);
}
