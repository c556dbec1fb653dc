using System.Globalization;
using IfrFunctional.Core.Numbers;
using OxyPlot;
using OxyPlot.Axes;

namespace IfrFunctional.Reports.Figures;

/// <summary>
/// An axis for values of any size, in units of 10^Exponent. OxyPlot gets a plain linear axis in either case,
/// since its logarithmic one has too few ticks within a decade and too many across forty.
/// </summary>
internal sealed record Scale(double Least, double Greatest, bool IsLog, int Exponent)
{
    // The open end of a bell stands at 1e300, and what is computed from it lies near that.
    private const double Endless = 1e250;

    /// <summary>Whether a value is infinite, or only stands for that.</summary>
    public static bool IsEndless(double value) => Math.Abs(value) > Endless;

    /// <summary>
    /// A scale that holds the values.
    /// Left to itself it is logarithmic where they span decades, or are rare and span more than one.
    /// </summary>
    public static Scale Of(IEnumerable<double> all, bool? log, double margin)
    {
        double[] asked = [.. all];
        var hasOrdinary = asked.Any(value => value != 0 && !IsEndless(value));
        var given = Array.ConvertAll(asked, value => hasOrdinary && IsEndless(value) ? value * double.PositiveInfinity : value);
        double[] values =
        [
            .. given.Where(double.IsFinite).Select(value => Math.Clamp(value, -1e300, 1e300)).DefaultIfEmpty(0),
        ];
        double[] positive = [.. values.Where(value => value > 1e-300)];
        var (least, greatest) = (values.Min(), values.Max());
        if (log == true && (least < 0 || positive.Length == 0))
        {
            throw new IfrException(
                new Problem(
                    $"a logarithmic axis needs values above 0, but these run from {NumberText.Rounded(least)}; use a linear one."));
        }

        // The margin stops at 0 and at 1 where the values do, so the axis of a probability shows only probabilities.
        var floor = least >= 0 ? 0 : double.NegativeInfinity;
        var ceiling = least >= 0 && given.All(value => value <= 1) ? 1 : double.PositiveInfinity;
        if (log ?? (least > 1e-300 && greatest / least > (greatest < 0.01 ? 30 : 1000)))
        {
            var (low, high) = (Math.Log10(positive.Min()), Math.Log10(greatest));
            var room = Math.Max(margin * (high - low), 0.02);
            return new(low - room, Math.Min(high + room, Math.Log10(ceiling)), true, 0);
        }

        var size = Math.Max(Math.Abs(least), Math.Abs(greatest));
        var pad =
            greatest - least > 1e-9 * size + 1e-300 ? margin * (greatest - least)
            : size > 1e-300 ? 0.1 * size
            : 1;
        var exponent = size is (> 1e-300 and < 0.01) or >= 1e6 ? (int)Math.Floor(Math.Log10(size)) : 0;
        var unit = Math.Pow(10, exponent);
        var top = greatest + (given.Any(double.IsPositiveInfinity) ? 4 * pad : pad);
        return new(Math.Max(least - pad, floor) / unit, Math.Min(top, ceiling) / unit, false, exponent);
    }

    /// <summary>
    /// Where a value stands on the axis. An infinite one, or 0 on a logarithmic axis, stands at the edge.
    /// </summary>
    public double Place(double value) =>
        Math.Clamp(IsLog ? Math.Log10(Math.Max(0, value)) : value / Math.Pow(10, Exponent), Least, Greatest);

    public Axis ToAxis(AxisPosition position, string quantity, string? unit = null)
    {
        string?[] notes = [Exponent == 0 ? unit : $"× {Power(Exponent)} {unit}".TrimEnd(), IsLog ? "log scale" : null];
        var note = string.Join(", ", notes.OfType<string>());
        var axis = IsLog && Greatest - Least > 0.7 ? new Decades() : new LinearAxis();
        (axis.Position, axis.Minimum, axis.Maximum) = (position, Least, Greatest);
        axis.Title = SvgCanvas.Literal(note.Length > 0 ? $"{quantity} ({note})" : quantity);
        axis.LabelFormatter = place =>
            IsLog ? Scientific(place) : Plain(Math.Abs(place) < 1e-9 * (Greatest - Least) ? 0 : place, 12);
        axis.IntervalLength =
            position == AxisPosition.Left
                ? 40
                : 52 + (7 * Math.Max(0, Math.Log10(Math.Abs(Greatest) / (Greatest - Least))));
        (axis.MinorTickSize, axis.MajorTickSize, axis.AxisTitleDistance, axis.TicklineColor) = (
            0,
            4,
            6,
            OxyColor.Parse(Svg.Grey));
        return axis;
    }

    private static string Plain(double value, int digits) =>
        NumberText.Exact(
            double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture));

    private static string Power(int exponent) =>
        $"10{(exponent < 0 ? "⁻" : "")}{string.Concat(NumberText.Exact(Math.Abs(exponent)).Select(digit => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit - '0']))}";

    private static string Scientific(double place)
    {
        var exponent = (int)Math.Floor(place + 1e-9);
        var mantissa = Plain(Math.Pow(10, place - exponent), 3);
        return exponent is >= -2 and <= 3 ? Plain(Math.Pow(10, place), 3)
            : mantissa == "1" ? Power(exponent)
            : $"{mantissa}×{Power(exponent)}";
    }

    /// <summary>Ticks at powers of ten, and between them where there is room.</summary>
    private sealed class Decades : LinearAxis
    {
        // Side by side, three labels such as 2×10⁻⁵ need so many pixels to a decade.
        private const double DecadeWidthForThree = 200;

        public override void GetTickValues(
            out IList<double> majorLabelValues,
            out IList<double> majorTickValues,
            out IList<double> minorTickValues)
        {
            var (first, span) = ((int)Math.Floor(Minimum), Maximum - Minimum);
            var isFlat = Position == AxisPosition.Bottom;
            var isCrowded = isFlat && PlotModel.PlotArea.Width / span < DecadeWidthForThree;
            double[] factors =
                span >= 2.1 ? [1]
                : isCrowded ? [1, 3]
                : [1, 2, 5];
            majorLabelValues = majorTickValues = [
                .. Enumerable
                    .Range(first, (int)span + 2)
                    .Where(decade => decade % (int)Math.Ceiling(span / 7) == 0)
                    .SelectMany(decade => factors.Select(factor => decade + Math.Log10(factor)))
                    .Where(place => place >= Minimum && place <= Maximum),
            ];
            minorTickValues = [];
        }
    }
}
