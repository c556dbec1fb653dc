using IfrFunctional.Core.Approximate;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Writing;
using static IfrFunctional.Reports.Explanations.NumberSteps;

namespace IfrFunctional.Reports.Explanations;

/// <summary>The cuts of each approximation beside the exact ones, with where and why they differ.</summary>
internal static class ComparisonSteps
{
    private const int Shown = 5;

    public static IEnumerable<Section> Of(Comparison comparison, (double Alpha, double Beta)? cut)
    {
        var number = comparison.Subject.Result.Value;
        var rows = Rows(number, NumberSteps.For(number.Heights, cut));
        Level[] levels = [.. rows.Select(row => row.Level)];
        var exact = number.Cuts(levels);
        yield return new(
            "Exact: the range of the whole measure over the inputs' cuts",
            new(["level", "cut"], rows.Select((row, i) => new[] { row.Name, exact[i].ToString(Shown) })),
            exact.All(each => each.IsExact)
                ? []
                : ["A search ran out of budget, so a difference is named below only where the bounds show it."]);

        foreach (var method in comparison.Methods)
        {
            var cuts = method.Value?.Cuts(levels);
            var table = cuts is null ? null : Table("level", rows.Select((row, i) => (row.Name, exact[i], cuts[i])));
            yield return new(
                $"Approximation: {char.ToLowerInvariant(method.Name[0])}{method.Name[1..]}",
                table,
                Sentences(method.Why));
        }

        var support = exact[0];
        var drawn = comparison.Draws is { } draws ? Spread(draws, support) : null;
        yield return new("Another question: Monte Carlo", drawn, Sentences(comparison.DrawsWhy));
        foreach (var note in comparison.Subject.Model.Notes)
            yield return Section.Note(note);
    }

    public static (string Name, Level Level)[] Rows(FuzzyNumber number, NumberSteps chosen)
    {
        // The library refuses a pair that δ does not admit.
        number.Cut(chosen.Alpha, chosen.Beta);
        Level[] byAlpha = [Level.Alpha(0), Level.Alpha(chosen.Alpha), Level.Alpha(number.Heights.Mu)];
        Level[] byBeta = number.BetaCut(1) == number.AlphaCut(0) ? [] : [Level.Beta(chosen.Beta), Level.Beta(1)];
        return
        [
            .. byAlpha
                .Concat(byBeta)
                .Distinct()
                .Select(level => ($"{(level.IsAlpha ? "α" : "β")} = {N(level.Value)}", level)),
        ];
    }

    public static string[] Sentences(string text) => text.Replace(". ", ".\n", StringComparison.Ordinal).Split('\n');

    private static TextTable Table(string header, IEnumerable<(string Name, Cut Exact, Cut Other)> rows) =>
        new(
            [header, "cut", "verdict"],
            rows.Select(row => new[] { row.Name, row.Other.ToString(Shown), Verdict(row.Exact, row.Other) }));

    // Draws answer another question than a cut does, so they get no verdict.
    private static TextTable Spread(MonteCarlo draws, Cut support)
    {
        string[] Row(string name, Cut range) =>
        [
            name,
            range.ToString(Shown),
            support.IsExact && Discrepancy.Between(support, range).WidthRatio is { } ratio ? Times(ratio) : "",
        ];

        return new(["draws", "range", "share of the support's width"], [Row("the middle 90%", draws.Middle(0.9)), Row("all", draws.Middle(1))]);
    }

    public static string Verdict(Cut exact, Cut other)
    {
        var discrepancy = Discrepancy.Between(exact, other);
        var width = discrepancy.WidthRatio is { } ratio && exact.IsExact ? $", {Times(ratio)} times the width" : "";
        return discrepancy switch
        {
            { AddsValues: true, MissesValues: true } => $"too {(other.Upper > exact.Upper ? "high" : "low")}{width}",
            { AddsValues: true } => $"too wide{width}",
            { MissesValues: true } => $"too narrow{width}",
            _ => exact.IsExact ? "the same" : "not told apart",
        };
    }

    // A ratio near 1 gets the digits that tell it from 1.
    private static string Times(double ratio) =>
        Enumerable
            .Range(3, 6)
            .Select(digits => NumberText.Rounded(ratio, digits, complement: 1))
            .FirstOrDefault(text => text != "1", "1");
}
