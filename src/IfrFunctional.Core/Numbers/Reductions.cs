using LanguageExt;

namespace IfrFunctional.Core.Numbers;

/// <summary>From a number to a simpler one.</summary>
internal static class Reductions
{
    /// <summary>
    /// The simplest form that a number has. A result of reals and intervals is again a real or an interval.
    /// </summary>
    public static NumberForm FormOf(Number number) =>
        number switch
        {
            { IsPlainSet: true } => Cuts.Core(number).Width == 0 ? NumberForm.Crisp : NumberForm.Interval,
            not Trapezoidal => NumberForm.Computed,
            { Heights.Delta: not 1 } => NumberForm.Generalized,
            Trapezoidal typed
                when typed.Inner == typed.Outer && typed.Heights.Mu + typed.Heights.Nu >= 1 - Heights.Slack =>
                NumberForm.Fuzzy,
            _ => NumberForm.Intuitionistic,
        };

    /// <summary>The number with the same μ and no hesitation: for δ = 1, the ordinary fuzzy number.</summary>
    public static Number WithoutHesitation(Number number)
    {
        var heights = new Heights(
            number.Heights.Mu,
            Math.Min(number.Heights.Opposite(number.Heights.Mu), Math.BitDecrement(1)),
            number.Heights.Delta);
        if (number is Trapezoidal typed)
        {
            return Trapezoidal
                .Create(typed.Inner, typed.Inner, heights.Mu, heights.Nu, heights.Delta)
                .Derived(typed.Derivation)
                .Value();
        }

        Level ByMembership(Level level) =>
            level.Kind == LevelKind.Beta ? Level.Alpha(Math.Min(heights.Opposite(level.Value), heights.Mu)) : level;
        return new Computed(heights, number.IsPlainSet, [], cuts =>
            InputCuts.Evaluate(number, [.. cuts.Levels.Select(ByMembership)]));
    }

    /// <summary>
    /// Mahapatra and Roy's triangle through the ends and the peak, with the greatest distance of an end of its cuts
    /// from the true end.
    /// A core that is an interval stays one, which makes the triangle a trapezoid.
    /// </summary>
    public static Validation<Problem, (Trapezoidal Triangle, double GreatestError)> ToTriangularApproximation(
        Number number)
    {
        var heights = number.Heights;
        Level AlphaAt(double share) => Level.Alpha(heights.Mu * heights.Root(share));
        Level BetaAt(double share) =>
            Level.Beta(Math.Max(heights.Nu, heights.Root(CutFormulas.Along(heights.Power(heights.Nu), 1, share))));

        return TriangleThroughEnds(number)
            .Map(triangle =>
                (
                    triangle,
                    Math.Max(GreatestDistance(number, triangle, AlphaAt), GreatestDistance(number, triangle, BetaAt))));
    }

    internal static Validation<Problem, Trapezoidal> TriangleThroughEnds(Number number)
    {
        var heights = number.Heights;
        var cuts = Cuts.At(number, [Level.Alpha(heights.Mu), Level.Alpha(0), Level.Beta(heights.Nu), Level.Beta(1)])
            .Value();
        return TriangleThrough(heights, cuts);
    }

    /// <summary>From the core, the support, the β-cut at ν̂ and the outer support.</summary>
    internal static Validation<Problem, Trapezoidal> TriangleThrough(Heights heights, ImmutableArray<Cut> cuts)
    {
        if (double.IsInfinity(cuts[3].Lower) || double.IsInfinity(cuts[3].Upper))
        {
            return Bad(
                $"the number ranges over {cuts[3]}, and no triangle has an infinite foot; use its cuts instead.");
        }

        // Rounding must not leave a corner outside the ones that surround it.
        var core = Hull(cuts[0], cuts[0]);
        var (support, outerCore) = (Hull(cuts[1], core), Hull(cuts[2], core));
        var outerSupport = Hull(Hull(cuts[3], support), outerCore);
        var inner = new Corners(support.Low, core.Low, core.High, support.High);
        var outer = new Corners(outerSupport.Low, outerCore.Low, outerCore.High, outerSupport.High);
        return Trapezoidal.Create(inner, outer, heights.Mu, heights.Nu, heights.Delta);
    }

    private static Cut Hull(Cut cut, Cut other) =>
        new(
            WithComplement.Min(DecimalText.Tidied(cut.Low), DecimalText.Tidied(other.Low)),
            WithComplement.Max(DecimalText.Tidied(cut.High), DecimalText.Tidied(other.High)));

    // A grid over the side, narrowed three times around its worst point.
    private static double GreatestDistance(Number number, Trapezoidal triangle, Func<double, Level> levelAt)
    {
        const int Steps = 32;
        double from = 0,
            to = 1,
            greatest = 0;
        for (var round = 0; round < 4; round++)
        {
            var shares = Enumerable
                .Range(0, Steps + 1)
                .Select(i => CutFormulas.Along(from, to, (double)i / Steps))
                .ToArray();
            var levels = Array.ConvertAll(shares, share => levelAt(share));
            var (exact, straight) = (InputCuts.Evaluate(number, levels), InputCuts.Evaluate(triangle, levels));
            var (distance, worst) = Enumerable
                .Range(0, 2 * shares.Length)
                .Max(lane => (new Cut(exact.End(lane), straight.End(lane)).Width, lane / 2));
            (from, to, greatest) = (
                shares[Math.Max(0, worst - 1)],
                shares[Math.Min(Steps, worst + 1)],
                Math.Max(greatest, distance));
        }

        return greatest;
    }
}
