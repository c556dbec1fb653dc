using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models;

namespace IfrFunctional.Formats.Tables;

/// <summary>The cells that make up one number, as the node that a model file would have for it.</summary>
/// <param name="values">The cells.</param>
/// <param name="own">What the model has in its place. Its confidence serves where the table has none.</param>
/// <param name="findings">Where errors go.</param>
internal sealed class CellNumber(IEnumerable<RowValue> values, Node? own, Findings findings)
{
    private static readonly string[] SameAsKeys =
    [
        "median",
        "error-factor",
        "spread",
        "outer-spread",
        "failures",
        "exposure",
        "demands",
        "relaxation",
        "agreement",
        "defuzzify",
        .. Keys.Heights,
    ];

    private readonly ILookup<string, Word> fields = values.ToLookup(value => value.Field, value => value.Word);

    private Place Place => fields.First().First().Place;

    public Node Node()
    {
        if (fields.Contains("failure-mode"))
            return Map(("modes", Modes()))!;

        var corners = CellCorners.Of(fields, findings);
        if (corners is not null && fields.Count == 1)
            return corners;

        var (failures, suspensions) = LifeRows.Of(values, findings);
        (string Key, Node? Value)[] entries =
        [
            (fields.Contains("error-factor") ? "median" : "value", corners),
            ("sample", List("sample")),
            ("sample", Map(("size", One("size")), ("mean", One("sample-mean")), ("sd", One("sd")))),
            ("tails", List("lower-tail", "upper-tail")),
            ("quantiles", List("lower-quantile", "upper-quantile")),
            ("failure-times", failures),
            ("suspensions", suspensions),
            ("experts", Experts()),
            .. SameAsKeys.Select(key => (key, (Node?)One(key))),
            ("confidence", Confidence(isNeeded: failures is not null || fields.Contains("failures"))),
        ];
        var map = Map(entries) ?? new MapNode(Place, []);
        return map.Entries is [({ Text: "value" }, var only)] ? only : map;
    }

    /// <summary>A mapping of the entries that have a value, or null if none has.</summary>
    public static MapNode? Map(params (string Key, Node? Value)[] entries)
    {
        var given = Array.FindAll(entries, entry => entry.Value is not null);
        return given.Length == 0
            ? null
            : new(
                given[0].Value!.Place,
                [.. given.Select(entry => (new Word(entry.Value!.Place, entry.Key), entry.Value))]);
    }

    private Word? One(string field) => fields[field].FirstOrDefault();

    private ListNode? List(params string[] names) =>
        names.Any(fields.Contains) ? new(Place, [.. names.SelectMany(name => fields[name])]) : null;

    private Node? Confidence(bool isNeeded)
    {
        if (One("confidence") is not null || !isNeeded)
            return One("confidence");
        return (own as MapNode)?.Entries.FirstOrDefault(entry => Spelling.Same(entry.Key.Text, "confidence")).Value
            ?? findings.Fail<Node>(
                Place,
                $"the failures have no confidence; add a column 'confidence' that holds 0.9, or give it in the model, as in exponential: {{confidence: 0.9}}.");
    }

    private MapNode Modes()
    {
        var modes = new List<(Word, Node)>();
        foreach (var row in values.GroupBy(value => value.Word.Place))
        {
            var name = row.First(value => value.Field == "failure-mode").Word;
            var cells = row.Where(value => value.Field != "failure-mode").ToArray();
            if (cells.Length == 0)
                findings.Error(row.Key, $"the failure mode {name} has no rate; give one, or remove the row.");
            else
                modes.Add((name, new CellNumber(cells, own, findings).Node()));
        }

        return new(Place, modes);
    }

    private ListNode? Experts()
    {
        var weights = fields["weight"].DistinctBy(word => word.Place).ToDictionary(word => word.Place);
        if (!fields.Contains("opinion"))
        {
            return weights.Count == 0
                ? null
                : findings.Fail<ListNode>(
                    Place,
                    $"the weight {One("weight")} has no opinion beside it; give one, or rename the column.");
        }

        return new(
            Place,
            [
                .. fields["opinion"]
                    .Select(opinion =>
                        Map(("opinion", opinion), ("weight", weights.GetValueOrDefault(opinion.Place)))!),
            ]);
    }
}
