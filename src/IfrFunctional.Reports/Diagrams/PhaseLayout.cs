using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using IfrFunctional.Reports.Figures;
using static IfrFunctional.Reports.Figures.Svg;

namespace IfrFunctional.Reports.Diagrams;

/// <summary>
/// A mission along a time line that runs down the page. Beside each phase's stretch of it stands what the phase needs.
/// </summary>
internal static class PhaseLayout
{
    /// <summary>The room that the line and its times take at the left.</summary>
    public const double Inset = 76;

    private const double Axis = Inset - 14,
        Gap = 16;

    private const int Digits = 4,
        MostStressesNamed = 3;

    public static Drawing Symbol => new(44, 30, Wire((22, 0), (22, 22)) + Wire((16, 4), (28, 4)) + Arrow(22, 22));

    /// <param name="mission">The mission.</param>
    /// <param name="needs">A drawing for each of its first phases.</param>
    public static Drawing Of(Phased mission, Drawing[] needs)
    {
        var (y, time, width, body) = (LineHeight / 2.0, 0.0, Inset, "");
        string Tick() => Wire((Axis - 5, y), (Axis + 5, y)) + Text(Axis - 9, y, NumberText.Rounded(time, Digits), "end", BlockLayout.Small);

        foreach (var (phase, drawing) in mission.Phases.Zip(needs))
        {
            var duration = new FuzzyNumber(phase.Duration);
            var heading = Shortened($"{phase.Name}: {Range(duration)}");
            var stress = Stress(phase);
            var top = y + LineHeight + (stress is null ? 0 : LineHeight) + (Gap / 2);
            body += Tick()
                + Text(Inset, y + (LineHeight / 2.0), heading, "start", " font-weight=\"bold\"")
                + (stress is null ? "" : Text(Inset, y + (1.5 * LineHeight), stress, "start", BlockLayout.Small))
                + drawing.At(Inset, top);

            width = Math.Max(width, Inset + Math.Max(drawing.Width, Math.Max(1.1 * Width(heading), Width(stress ?? "", SmallSize))));
            (y, time) = (top + drawing.Height + Gap, time + duration.Nominal());
        }

        var omitted = mission.Phases.Count - needs.Length;
        var more = omitted > 0 ? BlockLayout.More(omitted) : new(0, 0, "");
        body += Tick() + more.At(Inset, y);
        var end = y + Math.Max(Gap, more.Height);
        return new(Math.Max(width, Inset + more.Width), end + 8, Wire((Axis, LineHeight / 2.0), (Axis, end)) + Arrow(Axis, end) + body);
    }

    private static string Arrow(double x, double y) => Svg.Path($"M{N(x - 4)},{N(y)}h8l-4,8Z", Ink);

    private static string Range(FuzzyNumber number) =>
        number.BetaCut(1) is var range && range.Lower == range.Upper
            ? NumberText.Rounded(range.Lower, Digits)
            : $"{NumberText.Rounded(range.Lower, Digits)} to {NumberText.Rounded(range.Upper, Digits)}";

    private static string? Stress(Phase phase)
    {
        var named = phase.Stress.Take(MostStressesNamed).Select(each => $"{each.Component} × {Range(new(each.Factor))}");
        return phase.Stress.Count == 0 ? null : Shortened($"stress: {string.Join(", ", named)}{(phase.Stress.Count > MostStressesNamed ? ", …" : "")}", 60);
    }
}
