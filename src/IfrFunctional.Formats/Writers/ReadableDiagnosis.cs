using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Writing;

namespace IfrFunctional.Formats.Writers;

/// <summary>A diagnosis for people: the causes, the order that is sure, and what to do next.</summary>
internal static class ReadableDiagnosis
{
    private const int MostNames = 4;

    public static Document Of(DiagnosisAnalysis analysis) =>
        new(
            analysis.Model.Name,
            [.. analysis.Results.SelectMany(result => Sections(result, analysis)), .. analysis.Notes.Select(Section.Note)]);

    /// <summary>Such as <c>given alarm at t = 100 h</c>.</summary>
    public static string Circumstances(DiagnosisResult result, Model model) =>
        $"given {result.Evidence}"
        + (result.Time is { } time ? $" at t = {NumberText.Exact(time)} {model.TimeUnit}".TrimEnd() : "")
        + (result.IsSteadyState ? " in the steady state" : "");

    public static IEnumerable<Section> Sections(DiagnosisResult result, DiagnosisAnalysis analysis)
    {
        var (model, rows) = (analysis.Model, analysis.Request.Rows);
        var top = result.Top is null ? "" : $"{result.Top}: ";
        var circumstances = Circumstances(result, model);
        CauseRow[] shown = [.. result.Causes.Take(rows)];
        string[] more = result.Causes.Count > rows
            ? [model.Worded(Refusal.Text($"The first {rows} of {result.Causes.Count}; {Remedy.Rows} lists more."))]
            : [];

        if (result.TopEvent is { } whole)
            yield return new($"{top}The top event, {circumstances}", Chances([whole], "event"));
        yield return new($"{top}The chance that each cause has occurred, {circumstances}", Chances(shown, "cause"), more);
        if (analysis.Request.Levels > 2)
            yield return new($"{top}Cuts", Levels(shown));
        if (shown.Length > 1)
            yield return Order(result, shown, analysis, top);
        yield return new($"{top}What to inspect next", null, model.Worded(Advice(result, analysis)));
    }

    private static TextTable Chances(CauseRow[] rows, string what)
    {
        var results = rows.SelectMany(row => new[] { row.Before, row.After }).ToArray();
        var isFuzzy = results.Any(result => result.OuterSupport.Width > 0);
        var hasOuter = results.Any(result => result.OuterSupport.ToString() != result.Support.ToString());
        var atCut = results is [{ Cuts: [var cut] }, ..] ? $"cut (α = {NumberText.Rounded(cut.Alpha)}, β = {NumberText.Rounded(cut.Beta)})" : "";
        static string Nominal(Result result) => NumberText.Rounded(result.Nominal, 4, result.NominalComplement);
        return TextTable.Of(
            rows,
            (what, true, row => row.Name),
            ("before", true, row => Nominal(row.Before)),
            ("support", isFuzzy, row => row.Before.Support.WithAttained()),
            ("after", true, row => Nominal(row.After)),
            ("support", isFuzzy, row => row.After.Support.WithAttained()),
            ("outer support", hasOuter, row => row.After.OuterSupport.WithAttained()),
            (atCut, atCut.Length > 0, row => row.After.Cuts[0].Cut.WithAttained()));
    }

    private static TextTable Levels(CauseRow[] rows) =>
        new(
            ["cause", "level", "α-cut before", "α-cut after", "β-cut before", "β-cut after"],
            rows.SelectMany(row =>
                row.Before.Levels.Zip(row.After.Levels, (before, after) =>
                    new[]
                    {
                        row.Name,
                        NumberText.Rounded(before.Level),
                        before.Alpha.WithAttained(),
                        after.Alpha.WithAttained(),
                        before.Beta.WithAttained(),
                        after.Beta.WithAttained(),
                    })));

    private static Section Order(DiagnosisResult result, CauseRow[] shown, DiagnosisAnalysis analysis, string top)
    {
        var grounds = analysis.Grounds;
        var heading = $"{top}The order that holds {grounds.Condition}";
        string[] doubt = grounds.Doubt(result.Height) is { } reason ? [$"It is not sure even then: {reason}."] : [];
        var ahead = shown.Index().Where(row => row.Item.MoreProbableThan.Count > 0);
        string[][] rows = [.. ahead.Select(row => new[] { row.Item.Name, Beaten(result, row.Index) })];
        return rows.Length == 0
            ? new(heading, null, "No cause is proved more probable than another for every value.")
            : new(heading, new(["cause", "is more probable than"], rows), doubt);
    }

    /// <summary>The shorter of two lists: the causes that one is more probable than, or those below it that it is not.</summary>
    private static string Beaten(DiagnosisResult result, int place)
    {
        var beaten = result.Causes[place].MoreProbableThan;
        string[] unbeaten = [.. result.Causes.Skip(place + 1).Select(cause => cause.Name).Except(beaten)];
        return beaten.Count <= 1 || (beaten.Count <= MostNames && unbeaten.Length > 0) ? Few(beaten)
            : unbeaten.Length == 0 ? "all below it"
            : unbeaten.Length < beaten.Count ? $"all below it but {Few(unbeaten)}"
            : Few(beaten);
    }

    public static string Advice(DiagnosisResult result, DiagnosisAnalysis analysis)
    {
        if (result.InspectNext is not [var first, ..])
            return "Nothing: the evidence has made no cause more probable without settling it.";

        string[] rivals = [.. result.InspectNext.Skip(1)];
        var standing = rivals switch
        {
            [] when analysis.Grounds.Doubt(result.Height) is null => analysis.Condition,
            [] => "over the whole of the outer supports",
            _ when result.OpenPairs > 0 => $"at the nominal values. It is not proved more probable than {Few(rivals)}",
            _ => $"at the nominal values, but not more probable for every value than {Few(rivals)}",
        };
        return $"Inspect {first}. Of the suspects that are not settled, it is the most probable {standing}.";
    }

    private static string Few(IReadOnlyList<string> names) =>
        names.Count <= MostNames + 1
            ? string.Join(", ", names)
            : Refusal.Text($"{string.Join(", ", names.Take(MostNames))} and {names.Count - MostNames} others");
}
