using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Writing;
using IfrFunctional.Reports.Explanations;

namespace IfrFunctional.Reports.Claims;

/// <summary>A printed number beside the exact result: figure by figure, and then as a band.</summary>
internal sealed class ClaimSteps(PrintedNumber printed, FuzzyNumber exact, (double Alpha, double Beta)? cut)
{
    private const int Shown = 6;
    private const int MostShown = 13;

    // The true value gets so many more digits than the printed one.
    private const int MoreDigits = 2;

    private bool IsShape => printed.Groups is not [{ Length: <= 2 }];

    /// <summary>The printed number in the model's unit.</summary>
    private FuzzyNumber Claimed => printed.Unit == 1 ? printed.Number : printed.Number * printed.Unit;

    /// <summary>Whether it has a peak where the exact result has a core that is wider than the printed digits.</summary>
    public bool HidesCore() => printed.Groups[0] is [_, var peak, _] && exact.CoreCut().Width > peak.Step * printed.Unit;

    /// <summary>Whether straight sides through the exact corners miss the exact sides by more than the printed digits.</summary>
    public bool HasCurvedSides()
    {
        if (!IsShape || Core.Approximate.Approximations.Triangle(exact.Number).OrNull() is not { } triangle)
            return false;

        var levels = NumberSteps.For(exact.Heights, null).Both;
        var step = printed.Groups.SelectMany(group => group).Min(figure => figure.Step) * printed.Unit;
        bool Differ(double x, double y) => Math.Abs(x - y) > (step / 2) + (ReadFigure.Rounding * Math.Abs(x));
        return exact.Cuts(levels)
            .Zip(new FuzzyNumber(triangle).Cuts(levels), (curved, straight) =>
                Differ(curved.Lower, straight.Lower) || Differ(curved.Upper, straight.Upper))
            .Contains(true);
    }

    public static Section Figures(string heading, string source, IEnumerable<Reading> readings, params string[] lines) =>
        new(heading, new(["figure", "printed", source, ""], readings.SelectMany(reading => reading.Figures).Select(Row)), lines);

    public Section Band(Reading nearest)
    {
        const string Heading = "Beside the exact band";
        if (IsShape)
            return Sides(Heading);

        var (support, outer) = (exact.AlphaCut(0), exact.BetaCut(1));
        List<string[]> ranges = [["support", support.ToString(Shown)]];
        if (outer != support)
            ranges.Add(["outer support", outer.ToString(Shown)]);
        return new(Heading, new(["cut", "exact"], ranges), printed.Groups[0].Length == 1 ? OfValue(outer) : OfInterval(nearest));
    }

    /// <summary>What the exact result has that the notation does not state.</summary>
    public IEnumerable<string> LeftOut()
    {
        var statesOuter = printed.Groups is [_, _] or [{ Length: > 4 }];
        if (IsShape && !statesOuter && exact.BetaCut(1) != exact.AlphaCut(0))
            yield return $"It gives no corners for ν, and the exact outer support is wider: {exact.BetaCut(1).ToString(Shown)}.";
        if (IsShape && printed.Heights.Length == 0 && exact.Heights is not { Mu: 1, Nu: 0 })
            yield return $"It gives no heights, and the exact ones are μ̂ = {NumberText.Rounded(exact.Heights.Mu)} and ν̂ = {NumberText.Rounded(exact.Heights.Nu)}.";
    }

    private static string[] Row(ReadFigure figure)
    {
        var gap = figure.Printed.Value - figure.Value;
        var verdict = figure.Agrees ? "agrees" : $"too {(gap > 0 ? "high" : "low")} by {NumberText.Rounded(Math.Abs(gap), 2)}";
        var digits = Math.Clamp(figure.Printed.Digits + MoreDigits, Shown, MostShown);
        return [figure.Name, figure.Printed.Text, NumberText.Rounded(figure.Value, digits), verdict];
    }

    private string OfValue(Cut outer)
    {
        var value = Claimed.Nominal();
        if (exact.Form == NumberForm.Crisp)
            return "No input is uncertain, so the band is one value.";
        return outer.Contains(value)
            ? $"One value hides that band. In it, this one has the membership {NumberText.Rounded(exact.Grade(value).Membership, 3)}."
            : "No values of the inputs give this one.";
    }

    private string OfInterval(Reading nearest)
    {
        var (lower, upper) = (nearest.Figures[0], nearest.Figures[1]);
        var missesBelow = !lower.Agrees && lower.Printed.Value > lower.Value;
        var missesAbove = !upper.Agrees && (upper.Printed.Value < upper.Value != printed.IsPair);
        return lower.Agrees && upper.Agrees ? $"It is the {nearest.Name}."
            : missesBelow || missesAbove ? $"It leaves out values of the {nearest.Name}, so it is no safe bound."
            : $"It holds the {nearest.Name}, and values that no inputs give.";
    }

    // Each side is taken at the exact result's heights, since a paper may leave its own out.
    private Section Sides(string heading)
    {
        var heights = exact.Heights;
        var straight = printed.Number.WithHeights(heights.Mu, heights.Nu, heights.Delta) * printed.Unit;
        var rows = ComparisonSteps.Rows(exact, NumberSteps.For(heights, cut));
        var rounding = printed.Groups.SelectMany(group => group).Max(figure => figure.Step) * printed.Unit / 2;
        var finest = printed.Groups.SelectMany(group => group).Min(figure => figure.Step) * printed.Unit / 2;

        string[] Row(string name, Level level)
        {
            var (claimed, right) = (straight.Cuts(level)[0], exact.Cuts(level)[0]);
            var gap = Math.Max(Math.Abs(claimed.Lower - right.Lower), Math.Abs(claimed.Upper - right.Upper));
            var isCorner = level.Value is 0 or 1 || level.Value == (level.IsAlpha ? heights.Mu : heights.Nu);
            var isSame = right.IsEmpty || gap <= (isCorner ? rounding : finest);
            var verdict = isSame ? "the same, to the printed digits" : ComparisonSteps.Verdict(right, claimed);
            return [name, claimed.ToString(Shown), right.ToString(Shown), verdict];
        }

        string[] header = ["level", "printed, with straight sides", "exact", "verdict"];
        return new(heading, new(header, rows.Select(row => Row(row.Name, row.Level))));
    }
}
