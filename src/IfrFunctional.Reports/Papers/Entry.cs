using System.Globalization;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Reports.Papers;

internal enum Verdict
{
    Agrees,
    Erratum,
    Unexplained,
}

/// <summary>
/// A printed value beside the computed one. An erratum excuses nothing by itself: it states the right value, and holds
/// only while the library gives that value and the printed one differs.
/// </summary>
internal sealed record Entry(string Printed, string Computed, Verdict Verdict, string? Reason = null)
{
    public const string Empty = "-";

    /// <summary>
    /// A decimal as it is printed, which agrees with whatever rounds to it. A dash agrees with an empty cut.
    /// </summary>
    public static Entry Of(string printed, double? computed, (string Right, string Reason)? erratum = null)
    {
        bool Is(string text) =>
            text == Empty || computed is null
                ? text == Empty && computed is null
                : Math.Abs(double.Parse(text, CultureInfo.InvariantCulture) - computed.Value)
                    <= (0.5 * Math.Pow(10, -Places(text))) + 1e-13;

        // A tie, such as 0.04375, is rounded up as the papers do.
        var places = Math.Max(Places(printed), Places(erratum?.Right ?? ""));
        var shown = (computed + 1e-13)?.ToString($"F{(printed == Empty ? 4 : places)}", CultureInfo.InvariantCulture)
            ?? Empty;
        return Judged(printed, shown, Is(printed), erratum is var (right, _) && Is(right), erratum?.Reason);
    }

    /// <summary>A value that the paper gives exactly, though perhaps as a formula.</summary>
    public static Entry Exact(double printed, double computed, (double Right, string Reason)? erratum = null) =>
        Curve(_ => printed, _ => computed, 0, 0, erratum is var (right, reason) ? (_ => right, reason) : null);

    /// <summary>A printed formula, compared at nine points of a range and shown at the middle one.</summary>
    public static Entry Curve(
        Func<double, double> printed,
        Func<double, double> computed,
        double from,
        double to,
        (Func<double, double> Right, string Reason)? erratum = null)
    {
        (double X, double Y)[] points =
        [
            .. Enumerable.Range(1, 9).Select(i => from + ((to - from) * i / 10)).Select(x => (x, computed(x))),
        ];
        bool Is(Func<double, double> formula) =>
            points.All(point => Math.Abs(formula(point.X) - point.Y) <= 1e-11 * Math.Abs(point.Y));
        return Judged(
            Shown(printed(points[4].X)),
            Shown(points[4].Y),
            Is(printed),
            erratum is var (right, _) && Is(right),
            erratum?.Reason);
    }

    public static string Shown(double value) => NumberText.Rounded(value, 7);

    private static int Places(string text) => text.Split('.') is [_, var fraction] ? fraction.Length : 0;

    private static Entry Judged(string printed, string computed, bool isPrinted, bool isRight, string? reason) =>
        (isPrinted, isRight, reason) switch
        {
            (true, _, null) => new(printed, computed, Verdict.Agrees),
            (false, true, _) => new(printed, computed, Verdict.Erratum, reason),
            _ => new(printed, computed, Verdict.Unexplained),
        };
}
