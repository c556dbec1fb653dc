namespace IfrFunctional.Laws;

/// <summary>What checking a law found.</summary>
public sealed record LawResult
{
    internal LawResult(Law law, int cases, ulong seed, string? failure) =>
        (Law, Cases, Seed, Failure) = (law, cases, seed, failure);

    /// <summary>The law that was checked.</summary>
    public Law Law { get; }

    /// <summary>How many cases were asked for.</summary>
    public int Cases { get; }

    /// <summary>The seed that draws them again.</summary>
    public ulong Seed { get; }

    /// <summary>
    /// The law, its smallest failing case in the papers' notation, and what went wrong; null when the law holds.
    /// </summary>
    public string? Failure { get; }

    /// <summary>True when no case broke the law.</summary>
    public bool Holds => Failure is null;

    /// <summary>One line for a law that holds; otherwise the failure and how to replay it.</summary>
    public override string ToString() =>
        Holds
            ? FormattableString.Invariant($"{Law.Name} holds in {Cases} cases.")
            : FormattableString.Invariant($"{Failure}\nReplay with Check(cases: {Cases}, seed: {Seed}).");
}
