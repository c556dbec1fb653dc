using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Tables;

/// <summary>The corners of one number, each in a column of its own, as a notation.</summary>
internal static class CellCorners
{
    private static readonly string[] InnerFields = ["lower", "a", "value", "mode", "b", "c", "d", "upper"];
    private static readonly string[] OuterFields = ["outer-lower", "b'", "c'", "outer-upper"];

    public static Word? Of(ILookup<string, Word> fields, Findings findings)
    {
        string[] given = [.. InnerFields.Where(fields.Contains)];
        string[] outerGiven = [.. OuterFields.Where(fields.Contains)];
        if (outerGiven.Length == 0 && given is [] or ["value" or "mode"])
            return given.Select(name => fields[name].First()).FirstOrDefault();

        var place = fields.First().First().Place;
        var inner = Array.ConvertAll(given, name => fields[name].First().Text);
        var feet = Array.ConvertAll(outerGiven, name => fields[name].First().Text);
        if (inner.Concat(feet).FirstOrDefault(corner => corner.AsSpan().ContainsAny(",;")) is { } list)
        {
            findings.Error(
                place,
                $"a corner is '{Spelling.Short(list)}'; give one finite number, with a point for decimals.");
        }

        var isWhole =
            given
            is ["lower", "upper"]
                or ["lower", "value" or "mode", "upper"]
                or ["a", "b", "c"]
                or ["a", "b", "c", "d"];
        if ((isWhole ? Outer(outerGiven, inner, feet) : null) is not { } outer)
        {
            return findings.Fail<Word>(
                place,
                $"the corners {string.Join(", ", given.Concat(outerGiven))} make no number; give lower and upper, with or without mode, or a, b, c with or without d, and both outer corners or none.");
        }

        if (outer.Length == 0)
            return new(place, inner.Length == 2 ? $"[{List(inner)}]" : $"({List(inner)})");
        return new(place, $"({List(inner.Length == 2 ? [inner[0], .. inner, inner[1]] : inner)}; {List(outer)})");
    }

    private static string List(string[] corners) => string.Join(", ", corners);

    private static string[]? Outer(string[] given, string[] inner, string[] feet) =>
        (given, inner.Length) switch
        {
            ([], _) => [],
            (["outer-lower", "outer-upper"], 2) => [feet[0], .. inner, feet[1]],
            (["outer-lower", "outer-upper"], _) or (["outer-lower", "c'"], 3) => [feet[0], .. inner[1..^1], feet[1]],
            (["outer-lower", "b'", "c'"], 3) or ([_, _, _, _], 4) => feet,
            _ => null,
        };
}
