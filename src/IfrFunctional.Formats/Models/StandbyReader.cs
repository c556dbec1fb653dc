namespace IfrFunctional.Formats;

/// <summary>Reads a <c>standby</c> block or gate.</summary>
internal static class StandbyReader
{
    public static readonly string[] Keys = ["k", "of", "dormancy", "switch", "crews"];

    // A group's chain has a state for each number of its spares that have failed, and at most this many states.
    private const int MostSpares = 4096;

    public static Recipe Read(Node? node, Reading reading)
    {
        var findings = reading.Findings;
        var before = findings.ErrorCount;
        var fields = Fields.Of(node, "'standby'", Keys, findings);
        if (findings.Items(fields?.Required("of", "[main, spare]"), "'of'", "of: [main, spare]") is not { } members)
            return Recipe.Broken;

        var owner = $"standby({string.Join(", ", members.OfType<Word>().Take(4).Select(member => member.Text))})";
        var k = findings.Whole(reading.Resolved(fields!["k"], "k"), "k");
        var crews = findings.Whole(reading.Resolved(fields["crews"], "crews"), "crews");
        var dormancy = reading.Number(fields["dormancy"], Quantity.Probability("dormancy"), owner);
        var switchChance = reading.Number(fields["switch"], Quantity.Probability("switch"), owner);

        var isWhole =
            findings.ErrorCount == before
            && (dormancy is null) == (fields["dormancy"] is null)
            && (switchChance is null) == (fields["switch"] is null);
        return new(
            members,
            true,
            isWhole ? parts => Block.Standby(k ?? 1, parts, dormancy, switchChance, crews) : null)
        {
            Limit = (units, place) => RequireFewSpares(units - (k ?? 1), place),
        };
    }

    private static void RequireFewSpares(long spares, Place place)
    {
        if (spares > MostSpares)
        {
            throw Refusal.Limit(
                $"the standby group has {spares:N0} spares, so more than {MostSpares} states, which is the limit; use fewer, or split the group.",
                place.ToString());
        }
    }
}
