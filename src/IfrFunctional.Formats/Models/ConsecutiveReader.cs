using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Models;

/// <summary>Reads a <c>consecutive</c> block or gate.</summary>
internal static class ConsecutiveReader
{
    public static readonly string[] Keys = ["k", "of", "circular"];

    public static Recipe Read(Node? node, Reading reading)
    {
        var findings = reading.Findings;
        var before = findings.ErrorCount;
        var fields = Fields.Of(node, "'consecutive'", Keys, findings);
        if (findings.Items(fields?.Required("of", "[a, b, c]"), "'of'", "of: [a, b, c]") is not { } parts)
            return Recipe.Broken;

        var k = findings.Whole(reading.Resolved(fields!.Required("k", "2"), "k"), "k");
        var isCircular = findings.Choice(fields["circular"], "circular", "true", "false") == "true";
        var isWhole = k is not null && findings.ErrorCount == before;
        return new(parts, true, isWhole ? built => Block.Consecutive(k!.Value, built, isCircular) : null);
    }
}
