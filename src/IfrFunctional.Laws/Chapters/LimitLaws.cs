using IfrFunctional.Laws.Cases;
using static IfrFunctional.Laws.Cases.Arbitraries;

namespace IfrFunctional.Laws.Chapters;

/// <summary>Limits from above, and the safety integrity levels that are made of them.</summary>
internal static class LimitLaws
{
    private static readonly Tolerance OfGrades = new(0, 1e-6);

    /// <summary>Against the number's mirror image, which is typed in.</summary>
    public static Law AtMostMirrorsAtLeast { get; } =
        new Claim(
            "A number is at most a limit as credibly as its mirror image is at least the limit's.",
            "Pos(A ≤ x) = Pos(−A ≥ −x), and so for necessity").ForAll(Generators.Numbers(new(1, 9)), Between(1, 9), (number, limit) =>
        {
            static Trapezoid Mirrored(Trapezoid shape) => new(-shape.D, -shape.C, -shape.B, -shape.A);
            var (mu, nu, delta) = (number.Heights.Mu, number.Heights.Nu, number.Heights.Delta);
            var mirrored = FuzzyNumber.Intuitionistic(
                Mirrored(number.Inner()),
                Mirrored(number.Outer()),
                mu,
                nu,
                delta);
            var offCorners = limit * (1 + 1e-3 / Math.PI);
            return Agree(number.AtMost(offCorners), mirrored.AtLeast(-offCorners));
        });

    /// <summary>For a PFD, and for a PFH per hour and per year.</summary>
    public static Law IntegrityLevelsAreLimits { get; } =
        new Claim(
            "Level n is met as credibly as the PFD is below 10^−n, or the PFH below 10^−(n + 4) per hour. It is certain if all of the outer support is and the height is 1, and possible if some is.",
            "SIL n ⇔ PFD < 10^−n")
        {
            Cost = 3,
        }.ForAll(Generators.Numbers(new(1e-5, 0.3)), drawn =>
        {
            // Off the limits themselves, "below" and "at most" are the same.
            var pfd = drawn.Moved(corner => corner * (1 + 1e-3 / Math.PI));
            double[] limits = [1e-1, 1e-2, 1e-3, 1e-4];
            var certain = pfd.Heights.Mu == 1 ? limits.Count(limit => pfd.Outer().D < limit) : 0;
            SafetyIntegrity[] found =
            [
                Sil.OfPfd(pfd),
                Sil.OfPfh(pfd.Moved(x => x * 1e-4), TimeUnit.Hour),
                Sil.OfPfh(pfd.Moved(x => x * 0.876), TimeUnit.Year),
            ];
            return Law.All(found.Select(integrity =>
                Law.Same(integrity.Certain, certain)
                & Law.Same(integrity.Possible, limits.Count(limit => pfd.Outer().A < limit))
                & Law.All(integrity.Levels.Select(row => Agree(row.Credibility, pfd.AtMost(limits[row.Level - 1]))))));
        });

    internal static Law[] All => [AtMostMirrorsAtLeast, IntegrityLevelsAreLimits];

    private static Relation Agree(Exceedance found, Exceedance expected) =>
        Law.Equal(found.Possibility, expected.Possibility, OfGrades)
        & Law.Equal(found.Necessity, expected.Necessity, OfGrades)
        & Law.Equal(found.OuterPossibility, expected.OuterPossibility, OfGrades)
        & Law.Equal(found.OuterNecessity, expected.OuterNecessity, OfGrades);
}
