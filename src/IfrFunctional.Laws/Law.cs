namespace IfrFunctional.Laws;

/// <summary>
/// A theorem that can be checked: its statement, its source and its check. It does not know which runner checks it.
/// </summary>
public sealed partial class Law
{
    private const int Census = 2000;
    private const double RarestBranch = 0.01;

    // A run of a few cases may skip some more than its share by chance.
    private const int SkipsForgiven = 10;

    private readonly Claim claim;
    private readonly Arbitrary<Trial> trials;

    internal Law(string name, Claim claim, Arbitrary<Trial> trials) =>
        (Name, this.claim, this.trials) = (name, claim, trials);

    /// <summary>The name of the value that holds the law, such as <c>Corollary1</c>.</summary>
    public string Name { get; }

    /// <summary>The law in words, with its conditions.</summary>
    public string Statement => claim.Statement;

    /// <summary>The law in symbols.</summary>
    public string Formula => claim.Formula;

    /// <summary>Where a paper states it, or null.</summary>
    public string? Source => claim.Source;

    /// <summary>The kinds of case that the check must meet. Empty for a law that has only one.</summary>
    public IReadOnlyList<string> Branches => claim.Branches;

    /// <summary>
    /// Roughly how much slower one case is than one of a quick law, from 1 up. Divide a count of cases by it.
    /// </summary>
    public int Cost => claim.Cost;

    /// <summary>
    /// The law as an FsCheck property, for any runner. A failure is labelled with the law and its smallest case.
    /// </summary>
    public Property ToProperty() => ToProperty((_, _) => { });

    /// <summary>
    /// Checks the law on random cases, that it skips few, and that each of its branches is drawn.
    /// It needs no test framework.
    /// </summary>
    /// <param name="cases">How many cases to check; by default 1,000 divided by the <see cref="Cost"/>.</param>
    /// <param name="seed">The same seed draws the same cases.</param>
    public LawResult Check(int? cases = null, ulong seed = 1)
    {
        var count = cases ?? Math.Max(1, 1000 / Cost);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count, nameof(cases));

        var mostSkipped = SkipsForgiven + (count / 2);
        var config = Config
            .Quick.WithMaxTest(count)
            .WithMaxRejected(mostSkipped + 1)
            .WithReplay(new Replay(new Rnd(seed), null))
            .WithRunner(new SilentRunner());

        // Shrinking moves only to cases that fail, so the last failure is the smallest.
        string? smallest = null;
        var passed = 0;
        var skipped = 0;
        void Note(Verdict verdict, string? failure)
        {
            smallest = failure ?? smallest;
            if (smallest is not null)
                return;
            if (verdict.IsSkipped)
                skipped++;
            else
                passed++;
        }

        ToProperty(Note).Check(config);
        return new(this, count, skipped, seed, smallest ?? Weakness(passed, skipped, count, seed));
    }

    /// <summary>
    /// The branches that fewer than 1% of 2,000 cases reach. A law that has one says less than it seems to.
    /// </summary>
    public IReadOnlyList<string> RareBranches(ulong seed = 1)
    {
        var drawn = trials
            .Generator.Sample(Branches.Count == 0 ? 0 : Census, new Rnd(seed), 100)
            .SelectMany(trial => trial.Branches())
            .ToLookup(branch => branch);
        return [.. Branches.Where(branch => drawn[branch].Count() < RarestBranch * Census)];
    }

    /// <summary>The name, the source and the statement.</summary>
    public override string ToString() => $"{Name}{(Source is null ? "" : $" ({Source})")}: {Statement}";

    /// <summary>One case, which the same seed draws again.</summary>
    internal Trial Draw(ulong seed) => trials.Generator.Sample(1, new Rnd(seed), 100)[0];

    /// <summary>Why a law that no case broke still says less than it seems to; null if it does not.</summary>
    private string? Weakness(int passed, int skipped, int wanted, ulong seed)
    {
        if (passed < wanted)
            return FormattableString.Invariant($"{this}\nIt skipped {skipped} cases to check {passed}.");

        var rare = RareBranches(seed);
        return rare.Count > 0 ? $"{this}\nHardly ever drawn: {string.Join("; ", rare)}" : null;
    }

    private Property ToProperty(Action<Verdict, string?> note) => Prop.ForAll(trials, trial =>
        {
            var verdict = trial.Run();
            var failure = verdict.Violation is { } violation
                ? $"{this}\n  {Formula}\nFails for\n  {trial}\nbecause {violation}"
                : null;
            note(verdict, failure);
            return failure is null ? true.When(!verdict.IsSkipped) : false.Label(failure);
        });
}
