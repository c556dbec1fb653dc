namespace IfrFunctional.Laws;

/// <summary>What checking a law found.</summary>
public sealed record LawResult
{
    internal LawResult(Law law, int cases, int skipped, ulong seed, string? failure) =>
        (Law, Cases, Skipped, Seed, Failure) = (law, cases, skipped, seed, failure);

    /// <summary>The law that was checked.</summary>
    public Law Law { get; }

    /// <summary>How many cases were asked for.</summary>
    public int Cases { get; }

    /// <summary>How many more were drawn, and skipped since the law's condition did not hold.</summary>
    public int Skipped { get; }

    /// <summary>The seed that draws them again.</summary>
    public ulong Seed { get; }

    /// <summary>
    /// The law, its smallest failing case in the papers' notation, and what went wrong; null when the law holds.
    /// </summary>
    public string? Failure { get; }

    /// <summary>True when no case broke the law, few were skipped, and each branch was drawn.</summary>
    public bool Holds => Failure is null;

    /// <summary>One line for a law that holds; otherwise the failure and how to replay it.</summary>
    public override string ToString() =>
        Holds
            ? FormattableString.Invariant($"{Law.Name} holds in {Cases} cases{SkippedText}.")
            : FormattableString.Invariant($"{Failure}\nReplay with Check(cases: {Cases}, seed: {Seed}).");

    private string SkippedText => Skipped == 0 ? "" : FormattableString.Invariant($", and skipped {Skipped} more");
}
