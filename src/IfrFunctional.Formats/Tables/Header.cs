using System.Text.RegularExpressions;

namespace IfrFunctional.Formats;

/// <summary>The headers that a table may have. Case, spaces, hyphens and underscores do not count.</summary>
internal static partial class Header
{
    /// <summary>The headers of the column of names, from the likeliest.</summary>
    public static readonly string[] NameHeaders =
    [
        "name",
        "componentname",
        "component",
        "event",
        "basicevent",
        "tag",
        "id",
        "designator",
        "referencedesignator",
        "refdes",
        "ref",
        "tagno",
        "tagnumber",
        "eventname",
        "eventid",
        "componentid",
        "part",
        "partname",
        "partid",
        "equipment",
        "equipmentid",
        "asset",
        "assetid",
        "device",
        "item",
        "itemname",
        "partno",
        "partnumber",
    ];

    private const int LongestHeader = 100;

    private static readonly Dictionary<string, string> Quantities = Table([
        .. Kinds.All.SelectMany(kind => kind.Quantities).Select(quantity => string.Join('=', quantity.Keys)),
        "unreliability=failure probability=probability of failure=probability=prob=failure prob=pfd=probability of failure on demand",
        "rate=failure rate=failure rates=fail rate=fr=lambda=λ=λp=hazard rate=fit rate=unit failure rate",
        "mean=mean life=mean time to failure=mean time between failures",
        "repair-time=mean time to repair=mean repair time=time to repair",
        "shape=weibull shape",
        "scale=weibull scale=characteristic life=eta=η",
        "sigma=σ",
    ]);

    private static readonly Dictionary<string, string> Pieces = Table(
        "value",
        "lower=low=min=minimum=lower bound",
        "mode=peak=mid=middle=nominal=most likely",
        "upper=high=max=maximum=upper bound",
        "outer-lower=outer low=a'=a1",
        "outer-upper=outer high=d'=d1",
        "a",
        "b",
        "c",
        "d",
        "b'",
        "c'",
        "mu=μ=µ",
        "nu=ν",
        "delta=δ",
        "spread",
        "outer-spread",
        "error-factor=ef",
        "median",
        "unit=units=uom=unit of measure=time unit=time units=unit of time",
        "size=n=sample size",
        "sample-mean=mean=average",
        "sd=standard deviation=std=stdev=std dev=deviation",
        "confidence=confidence level",
        "lower-tail",
        "upper-tail",
        "lower-quantile",
        "upper-quantile",
        "sample=observation=measurement",
        "failures=number of failures=no of failures",
        "exposure=time in service=total time",
        "demands=number of demands=no of demands",
        "failure-time=failure times=time to failure=ttf",
        "suspension=suspensions=suspension time",
        "opinion",
        "weight",
        "relaxation",
        "agreement",
        "defuzzify");

    private static readonly Dictionary<string, string> Others = Table([
        .. Keys.Extras,
        "count=qty=number of units=no of units=no off=pcs=pieces",
        "distribution=dist",
        "quantity=parameter",
        "status=state=failed=f/s=f or s=state f or s",
        "censored=censor=censoring=suspended=is censored=right censored",
        "time=age=life=lifetime=duration=run time=running time=operating time=end time=state end time",
        "group=group size=number in state=frequency=freq",
        "failure-mode=failure modes",
        "mode-share=mode ratio=failure mode ratio=mode fraction=failure mode distribution=mode distribution",
        "remark=remarks=note=notes=comment=comments=description=desc=source=expert",
    ]);

    public static IReadOnlyCollection<string> Known { get; } =
    ["name", .. Quantities.Values.Distinct(), .. Pieces.Values.Distinct(), .. Others.Values.Distinct()];

    /// <summary>
    /// How many cells of a row are known headers, or 0 if it lacks a name or a value.
    /// Field data may do without the name.
    /// </summary>
    public static int Likeness(Cell[] row, ColumnMap map)
    {
        var columns = row.Take(1000)
            .Select(cell => map.Read(cell.Text))
            .OfType<Column>()
            .Where(column => column.Field != "remark")
            .ToArray();
        bool Has(params string[] fields) => columns.Any(column => fields.Contains(column.Field));
        var isFieldData = Has("failure-time") || (Has("time") && Has("status", "censored"));
        return isFieldData || (Has("name") && columns.Any(column => column.Field != "name")) ? columns.Length : 0;
    }

    public static Column? Read(string text)
    {
        if (text.Length is 0 or > LongestHeader)
            return null;

        var match = WithUnit().Match(text);
        if (Named(match.Groups["word"].Value) is { } column)
        {
            var unit = match.Groups["unit"].Value.Trim();
            return unit.Length > 0 ? column with { Unit = unit } : column;
        }

        // The unit may follow with no brackets, as in "MTTR hours" and "rate/h", or be all that the header says, as FIT
        // is.
        foreach (var gap in Gap().Matches(text).Cast<Match>())
        {
            var unit = text[(gap.Index + gap.Length)..].Replace('_', ' ');
            if (
                WrittenUnit.Parse(unit) is not null
                && Named(text[..gap.Index]) is { Field: not ("name" or "failures") } before)
            {
                return before with { Unit = unit };
            }
        }

        return OnlyUnit(text.Replace('_', ' ').Trim('(', ')', '[', ']'));
    }

    /// <summary>The unit in a header that is otherwise not known.</summary>
    public static string UnitIn(string text) =>
        WithUnit().Match(text).Groups["unit"] is { Success: true } unit ? unit.Value.Trim() : Read(text)?.Unit ?? "";

    private static Column? OnlyUnit(string text) =>
        WrittenUnit.Parse(text) switch
        {
            { Rate: not null } when text.Length > 2 => new("value", "rate", text),
            { Time: not null } when text.Length > 2 && text.EndsWith('s') => new("time", null, text),
            _ => null,
        };

    private static Column? Named(string text)
    {
        var word = Spelling
            .Fold(text)
            .Replace('′', '\'')
            .Replace('’', '\'')
            .Replace(".", "", StringComparison.Ordinal)
            .TrimEnd(':', '*');
        var column = Whole(word)
            ?? Quantities
                .Select(known => Beside(word, known.Key, known.Value))
                .FirstOrDefault(found => found is not null);
        if (column is null)
            return null;
        return column with { Word = word, Unit = word == "fitrate" ? "FIT" : "" };
    }

    private static Column? Whole(string word)
    {
        if (NameHeaders.Contains(word))
            return new("name");
        if (Quantities.TryGetValue(word, out var quantity))
            return new("value", quantity);
        return (Pieces.GetValueOrDefault(word) ?? Others.GetValueOrDefault(word)) is { } field ? new(field) : null;
    }

    private static Column? Beside(string word, string spelling, string quantity)
    {
        var piece = word.StartsWith(spelling, StringComparison.Ordinal)
            ? Pieces.GetValueOrDefault(word[spelling.Length..])
            : null;
        piece ??= word.EndsWith(spelling, StringComparison.Ordinal)
            ? Pieces.GetValueOrDefault(word[..^spelling.Length])
            : null;

        // With a short name a corner's letter makes other words: beta is not the corner b of eta.
        return piece is null || (piece.Length == 1 && spelling is "eta" or "fr") ? null : new(piece, quantity);
    }

    private static Dictionary<string, string> Table(params string[] entries) =>
        entries
            .Select(entry => entry.Split('='))
            .SelectMany(names => names.Select(name => (Spelling: Spelling.Fold(name), Meaning: names[0])))
            .DistinctBy(entry => entry.Spelling)
            .ToDictionary();

    [GeneratedRegex(@"^(?<word>[^(\[%]*)([(\[](?<unit>.*)[)\]]|(?<unit>%))?\s*$", RegexOptions.ExplicitCapture)]
    private static partial Regex WithUnit();

    [GeneratedRegex(@"[\s_,]+(in[\s_]+)?|(?=/)|/\s*")]
    private static partial Regex Gap();
}
