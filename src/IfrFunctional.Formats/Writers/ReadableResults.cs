namespace IfrFunctional.Formats;

/// <summary>
/// Results for people: the answers first, then the cuts. One layout serves the screen, Markdown and LaTeX.
/// </summary>
internal static class ReadableResults
{
    private const int MostInFull = 3;

    public static string Write(Analysis analysis, OutputFormat format)
    {
        var (results, unit, isScreen) = (analysis.Results, analysis.Model.TimeUnit, format == OutputFormat.Table);
        var isSweep = analysis.Sweeps.Count > 0;
        var showsLevels =
            analysis.Request.Levels is not null || (!isScreen && !isSweep) || (results is [var only] && !IsCrisp(only));
        var sections =
            results.Count <= MostInFull && !isSweep
                ? results.Select(result => new Section(Title(result, unit), InFull(result, isScreen)))
                : results
                    .GroupBy(result => Heading(result, unit))
                    .Select(group => new Section(group.Key, Rows([.. group], unit)))
                    .Concat(
                        results
                            .Where(result => !isSweep && Asked(result).Any())
                            .Select(result => new Section(Title(result, unit), Pairs([.. Asked(result)], isScreen))));
        var levels = results
            .Where(_ => showsLevels)
            .Select(result => new Section(
                results.Count == 1 ? "Cuts" : $"{Title(result, unit)}: cuts",
                Levels(result)));
        var hint = showsLevels || results.All(IsCrisp) ? [] : new[] { "--levels 11 lists the cuts." };
        return Layout.Write(
            format,
            analysis.Model.Name,
            [.. sections, .. levels, .. analysis.Notes.Concat(hint).Select(Section.Note)]);
    }

    private static bool IsCrisp(Result result) => result.OuterSupport.Width == 0;

    public static string Heading(Result result, string? unit) =>
        result switch
        {
            { Between: var (from, to) } =>
                $"Chance that life ends between {NumberText.Exact(from)} and {Time(to, unit)}",
            { At: { } reliability } =>
                $"Life until reliability falls to {NumberText.Exact(reliability)}{(unit is null ? "" : $" ({unit})")}",
            { Kind.HasSteadyState: true, Time: null } =>
                $"Steady-state {result.MeasureName}{UnitOf(result.Kind, unit)}",
            _ => result.Kind.Title + UnitOf(result.Kind, unit),
        };

    public static string Title(Result result, string? unit) =>
        $"{(result.Top is null ? "" : $"{result.Top}: ")}{Heading(result, unit)}{(result.Time is { } time ? $" at t = {Time(time, unit)}" : "")}"
        + string.Concat(result.Set.Select(setting => $", {setting.Name} = {setting.Text}"));

    private static string Time(double time, string? unit) => $"{NumberText.Exact(time)} {unit}".TrimEnd();

    public static string UnitOf(MeasureKind kind, string? unit) =>
        (kind.Dimension, unit) switch
        {
            (Dimension.Time, not null) => $" ({unit})",
            (Dimension.Rate, not null) => $" (per {unit})",
            _ => "",
        };

    public static string Nominal(Result result) => NumberText.Rounded(result.Nominal, 6, result.NominalComplement);

    private static TextTable InFull(Result result, bool isScreen)
    {
        var heights = result.Value.Heights;
        string[]?[] rows =
        [
            ["nominal", Nominal(result)],
            result.Core.Width == 0 ? null : [$"core (α = {Short(heights.Mu)})", Shown(result, result.Core, 6)],
            ["support (α = 0)", Shown(result, result.Support, 6)],
            ["outer support (β = 1)", Shown(result, result.OuterSupport, 6)],
            result.Expected is null ? null : ["expected", result.Expected.ToString()],
            heights is { Mu: 1, Nu: 0, Delta: 1 }
                ? null
                : ["heights", $"μ = {Short(heights.Mu)}, ν = {Short(heights.Nu)}, δ = {Short(heights.Delta)}"],
        ];
        return Pairs([.. rows.OfType<string[]>(), .. Asked(result)], isScreen);
    }

    private static TextTable Pairs(string[][] rows, bool isScreen) =>
        isScreen ? new(rows[0], rows[1..]) : new(["quantity", "value"], rows);

    private static IEnumerable<string[]> Asked(Result result) =>
        [
            .. result.Cuts.Select(row =>
                new[] { $"cut (α = {Short(row.Alpha)}, β = {Short(row.Beta)})", Shown(result, row.Cut, 6) }),
            .. result.Grades.Select(row => new[] { $"grades of {NumberText.Exact(row.Value)}", Grades(row.Grade) }),
            .. result.Targets.SelectMany(row => Credibility($"at least {NumberText.Exact(row.Value)}", row.Exceedance)),
            .. result.AtMost.SelectMany(row => Credibility($"at most {NumberText.Exact(row.Value)}", row.Credibility)),
            .. result.Sil is { } sil ? Sil(sil) : [],
            .. result.Shares.Select(row =>
                new[]
                {
                    $"share of {row.Subsystem}",
                    $"{NumberText.Rounded(100 * row.Share, 3)}%, nominally {Short(row.Nominal)}",
                }),
        ];

    /// <summary>The levels between the certain and the possible one are the only ones in doubt.</summary>
    private static IEnumerable<string[]> Sil(SafetyIntegrity sil) =>
        [
            ["SIL that is certain", sil.Certain == 0 ? "none" : Short(sil.Certain)],
            ["SIL that is possible", sil.Possible == 0 ? "none" : Short(sil.Possible)],
            .. sil
                .Levels.Take(sil.Certain..sil.Possible)
                .SelectMany(row => Credibility($"SIL {Short(row.Level)}", row.Credibility)),
        ];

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
        static (string, bool, Func<Result, string>) Column(string header, Func<Result, string> cell) =>
            (header, true, cell);

        // In a sweep, what was asked of each result stands in its row, so that the eye can run down it.
        var claims = results
            .Where(result => result.Set.Count > 0)
            .SelectMany(Asked)
            .Select(row => row[0])
            .Distinct()
            .Where(IsBrief);
        var asked = claims
            .Select(claim => Column(claim, result => Asked(result).FirstOrDefault(row => row[0] == claim)?[1] ?? ""))
            .ToArray();
        (string Header, bool IsShown, Func<Result, string> Cell)[] columns =
        [
            .. results[0].Set.Select((setting, i) => Column(setting.Name, result => result.Set[i].Text)),
            ("top", results.Any(result => result.Top is not null), result => result.Top ?? ""),
            (unit is null ? "t" : $"t ({unit})", results.Any(result => result.Time is not null), result =>
                result.Time is { } time ? NumberText.Exact(time) : ""),
            ("nominal", true, Nominal),
            ("support", !results.All(IsCrisp), result => Shown(result, result.Support)),
            ("outer support", results.Any(result => result.OuterSupport != result.Support), result =>
                Shown(result, result.OuterSupport)),
            .. asked,
            (
                "expected α, β",
                asked.Length == 0 && !results.All(IsCrisp) && results.Any(result => result.Expected is not null),
                result =>
                    result.Expected is { } mean
                        ? $"{NumberText.Rounded(mean.Alpha, 4, mean.Complement().Alpha)}, {NumberText.Rounded(mean.Beta, 4, mean.Complement().Beta)}"
                        : ""),
        ];
        var shown = Array.FindAll(columns, column => column.IsShown);
        return new(
            shown.Select(column => column.Header),
            results.Select(result => shown.Select(column => column.Cell(result))));
    }

    private static bool IsBrief(string claim) =>
        !claim.StartsWith("share of ", StringComparison.Ordinal)
        && claim is not ['S', 'I', 'L', ' ', >= '1' and <= '4', ..];

    private static TextTable Levels(Result result)
    {
        // Ten digits are sure only in a probability that needed no search.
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
