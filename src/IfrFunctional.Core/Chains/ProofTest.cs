namespace IfrFunctional.Core.Chains;

/// <summary>
/// A test that is made again and again, and takes each state at once to the one that it <paramref name="LeadsTo"/>.
/// </summary>
internal sealed record ProofTest(TestTimes Times, ImmutableArray<int> LeadsTo)
{
    /// <summary>What it does instead when it goes wrong; null if it never does.</summary>
    public Mishap? Mishap { get; init; }

    /// <summary>Each state with each one that a test may take it to.</summary>
    public IEnumerable<(int From, int To)> Jumps => LeadsTo.Index().Concat((Mishap?.LeadsTo ?? []).Index());
}

/// <summary>A test that goes wrong, as by breaking the unit or missing its failure. Each test draws this anew.</summary>
internal sealed record Mishap(Share Chance, ImmutableArray<int> LeadsTo);
