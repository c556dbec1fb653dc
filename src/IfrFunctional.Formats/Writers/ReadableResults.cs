using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Solving;
using IfrFunctional.Formats.Writing;

namespace IfrFunctional.Formats.Writers;

/// <summary>
/// Results for people: the answers first, then the cuts. One layout serves the screen, Markdown and LaTeX.
/// </summary>
internal static class ReadableResults
{
    private const int MostInFull = 3;

    public static string Write(Analysis analysis, OutputFormat format)
    {
        var (results, isScreen) = (analysis.Results, format == OutputFormat.Table);
        var (titles, grounds) = (new Titles(analysis.Model), analysis.Grounds);
        var isSweep = analysis.Sweeps.Count > 0;
        var showsLevels =
            analysis.Request.Levels is not null || (!isScreen && !isSweep) || (results is [var only] && !IsCrisp(only));

        // A column has no room for what a SIL rests on, so the heading says it.
        string Heading(Result result) =>
            !isSweep || result.Sil is null ? titles.Heading(result)
            : grounds.Doubt(result.Value.Heights.Mu) is { } doubt ? $"{titles.Heading(result)}, with no SIL certain: {doubt}"
            : $"{titles.Heading(result)}, with a SIL certain only {grounds.Condition}";
        Section Claims(Result result) => new(titles.Of(result), Pairs([.. Asked(result, grounds)], isScreen));

        var sections =
            results.Count <= MostInFull && !isSweep
                ? results.Select(result => new Section(titles.Of(result), InFull(result, grounds, isScreen)))
                : results
                    .GroupBy(Heading)
                    .Select(group => new Section(group.Key, Rows([.. group], analysis.Model.TimeUnit)))
                    .Concat(results.Where(result => !isSweep && Asked(result, grounds).Any()).Select(Claims));
        var architecture = results
            .Where(result => !isSweep && result.Sil?.Architecture is not null)
            .DistinctBy(result => result.Top)
            .Select(result => new Section(
                $"{(result.Top is null ? "" : $"{result.Top}: ")}Architecture, by route 1H",
                ConstraintText.Table(result.Sil!.Constraints)));
        var levels = results
            .Where(_ => showsLevels)
            .Select(result => new Section(results.Count == 1 ? "Cuts" : $"{titles.Of(result)}: cuts", Levels(result)));
        var outputs = results
            .Where(result => result.Outputs.Count > 0 && results.Count <= MostInFull && !isSweep)
            .DistinctBy(result => (result.Top, result.Time))
            .Select(result => new Section(
                results.Count == 1 ? ProductionTables.LevelsTitle : $"{titles.Of(result)}: levels of output",
                ProductionTables.Levels(result.Outputs)));
        var hasTargets = results.Any(result => result.Targets.Count + result.AtMost.Count > 0);
        string[] basis = hasTargets && !grounds.AreAllStated ? [$"A necessity holds only {grounds.Condition}."] : [];
        var hint = showsLevels || results.All(IsCrisp) ? [] : new[] { $"{Remedy.Levels.With("11")} lists the cuts." };
        var notes = basis.Concat(analysis.Notes).Concat(hint.Select(analysis.Model.Worded)).Select(Section.Note);
        return new Document(analysis.Model.Name, [.. sections, .. outputs, .. architecture, .. levels, .. notes]).ToString(format);
    }

    private static bool IsCrisp(Result result) => result.OuterSupport.Width == 0;

    public static string Nominal(Result result) => NumberText.Rounded(result.Nominal, 6, result.NominalComplement);

    private static TextTable InFull(Result result, Grounds grounds, bool isScreen)
    {
        var heights = result.Value.Heights;
        string[]?[] rows =
        [
            ["nominal", Nominal(result)],
            result.Core.Width == 0 ? null : [$"core (α = {Short(heights.Mu)})", Shown(result, result.Core, 6)],
            ["support (α = 0)", Shown(result, result.Support, 6)],
            ["outer support (β = 1)", Shown(result, result.OuterSupport, 6)],
            result.Expected is null ? null : ["expected", $"{result.Expected} {SummaryText.OfExpected}"],
            heights is { Mu: 1, Nu: 0, Delta: 1 }
                ? null
                : ["heights", $"μ = {Short(heights.Mu)}, ν = {Short(heights.Nu)}, δ = {Short(heights.Delta)}"],
        ];
        return Pairs([.. rows.OfType<string[]>(), .. Asked(result, grounds)], isScreen);
    }

    private static TextTable Pairs(string[][] rows, bool isScreen) =>
        isScreen ? new(rows[0], rows[1..]) : new(["quantity", "value"], rows);

    /// <summary>Without grounds, the caller says what a certain SIL rests on.</summary>
    private static IEnumerable<string[]> Asked(Result result, Grounds? grounds = null) =>
        [
            .. SummaryText.Rows(result.Summary, withMeaning: grounds is not null),
            .. result.Cuts.Select(row =>
                new[] { $"cut (α = {Short(row.Alpha)}, β = {Short(row.Beta)})", Shown(result, row.Cut, 6) }),
            .. result.Grades.Select(row => new[] { $"grades of {NumberText.Exact(row.Value)}", Grades(row.Grade) }),
            .. result.Targets.SelectMany(row => Credibility($"at least {NumberText.Exact(row.Value)}", row.Exceedance)),
            .. result.AtMost.SelectMany(row => Credibility($"at most {NumberText.Exact(row.Value)}", row.Credibility)),
            .. result.Sil is { } sil ? Sil(sil, result.Value.Heights.Mu, grounds) : [],
            .. result.Shares.Select(row =>
                new[]
                {
                    $"share of {row.Subsystem}",
                    $"{NumberText.Rounded(100 * row.Share, 3)}%, nominally {Short(row.Nominal)}",
                }),
        ];

    /// <summary>The levels between the certain and the possible one are the only ones in doubt.</summary>
    private static IEnumerable<string[]> Sil(SafetyIntegrity sil, double height, Grounds? grounds) =>
        [
            ["SIL that is certain", Certain(sil.Overall, height, grounds)],
            .. sil.Architecture is { } allowed
                ? new string[][]
                {
                    ["SIL by the architecture", ConstraintText.Level(allowed)],
                    ["SIL by the numeric target", NumericRange(sil)],
                }
                : [["SIL that is possible", ConstraintText.Level(sil.Possible)]],
            .. sil
                .Levels.Take(sil.Certain..Math.Min(sil.Possible, sil.Architecture ?? sil.Possible))
                .SelectMany(row => Credibility($"SIL {Short(row.Level)}", row.Credibility)),
        ];

    private static string NumericRange(SafetyIntegrity sil) =>
        ConstraintText.Level(sil.Certain) + (sil.Possible > sil.Certain ? $", and {Short(sil.Possible)} at best" : "");

    private static string Certain(int level, double height, Grounds? grounds) =>
        grounds?.Doubt(height) is { } doubt ? $"none: {doubt}"
        : level == 0 ? "none"
        : grounds is null ? Short(level)
        : $"{Short(level)}, {grounds.Condition}";

    private static string[][] Credibility(string claim, Exceedance chance) =>
        [
            [$"{claim}, by μ", Chances(chance.Possibility, chance.Necessity, chance.IsExact)],
            [$"{claim}, by ν", Chances(chance.OuterPossibility, chance.OuterNecessity, chance.IsExact)],
        ];

    public static string Chances(double possibility, double necessity, bool isExact) =>
        $"possibility {(isExact ? "" : "≤ ")}{NumberText.RoundedUp(possibility)}, "
        + $"necessity {(isExact ? "" : "≥ ")}{NumberText.RoundedDown(necessity)}";

    private static string Grades(Grade grade) =>
        grade.IsExact
            ? $"μ = {Short(grade.Membership)}, ν = {Short(grade.NonMembership)}, π = {Short(grade.Hesitation)}"
            : $"μ ≤ {NumberText.RoundedUp(grade.Membership)}, ν ≥ {NumberText.RoundedDown(grade.NonMembership)}, π ≈ {Short(grade.Hesitation)}";

    private static TextTable Rows(Result[] results, string? unit)
    {
        static (string, bool, Func<Result, TextCell>) Column(string header, Func<Result, TextCell> cell) =>
            (header, true, cell);

        // In a sweep, what was asked of each result stands in its row, so that the eye can run down it.
        var claims = results
            .Where(result => result.Set.Count > 0)
            .SelectMany(result => Asked(result))
            .Select(row => row[0])
            .Distinct()
            .Where(IsBrief);
        var asked = claims
            .Select(claim => Column(claim, result => Asked(result).FirstOrDefault(row => row[0] == claim)?[1] ?? ""))
            .ToArray();
        var time = results[0].IsMean ? "from 0 to t" : "t";
        (string Header, bool IsShown, Func<Result, TextCell> Cell)[] columns =
        [
            .. results[0].Set.Select((setting, i) => Column(setting.Name, result => result.Set[i].Text)),
            ("top", results.Any(result => result.Top is not null), result => result.Top ?? ""),
            (unit is null ? time : $"{time} ({unit})", results.Any(result => result.Time is not null), result =>
                result.Time is { } at ? NumberText.Exact(at) : ""),
            ("nominal", true, result => Nominal(result)),
            ("support", !results.All(IsCrisp), result => Shown(result, result.Support)),
            ("outer support", results.Any(result => result.OuterSupport != result.Support), result =>
                Shown(result, result.OuterSupport)),
            .. asked,
            (
                "expected α, β (a summary)",
                asked.Length == 0 && !results.All(IsCrisp) && results.Any(result => result.Expected is not null),
                result =>
                    result.Expected is { } mean
                        ? $"{NumberText.Rounded(mean.Alpha, 4, mean.Complement().Alpha)}, {NumberText.Rounded(mean.Beta, 4, mean.Complement().Beta)}"
                        : ""),
        ];
        return TextTable.Of(results, columns);
    }

    private static bool IsBrief(string claim) =>
        !claim.StartsWith("share of ", StringComparison.Ordinal)
        && claim is not ['S', 'I', 'L', ' ', >= '1' and <= '4', ..];

    private static TextTable Levels(Result result)
    {
        // Ten digits are right only in a probability that needed no search.
        var digits = result is { Kind.IsDirect: true, Expected: not null } or { IsRigorous: true } ? 10 : 6;
        return new(
            ["level", "α-cut", "β-cut"],
            result.Levels.Select(row =>
                new[] { Short(row.Level), Shown(result, row.Alpha, digits), Shown(result, row.Beta, digits) }));
    }

    // A rigorous bound must hold as it is printed too.
    private static string Shown(Result result, Cut cut, int digits = 4) =>
        (result.IsRigorous ? cut.RoundedOutwards(digits) : cut).WithAttained(digits);

    private static string Short(double value) => NumberText.Rounded(value);
}
