using System.Text.RegularExpressions;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.Units;

namespace IfrFunctional.Formats.Tables;

/// <summary>
/// The columns of a parts list that only describe its parts, and so cannot change a result.
/// A column is one of them only if its header or its cells show it.
/// </summary>
internal static partial class DescriptiveColumn
{
    private const int WordsInProse = 3;

    /// <summary>A header that ends in one of these is descriptive, whatever it is about.</summary>
    private static readonly HashSet<string> Asides = Set(
        "source reference references note notes comment comments remark remarks description datasheet url link");

    /// <summary>So is one that ends in one of these, unless it has a word that bears on the result.</summary>
    private static readonly HashSet<string> Nouns = Set(
        """
        manufacturer maker make mfr mfg mfgr brand vendor supplier distributor oem hersteller lieferant fabricant
        fabricante price prices cost costs preis prix precio currency footprint package packaging case housing gehäuse
        name title label text designation bezeichnung beschreibung bemerkung kommentar function service application
        model series family type typ category class technology material colour color finish mpn pn sku serial sn
        revision rev version date author owner engineer inspector operator technician customer site plant area room
        building cabinet rack slot position drawing document certificate report standard rohs reach msl moq stock
        voltage tolerance rating resistance capacitance inductance dielectric power wattage length width height
        diameter dimensions mass mounting layer side rotation library symbol lot batch subsystem assembly system loop
        lifecycle digikey mouser farnell lcsc id sil sc capability cause effect effects action subset
        """);

    /// <summary>A header may end in one of these after such a noun, as Manufacturer part number does.</summary>
    private static readonly HashSet<string> Identifiers = Set("part number no nr # code p n s each per unit eur usd");

    /// <summary>What a status is in a parts list.</summary>
    private static readonly HashSet<string> Stages = Set(
        "active obsolete nrnd eol released approved preferred production draft new final checked verified ok");

    /// <summary>Null for a column that may bear on the result.</summary>
    /// <param name="column">A column with no known meaning.</param>
    /// <param name="isMultipliedOut">True when the sheet has what its totals are made of.</param>
    public static Column? Meaning(SheetColumn column, bool isMultipliedOut)
    {
        if (!column.Cells.Any())
            return Column.Unused;
        if (column.Cells.Any(cell => IsRateUnit(cell) || Decisive().IsMatch(cell.Text)) || HoldsTimeUnits(column))
            return null;

        var header = column.HasHeader ? Capital().Replace(Spelling.Short(column.Header), " ").Replace('_', ' ') : "";
        if (isMultipliedOut && Total().IsMatch(header))
            return new("stated-result");

        string[] words = [.. Words().Matches(header.Split('(', '[')[0].ToLowerInvariant()).Select(word => word.Value)];
        return IsDescriptive(column, words, bears: Bearing().IsMatch(header)) ? Column.Unused : null;
    }

    public static bool IsProse(Cell cell) =>
        !cell.LooksNumeric && cell.Text.Split(' ').Count(word => word.Any(char.IsLetter)) >= WordsInProse;

    /// <summary>Whether a cell says only something like FIT or per year.</summary>
    public static bool IsRateUnit(Cell cell) =>
        RateWords().IsMatch(cell.Text) && WrittenUnit.Parse(cell.Text) is { Rate: not null, Counted: null };

    private static bool HoldsTimeUnits(SheetColumn column) =>
        column.Cells.Any(cell => cell.Text.Length > 1)
        && column.Cells.All(cell => WrittenUnit.Parse(cell.Text) is { Time: not null, Counted: null });

    private static bool IsDescriptive(SheetColumn column, string[] words, bool bears)
    {
        var noun = words.LastOrDefault(word => !Identifiers.Contains(word)) ?? "";
        return string.Concat(words) switch
        {
            _ when Asides.Contains(noun) => true,
            "" when !column.HasHeader => column.IsNumbering || column.Cells.All(IsProse) || IsIndex(column),
            "no" or "nr" or "#" or "number" => column.IsNumbering || IsIndex(column),
            "row" or "index" or "line" or "pos" or "itemno" or "itemnumber" or "item#" or "lineno" => true,
            "pn" or "sn" or "part#" or "code" or "ordercode" or "orderno" or "ordernumber" or "leadtime" => true,
            "status" or "partstatus" or "lifecyclestatus" => column.Cells.All(cell =>
                Stages.Contains(Spelling.Fold(cell.Text))),

            // The model says how many devices vote. A certificate's 0 says that the device is one.
            "hft" or "hardwarefaulttolerance" => column.Cells.All(cell => cell.Text == "0"),
            _ when bears => false,
            _ => Nouns.Contains(noun) || IsMostlyProse(column),
        };
    }

    private static bool IsIndex(SheetColumn column) => column.CountsUp && column.Cells.First().Text is "0" or "1";

    private static bool IsMostlyProse(SheetColumn column) =>
        2 * column.Cells.Count(IsProse) >= column.Cells.Count()
        && !column.Cells.Any(cell => cell.LooksNumeric || Period().IsMatch(cell.Text));

    private static HashSet<string> Set(string words) =>
        [.. words.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)];

    [GeneratedRegex(
        """
            λ | β | π | \b( lambda | fits? | fpmh | rates? | mtbf | mttf | mttr | mdt | qty | quantity | count | censor\w*
            | suspen\w+ | duty | coverage | dc | weibull | beta | (un)?reliability | (un)?availability | probability
            | pfd | pfh | ccf | common | redundan\w+ | voting | architecture | derating | stress | factor | multipli\w+
            | dormancy | standby | spares? | repair\w* | test\w* | inspection | interval | distribution | quality
            | environment | fault | (failure|event|data|life|time)\x20(type|class|category)
            | (in|of|per)\x20(service|series|system|assembly|loop|plant) | (number|no\.?)\x20(of|in|per) | units )\b
            """,
        RegexOptions.IgnorePatternWhitespace
            | RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant
            | RegexOptions.ExplicitCapture)]
    private static partial Regex Bearing();

    // Cells that say whether a row counts, or how its units vote.
    [GeneratedRegex(
        @"^((safe|dangerous)( (un)?detected)?|no effect|du|dd|dnp|dnf|not fitted|do not \w+|\doo\dd?|((cold|warm|hot) )?standby)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Decisive();

    // A parts list often multiplies its own columns out.
    [GeneratedRegex(
        @"^(?=.*(\b(total|subtotal|sum|extended|cumulative)\b|\b(qty|n) ?[x×*]))(?=.*(λ|\b(fits?|fpmh|rate|lambda)\b))|\bcontribution\b|% of total",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Total();

    [GeneratedRegex(
        @"^(FITs?|FPMH|per .*|(1|failures) ?(/|per ).*|/.*)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex RateWords();

    [GeneratedRegex(
        @"\b(every|per|once|twice)\b.*\b(hour|day|week|month|year)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Period();

    [GeneratedRegex(@"\p{L}+|#")]
    private static partial Regex Words();

    [GeneratedRegex("(?<=[a-z]{2})(?=[A-Z][a-z])")]
    private static partial Regex Capital();
}
