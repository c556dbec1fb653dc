using static System.Math;

namespace IfrFunctional.Reports.Papers;

/// <summary>The sum and the product of two triangles, and the dark room.</summary>
internal static class MahapatraRoy
{
    private static readonly string[] Corners = ["", "a₁", "a₂", "a₃", "a₁′", "a₂", "a₃′"];

    public static Paper Paper { get; } =
        new(
            "mahapatra-roy",
            "G. S. Mahapatra, T. K. Roy (2009), Reliability Evaluation using Triangular Intuitionistic Fuzzy Numbers Arithmetic Operations",
            Exhibits);

    private static IEnumerable<Exhibit> Exhibits()
    {
        var (a, b) = (FuzzyNumber.Parse("(1, 2, 3; 0.5, 2, 3.5)"), FuzzyNumber.Parse("(2, 3, 4; 1, 3, 4.5)"));
        var (sum, product, triangle) = (a + b, a * b, (a * b).ToTriangularApproximation().Triangle);
        static Func<double, double> Mu(FuzzyNumber number) => x => number.Grade(x).Membership;
        static Func<double, double> Nu(FuzzyNumber number) => x => number.Grade(x).NonMembership;

        yield return new(
            $"Examples 1 and 2. A = {a}, B = {b}",
            Triangle("A ⊕ B", sum, 3, 5, 7, 1.5, 5, 8),
            Triangle("A ⊗ B", product, 2, 6, 12, 0.5, 6, 15.75))
        {
            Columns = Corners,
        };
        yield return new(
            "Example 1. The grades of A ⊕ B",
            Row.Grade("μ = (x − 3)/2", x => (x - 3) / 2, Mu(sum), 3, 5),
            Row.Grade("μ = (7 − x)/2", x => (7 - x) / 2, Mu(sum), 5, 7),
            Row.Grade("ν = (5 − x)/3.5", x => (5 - x) / 3.5, Nu(sum), 1.5, 5),
            Row.Grade("ν = (x − 5)/3", x => (x - 5) / 3, Nu(sum), 5, 8));
        yield return new(
            "Example 2. The exact grades of A ⊗ B",
            Row.Grade("μ = (−3 + √(9 − 4(2 − x)))/2", x => (-3 + Sqrt(9 - (4 * (2 - x)))) / 2, Mu(product), 2, 6),
            Row.Grade("μ = (7 − √(49 − 4(12 − x)))/2", x => FallingMu(7, x), Mu(product), 6, 12),
            Row.Grade(
                "ν = (8.5 − √(6.25 − 12(0.5 − x)))/6",
                x => (8.5 - Sqrt(6.25 - (12 * (0.5 - x)))) / 6,
                Nu(product),
                0.5,
                6),
            Row.Grade(
                "ν = (−7.5 + √(144 − 9(15.75 − x)))/4.5",
                x => (-7.5 + Sqrt(144 - (9 * (15.75 - x)))) / 4.5,
                Nu(product),
                6,
                15.75));
        yield return new(
            "Example 2. The triangle that approximates A ⊗ B",
            Row.Grade("μ = (x − 2)/4", x => (x - 2) / 4, Mu(triangle), 2, 6),
            Row.Grade("μ = (12 − x)/6", x => (12 - x) / 6, Mu(triangle), 6, 12),
            Row.Grade("ν = (6 − x)/5.5", x => (6 - x) / 5.5, Nu(triangle), 0.5, 6),
            Row.Grade("ν = (x − 6)/9.75", x => (x - 6) / 9.75, Nu(triangle), 6, 15.75))
        {
            Remarks = [Missed(product)],
        };

        const string Sign = "B₂ and B₂′ must be positive. Example 2 takes them so, and is right.";
        yield return new(
            "(3.6) and (3.7), the right sides of a product, for A ⊗ B",
            new Row(
                "μ with B₂ = −7, x = 9",
                Entry.Curve(x => FallingMu(-7, x), Mu(product), 6, 12, (x => FallingMu(7, x), Sign))),
            new Row(
                "ν with B₂′ = −12, x = 10.875",
                Entry.Curve(x => RisingNu(-12, x), Nu(product), 6, 15.75, (x => RisingNu(12, x), Sign))));

        var room = Paper.Example("dark-room");
        var (bulbs, light) = (room.Parts["bulbs"].Reliability(), room.Tops[0].Block.Reliability());
        yield return new(
            "§V. The dark room",
            Triangle("R₆", room.Parts["supply"].Reliability(), 0.6, 0.68, 0.765, 0.4875, 0.68, 0.855),
            Triangle("R₇", bulbs, 0.9125, 0.9625, 0.985, 0.88, 0.9625, 0.995),
            Triangle("R₈", light, 0.438, 0.57596, 0.693243, 0.32175, 0.57596, 0.816696))
        {
            Columns = Corners,
            Remarks = [Missed(light)],
        };

        const string Primes =
            "after the semicolon the formula repeats r₁ and r₃ in place of r₁′ and r₃′. R₇ in §V is right.";
        yield return new(
            "§IV.B. The formula for a parallel system, on the two bulbs",
            new Row("a₁′ = 1 − Π(1 − r₁)", Entry.Exact(1 - (0.25 * 0.35), bulbs.BetaCut(1).Lower, (0.88, Primes))),
            new Row("a₃′ = 1 − Π(1 − r₃)", Entry.Exact(1 - (0.1 * 0.15), bulbs.BetaCut(1).Upper, (0.995, Primes))));
    }

    private static double FallingMu(double b2, double x) => (b2 - Sqrt((b2 * b2) - (4 * (12 - x)))) / 2;

    private static double RisingNu(double b2, double x) => 1 - ((b2 - Sqrt((b2 * b2) - (9 * (15.75 - x)))) / 4.5);

    private static Row Triangle(string label, FuzzyNumber number, params double[] printed)
    {
        var (support, core, outer, outerCore) = (
            number.AlphaCut(0),
            number.AlphaCut(1),
            number.BetaCut(1),
            number.BetaCut(0));
        double[] computed = [support.Lower, core.Lower, support.Upper, outer.Lower, outerCore.Upper, outer.Upper];
        return new(label, [.. printed.Zip(computed, (paper, library) => Entry.Exact(paper, library))]);
    }

    private static string Missed(FuzzyNumber number) =>
        $"The triangle's cut at α = 0.5 is {number.ToTriangularApproximation().Triangle.AlphaCut(0.5).ToString(10)}; the exact one is {number.AlphaCut(0.5).ToString(10)}.";
}
