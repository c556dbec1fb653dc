using System.Text.RegularExpressions;

namespace IfrFunctional.Formats;

/// <summary>What a column holds.</summary>
/// <param name="Field">Which piece of a number, or <c>name</c>, <c>count</c>, <c>distribution</c>, <c>quantity</c> or <c>remark</c>.</param>
/// <param name="Quantity">The parameter that the header names, as <c>rate</c> in <c>rate lower</c>.</param>
/// <param name="Unit">What stands in brackets after it.</param>
internal sealed record Column(string Field, string? Quantity = null, string Unit = "");

/// <summary>The headers that a table may have. Case, spaces, hyphens and underscores do not count.</summary>
internal static partial class Header
{
    /// <summary>The headers of the column of names; the first that a table has is the one.</summary>
    public static readonly string[] NameHeaders = ["name", "componentname", "component", "event", "basicevent", "tag", "id"];

    private static readonly Dictionary<string, string> Quantities = Table(
    [
        .. Kinds.All.SelectMany(kind => kind.Quantities).Select(quantity => string.Join('=', quantity.Keys)),
        "unreliability=failure probability=probability of failure", "rate=failure rate=lambda=λ", "mean=mean life", "sigma=σ",
    ]);

    private static readonly Dictionary<string, string> Pieces = Table(
        "value", "lower=low=min=minimum=lower bound", "mode=peak=mid=middle=nominal=most likely", "upper=high=max=maximum=upper bound",
        "outer-lower=outer low=a'=a1", "outer-upper=outer high=d'=d1", "a", "b",
        "c", "d", "b'", "c'", "mu=μ=µ", "nu=ν", "delta=δ", "spread", "outer-spread",
        "size=n=sample size", "sample-mean=mean=average", "sd=standard deviation=std=stdev=std dev=deviation", "confidence=confidence level",
        "lower-tail", "upper-tail", "lower-quantile", "upper-quantile", "failures", "exposure",
        "sample=observation=measurement", "failure-time=failure times=time to failure", "opinion", "weight", "relaxation", "agreement", "defuzzify");

    private static readonly Dictionary<string, string> Others = Table(
        [.. Keys.Extras, "distribution", "quantity=parameter", "remark=remarks=note=notes=comment=comments=description=source=expert"]);

    public static IReadOnlyCollection<string> Known { get; } =
    [
        "name", .. Quantities.Values.Distinct(), .. Pieces.Values.Distinct(), .. Others.Values.Distinct(),
    ];

    public static string? QuantityOf(string text) => Quantities.GetValueOrDefault(Spelling.Fold(text));

    /// <summary>How many cells of a row are known headers, or 0 if it lacks a name or a value.</summary>
    public static int Likeness(Cell[] row) =>
        row.Take(1000).Select(cell => Read(cell.Text)?.Field).Where(field => field is not (null or "remark")).ToArray() is var fields
        && fields.Contains("name") && fields.Any(field => field != "name") ? fields.Length : 0;

    public static Column? Read(string text)
    {
        var match = text.Length > 100 ? Match.Empty : WithUnit().Match(text);
        var word = Spelling.Fold(match.Groups["word"].Value).Replace('′', '\'').Replace('’', '\'').TrimEnd(':', '*', '.');
        var column = NameHeaders.Contains(word) ? new("name")
            : Quantities.TryGetValue(word, out var quantity) ? new("value", quantity)
            : (Pieces.GetValueOrDefault(word) ?? Others.GetValueOrDefault(word)) is { } field ? new(field)
            : Quantities.Select(known => PieceBeside(word, known.Key) is { } piece ? new Column(piece, known.Value) : null)
                .FirstOrDefault(found => found is not null);
        return column is null ? null : column with { Unit = match.Groups["unit"].Value.Trim() };
    }

    private static string? PieceBeside(string word, string quantity) =>
        (word.StartsWith(quantity, StringComparison.Ordinal) ? Pieces.GetValueOrDefault(word[quantity.Length..]) : null)
        ?? (word.EndsWith(quantity, StringComparison.Ordinal) ? Pieces.GetValueOrDefault(word[..^quantity.Length]) : null);

    private static Dictionary<string, string> Table(params string[] entries) =>
        entries.Select(entry => entry.Split('=')).SelectMany(names => names.Select(name => (Spelling.Fold(name), names[0]))).Distinct().ToDictionary();

    [GeneratedRegex(@"^(?<word>[^(\[%]*)([(\[](?<unit>.*)[)\]]|(?<unit>%))?\s*$", RegexOptions.ExplicitCapture)]
    private static partial Regex WithUnit();
}
