namespace IfrFunctional.Core.Structures;

/// <summary>One piece of evidence: an event is known to have occurred, or known not to have.</summary>
internal sealed record Observation(string Name, Structure Event, bool HasOccurred);

/// <summary>
/// Its first part, given what is known of the others. It has no structure function, only a chance, so it can be no
/// part of anything else.
/// </summary>
internal sealed record Observed : DynamicPart
{
    private readonly IReadOnlyList<(string Name, bool HasOccurred)> findings;

    private Observed(ImmutableArray<Structure> parts, IReadOnlyList<(string Name, bool HasOccurred)> findings)
        : base(parts, new(parts[0].ToString())) => this.findings = findings;

    /// <summary>The part whose chance is asked for.</summary>
    public Structure Whole => Parts[0];

    public ImmutableArray<Observation> Evidence =>
        [.. findings.Zip(Parts[1..], (finding, part) => new Observation(finding.Name, part, finding.HasOccurred))];

    /// <summary>Such as <c>given alarm and not fire</c>.</summary>
    public string Condition => $"given {string.Join(" and ", findings.Select(each => each.HasOccurred ? each.Name : $"not {each.Name}"))}";

    /// <summary>A part given some evidence, besides any that it has. With none it stays as it is.</summary>
    public static Structure Of(Structure part, IEnumerable<Observation> evidence)
    {
        var (whole, earlier) = part is Observed known ? (known.Whole, known.Evidence) : (part, []);
        Observation[] all = [.. earlier.Concat(evidence).Distinct()];
        return all.Length == 0
            ? part
            : new Observed([whole, .. all.Select(each => each.Event)], ValueList.Of(all.Select(each => (each.Name, each.HasOccurred))));
    }

    /// <summary>A part without what is known of it.</summary>
    public static Structure Bare(Structure part) => (part as Observed)?.Whole ?? part;

    /// <summary>The refusal of whatever would take a part as if nothing were known.</summary>
    public Problem Refusal(string what) =>
        Bad($"{what} cannot take evidence ({Condition}); leave the evidence out, or use {Remedy.Analyze} or {Remedy.Diagnose}.");

    public bool Equals(Observed? other) => base.Equals(other) && findings.Select(Occurred).SequenceEqual(other.findings.Select(Occurred));

    public override int GetHashCode() => base.GetHashCode();

    internal override Structure Over(ImmutableArray<Structure> parts) => new Observed(parts, findings);

    private static bool Occurred((string Name, bool HasOccurred) finding) => finding.HasOccurred;
}
