using IfrFunctional.Core.Engine.Numerics;
using LanguageExt;

namespace IfrFunctional.Core.Numbers;

/// <summary>
/// Numbers of any shape, given by their cuts. Where no β-cuts are given, the β-cut is the α-cut at 1 − β.
/// </summary>
public static class Shapes
{
    // A function can only be tried at some levels.
    private const int LevelsTried = 256;

    /// <summary>
    /// A number from a table of cuts, joined by straight lines, such as a pentagonal or a hexagonal number.
    /// The α-cuts start at 0 and end at the height μ̂; the β-cuts start at ν̂ and end at 1.
    /// </summary>
    public static Validation<Problem, Number> FromCuts(
        IEnumerable<(double Level, Interval Cut)> alphaCuts,
        IEnumerable<(double Level, Interval Cut)>? betaCuts = null)
    {
        (double Level, Interval Cut)[] alphaRows = [.. alphaCuts];
        (double Level, Interval Cut)[]? betaRows = betaCuts?.ToArray();
        return UnlessThen(
            [.. Unfit(alphaRows, "α", widest: 0), .. betaRows is null ? [] : Unfit(betaRows, "β", widest: 1)],
            () =>
            {
                var alpha = new CutList(alphaRows);
                var beta = betaRows is null ? null : new CutList(betaRows);
                var mu = alpha.Levels[^1];
                var nu = beta?.Levels[0] ?? DecimalText.Typed(mu).Complement;
                Cut CutAt(Level level) =>
                    level.IsAlpha ? alpha.At(level.Value) : beta?.At(level.Value) ?? alpha.At(GapToOne(level));

                var written = beta is null ? $"{{alpha-cuts: {alpha}}}" : $"{{alpha-cuts: {alpha}, beta-cuts: {beta}}}";
                var number = new Shaped(new(mu, nu, 1), CutAt, written) { Table = (alpha, beta) };
                return UnlessThen(Heights.Problems(mu, nu, 1), () => Nested(number, alpha.Levels, beta?.Levels ?? []));
            });
    }

    /// <summary>
    /// A number of height 1 from pure functions that give its α-cut, and its β-cut, at each level from 0 to 1.
    /// </summary>
    public static Validation<Problem, Number> FromLevels(
        Func<double, Interval> alphaCut,
        Func<double, Interval>? betaCut = null)
    {
        Cut CutAt(Level level)
        {
            var cut = level.IsAlpha ? alphaCut(level.Value) : betaCut?.Invoke(level.Value) ?? alphaCut(GapToOne(level));
            return new Cut(WithComplement.Of(cut.Lower), WithComplement.Of(cut.Upper));
        }

        double[] levels = [.. Enumerable.Range(0, LevelsTried + 1).Select(step => (double)step / LevelsTried)];
        return Nested(new Shaped(Heights.Full, CutAt), levels, betaCut is null ? [] : levels);
    }

    /// <summary>
    /// A number whose membership is left(x) from a to b, 1 from b to c, and right(x) from c to d.
    /// The left side rises and the right one falls, both within [0, 1].
    /// </summary>
    public static Validation<Problem, Number> FromSides(
        Trapezoid corners,
        Func<double, double> left,
        Func<double, double> right)
    {
        var (a, b, c, d) = corners;
        Interval AlphaCut(double alpha) =>
            new(Reaching(alpha, left, foot: a, shoulder: b), Reaching(alpha, right, foot: d, shoulder: c));

        return Trapezoidal
            .Create(corners, corners)
            .Bind(_ =>
                UnlessThen([Unfit(left, "left", a, b), Unfit(right, "right", d, c)], () => FromLevels(AlphaCut)));
    }

    /// <summary>
    /// A typed-in number or one of these shapes under other heights.
    /// Each cut moves to the level that is as far from the foot as its own was.
    /// </summary>
    public static Validation<Problem, Number> WithHeights(Number number, double mu, double nu, double delta) =>
        number switch
        {
            Trapezoidal typed => Trapezoidal.WithHeights(typed, mu, nu, delta).Map<Number>(found => found),
            Shaped shaped => WithHeights(shaped, mu, nu, delta),
            _ => Bad(
                $"a computed number has no corners, so it cannot take heights; use a typed-in number, or ToTriangularApproximation()."),
        };

    private static Validation<Problem, Number> WithHeights(Shaped number, double mu, double nu, double delta) =>
        Unless<Number>(Heights.Problems(mu, nu, delta), () =>
        {
            var (old, heights) = (number.Heights, new Heights(mu, nu, delta));
            Level Moved(Level level) =>
                level.IsAlpha
                    ? Level.Alpha(
                        old.Mu * old.Root(Math.Min(1, CutFormulas.AlphaShare(level.Value, mu, heights.Power))))
                    : Level.Beta(
                        old.Root(
                            CutFormulas.Along(
                                old.Power(old.Nu),
                                1,
                                Math.Max(0, CutFormulas.BetaShare(level.Value, nu, heights.Power)))));

            Cut CutAt(Level level) => Surrounding(number, Moved(level));
            return heights == old ? number : new Shaped(heights, CutAt, number.Bell?.Written(heights)) { Bell = number.Bell };
        });

    private static double GapToOne(Level beta) => beta.GapToOne ?? DecimalText.Typed(beta.Value).Complement;

    // Under other heights μ and ν stay compatible only if the β-cut surrounds the α-cut that is as far from the foot.
    private static Cut Surrounding(Shaped number, Level level)
    {
        var cut = number.CutAt(level);
        if (level.IsAlpha)
            return cut;

        var heights = number.Heights;
        var fromFoot = 1 - CutFormulas.BetaShare(level.Value, heights.Nu, heights.Power);
        var alphaCut = number.CutAt(Level.Alpha(heights.Mu * heights.Root(fromFoot)));
        return new Cut(WithComplement.Min(cut.Low, alphaCut.Low), WithComplement.Max(cut.High, alphaCut.High));
    }

    /// <summary>The point of a side, nearest to its foot, at which it reaches a level.</summary>
    private static double Reaching(double level, Func<double, double> side, double foot, double shoulder)
    {
        if (level >= 1)
            return side(Near(shoulder, foot)) < 1 ? shoulder : Reaching(Math.BitDecrement(1), side, foot, shoulder);

        var share = Bisection.First(share => share >= 1 || side(CutFormulas.Along(foot, shoulder, share)) >= level);
        return share >= 1 ? shoulder : CutFormulas.Along(foot, shoulder, share);
    }

    // A bell is flat at its top, and rounds to 1 a little before it.
    private static double Near(double shoulder, double foot) => CutFormulas.Along(shoulder, foot, 1.0 / LevelsTried);

    private static Validation<Problem, Number> Nested(Shaped number, double[] alphas, double[] betas) =>
        Unless<Number>([Nesting.Fault(number, alphas, betas)], () => number);

    private static IEnumerable<Option<Problem>> Unfit(
        (double Level, Interval Cut)[] rows,
        string kind,
        double widest) =>
        [
            .. rows.Select(row => Fraction($"the level {kind}", row.Level)),
            .. rows.Select(row =>
                Finite($"an end of the {kind}-cut at {NumberText.Exact(row.Level)}", row.Cut.Upper - row.Cut.Lower)),
            .. rows.CountBy(row => row.Level)
                .Select(level =>
                    level.Value > 1 ? Bad($"the {kind}-cut at {level.Key} is given twice; give it once.") : NoProblem),
            rows.Any(row => row.Level == widest)
                ? NoProblem
                : Bad($"the {kind}-cut at {widest}, which is the widest, is missing; give it."),
            rows.Length < 2
                ? Bad($"a shape needs at least two {kind}-cuts; give the widest and the narrowest.")
                : NoProblem,
        ];

    private static Option<Problem> Unfit(Func<double, double> side, string name, double foot, double shoulder)
    {
        var highest = 0.0;
        for (var step = 0; step <= LevelsTried && foot != shoulder; step++)
        {
            var x = CutFormulas.Along(foot, shoulder, (double)step / LevelsTried);
            var grade = side(x);
            if (!(grade >= -Heights.Slack && grade <= 1 + Heights.Slack))
                return Bad($"the {name} side gives {grade} at {x}; a membership lies from 0 to 1.");
            if (grade < highest - Heights.Slack)
            {
                return Bad(
                    $"the {name} side falls to {grade} at {x} on its way to the core, so the cuts are not nested; give a side that only rises toward the core.");
            }

            highest = Math.Max(highest, grade);
        }

        return NoProblem;
    }
}
