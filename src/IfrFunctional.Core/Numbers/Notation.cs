using LanguageExt;

namespace IfrFunctional.Core.Numbers;

/// <summary>The papers' notations, read and written the same way in every culture.</summary>
public static class Notation
{
    /// <summary>
    /// Reads <c>0.9</c>, <c>[a, b]</c>, <c>(a, b, c)</c>, <c>(a, b, c, d)</c>, <c>(a, b, c; a', b, c')</c>,
    /// <c>(a1, a, b, c, d, d1, δ)</c>, or any of these inside <c>&lt;…; μ, ν; δ&gt;</c>.
    /// The pair <c>&lt;μ, ν&gt;</c> is the interval [μ, 1 − ν].
    /// </summary>
    public static Validation<Problem, Trapezoidal> Parse(string text)
    {
        var plain = Scalars.Normalize(text);
        var shown = text.Length > 120 ? text[..120] + "…" : text.Trim();
        var number =
            GradePairs.IsWritten(plain) ? List(plain[1..^1]).Bind(pair => GradePairs.ToInterval(pair[0], pair[1]))
            : plain.StartsWith('<') ? WithHeights(plain)
            : Body(plain);
        return number.MapFail(problem =>
            problem with
            {
                Message = $"cannot read '{shown}': {problem.Message}",
            });
    }

    /// <summary>
    /// The simplest notation of a typed-in number, which parses back to an equal one; a summary of a computed number.
    /// </summary>
    public static string Print(Number number) => Print(number, null);

    internal static string Print(Number number, string? format)
    {
        if (number is not Trapezoidal { Inner: var inner, Outer: var outer, Heights: var heights } typed)
            return Summary(number, format);

        string Corner(WithComplement corner) =>
            format is null ? DecimalText.Print(corner) : NumberText.Formatted(corner.Value, format);

        var delta = NumberText.Exact(heights.Delta);
        if (heights.Delta != 1 && Corollaries.HasPaperForm(typed))
            return $"({Corner(outer.A)}, {inner.List(asTriangle: false, Corner)}, {Corner(outer.D)}, {delta})";

        var body = inner switch
        {
            _ when inner != outer =>
                $"({inner.List(outer.B == outer.C, Corner)}; {outer.List(outer.B == outer.C, Corner)})",
            _ when typed.IsPoint => Corner(inner.A),
            { IsRectangle: true } => $"[{Corner(inner.A)}, {Corner(inner.D)}]",
            _ => $"({inner.List(inner.B == inner.C, Corner)})",
        };
        return heights == Heights.Full
            ? body
            : $"<{body}; {NumberText.Exact(heights.Mu)}, {NumberText.Exact(heights.Nu)}{(heights.Delta == 1 ? "" : $"; {delta}")}>";
    }

    private static string Summary(Number number, string? format)
    {
        var cuts = InputCuts.Evaluate(number, [Level.Nominal, Level.Alpha(0), Level.Beta(1)]);
        var (nominal, complement) = cuts[0].Low;
        var about = format is null ? NumberText.Rounded(nominal, 4, complement) : NumberText.Formatted(nominal, format);
        return $"about {about}, support {cuts[1].ToString(format, null)}, outer support {cuts[2].ToString(format, null)}";
    }

    private static Validation<Problem, Trapezoidal> WithHeights(string text)
    {
        var bodyEnd = text.IndexOfAny([')', ']']) is >= 0 and var bracket
            ? bracket + 1
            : text.IndexOf(';', StringComparison.Ordinal);
        var groups =
            bodyEnd > 0 && text.EndsWith('>') ? text[bodyEnd..^1].Split(';', StringSplitOptions.TrimEntries) : [];
        if (groups is not (["", _] or ["", _, _]))
            return Bad($"write a number with heights as <(a, b, c); μ, ν> or <(a, b, c); μ, ν; δ>, and a pair of grades as <μ, ν>.");

        return (Body(text[1..bodyEnd].Trim()), All(groups[1..].Select(List)))
            .Apply((body, lists) => (body, lists))
            .Bind(read =>
                read.lists switch
                {
                    [[var mu, var nu]] => Trapezoidal.WithHeights(
                        read.body,
                        mu.Value,
                        nu.Value,
                        read.body.Heights.Delta),
                    [[var mu, var nu], [var delta]]
                        when read.body.Heights.Delta == 1 || read.body.Heights.Delta == delta.Value =>
                        Trapezoidal.WithHeights(read.body, mu.Value, nu.Value, delta.Value),
                    [[_, _], [_]] => Bad($"δ is given twice, with different values; give it once."),
                    _ => Bad(
                        $"after the corners give two heights, μ and ν, and then at most one δ, as in <(a, b, c); 0.6, 0.2; 2>."),
                });
    }

    private static Validation<Problem, Trapezoidal> Body(string text)
    {
        if (text is not ['(' or '[', ..])
        {
            return text.Contains(',', StringComparison.Ordinal)
                ? Bad(
                    $"a comma stands outside brackets; write decimals with a point and no grouping, as 0.95 or 1500, and corners in brackets, as (a, b, c).")
                : Scalar(text).Bind(point => Fuzzy([point]));
        }

        var closing = text[0] == '(' ? ')' : ']';
        if (text[^1] != closing)
        {
            return Bad(
                $"it opens with '{text[0]}' and does not end with '{closing}'; close the bracket, and put nothing after it.");
        }

        return All(text[1..^1].Split(';').Select(List))
            .Bind(groups =>
                groups switch
                {
                    [[_, _] ends] when closing == ']' => Fuzzy(ends),
                    [{ Length: 3 or 4 } corners] => Fuzzy(corners),
                    [{ Length: 3 or 4 } inner, { Length: 3 or 4 } outer] => Trapezoidal.Create(
                        Corners.Through(inner.AsSpan()),
                        Corners.Through(outer.AsSpan())),
                    [[var a1, var a, var b, var c, var d, var d1, var delta]] => Trapezoidal.Create(
                        new Corners(a, b, c, d),
                        new(a1, b, c, d1),
                        delta: delta.Value),
                    [{ Length: 6 }] => Bad(
                        $"six values are ambiguous; for a generalized number add δ, as (a1, a, b, c, d, d1, δ), and for two triangles put a semicolon between them, as (a, b, c; a', b, c')."),
                    [[_, _]] => Bad(
                        $"two values in round brackets are no number; write an interval as [a, b], or a triangle as (a, b, c)."),
                    [var only] => Bad(
                        $"it has {only.Length} values; give 2 for an interval, 3 for a triangle, 4 for a trapezoid or 7 for a generalized number, with a point for decimals."),
                    _ => Bad(
                        $"one semicolon parts 3 or 4 membership corners from 3 or 4 non-membership corners; write (a, b, c; a', b, c'), with a point for decimals."),
                });
    }

    private static Validation<Problem, Trapezoidal> Fuzzy(ImmutableArray<WithComplement> points) =>
        Trapezoidal.Create(Corners.Through(points.AsSpan()), Corners.Through(points.AsSpan()));

    private static Validation<Problem, ImmutableArray<WithComplement>> List(string text) =>
        All(text.Split(',', 20, StringSplitOptions.TrimEntries).Select(Scalar));

    private static Validation<Problem, WithComplement> Scalar(string text) =>
        Scalars.Read(text) switch
        {
            { } read => read,
            _ when text.Length == 0 => Bad($"a value is missing; write one such as 0.9, 1.2e-6 or 95%."),
            _ => Bad(
                $"'{(text.Length > 40 ? text[..40] + "…" : text)}' is not a finite number that a double holds; write one such as 0.9, 1.2e-6 or 95%."),
        };
}
