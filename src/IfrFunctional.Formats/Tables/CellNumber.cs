namespace IfrFunctional.Formats;

/// <summary>The cells that make up one number, as the mapping that a model file would have for it.</summary>
internal sealed class CellNumber(IEnumerable<(string Field, Word Word)> cells, Findings findings)
{
    private static readonly string[] CornerFields = ["lower", "a", "value", "mode", "b", "c", "d", "upper"];
    private static readonly string[] OuterFields = ["outer-lower", "b'", "c'", "outer-upper"];
    private static readonly string[] SameAsKeys =
    [
        "spread", "outer-spread", "confidence", "failures", "exposure", "relaxation", "agreement", "defuzzify", .. Keys.Heights,
    ];

    private readonly ILookup<string, Word> fields = cells.ToLookup(cell => cell.Field, cell => cell.Word);

    private Place Place => fields.First().First().Place;

    public Node Node()
    {
        (string Key, Node? Value)[] entries =
        [
            ("value", Corners()),
            ("sample", List("sample")),
            ("sample", Map([("size", One("size")), ("mean", One("sample-mean")), ("sd", One("sd"))])),
            ("tails", List("lower-tail", "upper-tail")),
            ("quantiles", List("lower-quantile", "upper-quantile")),
            ("failure-times", List("failure-time")),
            ("experts", Experts()),
            .. SameAsKeys.Select(key => (key, (Node?)One(key))),
        ];
        return Map(entries) ?? new MapNode(Place, []);
    }

    private Word? One(string field) => fields[field].FirstOrDefault();

    private ListNode? List(params string[] names) => names.Any(fields.Contains) ? new(Place, [.. names.SelectMany(name => fields[name])]) : null;

    private static MapNode? Map((string Key, Node? Value)[] entries) =>
        Array.FindAll(entries, entry => entry.Value is not null) is [var first, ..] given
        ? new(first.Value!.Place, [.. given.Select(entry => (new Word(entry.Value!.Place, entry.Key), entry.Value))])
        : null;

    private ListNode? Experts()
    {
        var weights = fields["weight"].ToLookup(weight => weight.Place);
        if (!fields.Contains("opinion") && weights.Count > 0)
            findings.Error(Place, $"the weight {One("weight")} has no opinion beside it; give one, or rename the column.");
        return fields.Contains("opinion")
            ? new(Place, [.. fields["opinion"].Select(opinion => Map([("opinion", opinion), ("weight", weights[opinion.Place].FirstOrDefault())])!)])
            : null;
    }

    private Word? Corners()
    {
        string[] given = [.. CornerFields.Where(fields.Contains)], outerGiven = [.. OuterFields.Where(fields.Contains)];
        if (outerGiven.Length == 0 && given is [] or ["value" or "mode"])
            return given.Select(One).FirstOrDefault();

        string[] Texts(string[] names) => [.. names.Select(name => One(name)!.Text)];
        var (inner, feet) = (Texts(given), Texts(outerGiven));
        var isWhole = given is ["lower", "upper"] or ["lower", "value" or "mode", "upper"] or ["a", "b", "c"] or ["a", "b", "c", "d"];
        string[]? outer = (outerGiven, inner.Length) switch
        {
            _ when !isWhole => null,
            ([], _) => [],
            (["outer-lower", "outer-upper"], 2) => [feet[0], .. inner, feet[1]],
            (["outer-lower", "outer-upper"], _) or (["outer-lower", "c'"], 3) => [feet[0], .. inner[1..^1], feet[1]],
            (["outer-lower", "b'", "c'"], 3) or ([_, _, _, _], 4) => feet,
            _ => null,
        };
        var text = outer switch
        {
            null => findings.Fail<string>(
                Place,
                $"the corners {string.Join(", ", given.Concat(outerGiven))} make no number; give lower and upper, with or without mode, or a, b, c with or without d, and both outer corners or none."),
            [] => inner.Length == 2 ? $"[{string.Join(", ", inner)}]" : $"({string.Join(", ", inner)})",
            _ => $"({string.Join(", ", inner.Length == 2 ? [inner[0], .. inner, inner[1]] : inner)}; {string.Join(", ", outer)})",
        };
        return new(Place, text ?? "0");
    }
}
