using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Claim;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>From a generalized number down to a real.</summary>
internal static class ReductionLaws
{
    private static readonly Arbitrary<double[]> Corners = Between(0.01, 5).Many(6, 6);

    /// <summary>The IFN formulas are written out in the check.</summary>
    public static Law DeltaOneGivesTheIfn { get; } =
        new Claim(
            "At δ = 1 a generalized number has the cuts and grades of an intuitionistic fuzzy number, and so has the reliability that it gives as a rate.",
            "δ = 1 ⇒ A[α] = [a + α(b − a), d − α(d − c)], A[β] = [b − β(b − a₁), c + β(d₁ − c)], μ(x) = (x − a)/(b − a), ν(x) = (b − x)/(b − a₁)",
            $"{BalouiJamkhaneh}, §IV; {MahapatraRoy}, §II").ForAll(Corners, Shares, Times, (points, level, time) =>
        {
            double[] p = [.. points.Order()];
            var (a1, a, b, c, d, d1) = (p[0], p[1], p[2], p[3], p[4], p[5]);
            var number = FuzzyNumber.Generalized(a1, a, b, c, d, d1, delta: 1);
            var reliability = Block.Component("unit", Failure.Exponential(number)).Reliability(time);
            void Has(Level at, double lower, double upper)
            {
                InX(number).Equal($"the cut at {at}", number.At(at), lower, upper);
                Tail.Equal(
                    $"the reliability at {at}",
                    reliability.At(at),
                    Math.Exp(-upper * time),
                    Math.Exp(-lower * time));
            }

            Has(Level.Alpha(level), a + (level * (b - a)), d - (level * (d - c)));
            Has(Level.Beta(level), b - (level * (b - a1)), c + (level * (d1 - c)));
            var (x, grades) = (Textbook.Mix(a1, d1, 0.001 + (0.998 * level)), new Tolerance(0, 1e-12));
            grades.Equal(
                "μ",
                number.Grade(x).Membership,
                x < a || x > d ? 0
                    : x < b ? (x - a) / (b - a)
                    : x > c ? (d - x) / (d - c)
                    : 1);
            grades.Equal(
                "ν",
                number.Grade(x).NonMembership,
                x < b ? (b - x) / (b - a1)
                    : x > c ? (x - c) / (d1 - c)
                    : 0);
            Demand((a1 == a && d == d1) || number.Form == NumberForm.Intuitionistic, $"its form is {number.Form}");
        });

    /// <summary>The second step of the reduction.</summary>
    public static Law EqualFeetGiveAFuzzyNumber { get; } =
        new Claim(
            "With δ = 1 and equal feet there is no hesitation, and the number is an ordinary fuzzy one.",
            "a₁ = a, d₁ = d ⇒ A[β] = A[α = 1 − β], ν = 1 − μ, π = 0",
            $"{BalouiJamkhaneh}, §IV").ForAll(Generators.Numbers(), Shares, (drawn, level) =>
        {
            var (a, b, c, d) = drawn.Inner();
            var number = FuzzyNumber.Generalized(a, a, b, c, d, d, delta: 1);
            var grade = number.Grade(Textbook.Mix(a, d, level));
            var form = a == d ? NumberForm.Crisp : a == b && c == d ? NumberForm.Interval : NumberForm.Fuzzy;

            return Law.Equal(number.BetaCut(level), number.AlphaCut(1 - level), InX(number))
                & Law.Equal(grade.Membership + grade.NonMembership, 1, new(0, 1e-12))
                & Law.Equal(grade.Hesitation, 0, None)
                & Law.Same(number.Form, form);
        });

    /// <summary>The last two steps, which hold to the last bit.</summary>
    public static Law VerticalSidesGiveAnIntervalOrAReal { get; } =
        new Claim(
            "With vertical sides every cut is one interval, whatever δ is; with no width too, arithmetic is that of the reals.",
            "a₁ = a = b, c = d = d₁ ⇒ A[α] = A[β] = [b, c]; b = c ⇒ f(A) = f(b)").ForAll(Generators.Numbers(), Depths, (drawn, depth) =>
        {
            var (_, b, c, _) = drawn.Inner();
            var number = FuzzyNumber.Generalized(b, b, b, c, c, c, drawn.Heights.Delta);
            var real = (FuzzyNumber.Crisp(b) * c) - b;

            return Law.Equal(number.At(depth.In(number)), (b, c), None)
                & Law.Same(number.Form, b == c ? NumberForm.Crisp : NumberForm.Interval)
                & Law.Equal(real.At(depth.In(real)), ((b * c) - b, (b * c) - b), None)
                & Law.Same(real.Form, NumberForm.Crisp);
        });

    /// <summary>For typed-in and computed numbers.</summary>
    public static Law DroppingHesitationKeepsMembership { get; } =
        new Claim(
            "A number without its hesitation has the same α-cuts, and each β-cut is the matching α-cut.",
            "α^δ + β^δ = 1 ⇒ Ā[α] = Ā[β] = A[α]").ForAll(Term.Any, Between(0.2, 0.99), (term, share) =>
        {
            var (number, plain) = (term.Value, term.Value.WithoutHesitation());
            var alpha = share * number.Heights.Mu;

            // 1 − α^δ keeps few digits of a small α^δ.
            var coarse = new Tolerance(0, (1 + (1e-2 / Math.Pow(alpha, number.Heights.Delta))) * term.Tolerance.Absolute);
            return Law.Equal(plain.AlphaCut(alpha), number.AlphaCut(alpha), term.Tolerance)
                & Law.Equal(plain.BetaCut(number.Heights.Opposite(alpha)), number.AlphaCut(alpha), coarse);
        });

    /// <summary>On products, whose sides are curved.</summary>
    public static Law TriangleMeetsTheEndsAndThePeak { get; } =
        new Claim(
            "The triangular approximation of a product has its supports and cores, and strays from its other cuts by no more than the error that it reports.",
            "T[0] = A[0], T[μ̂] = A[μ̂]; |T[α] − A[α]| ≤ error",
            $"{MahapatraRoy}, Property 3.3")
        {
            Cost = 10,
        }.ForAll(Generators.Numbers(new(0.1, 10)), Generators.Numbers(new(0.1, 10)), Depths, (x, y, depth) =>
        {
            var product = x * y.WithHeights(x.Heights.Mu, x.Heights.Nu, x.Heights.Delta);
            var (triangle, error) = product.ToTriangularApproximation();
            Depth[] ends = [new(true, 0), new(true, 1), new(false, 0), new(false, 1)];
            Relation AgreeAt(Depth at, Tolerance within) => Law.Equal(triangle.At(at.In(product)), product.At(at.In(product)), within);

            return Law.All(ends.Select(end => AgreeAt(end, InX(product))))
                & AgreeAt(depth, new(0, (error * (1 + 1e-6)) + InX(product).Absolute));
        });

    internal static Law[] All =>
        [
            DeltaOneGivesTheIfn,
            EqualFeetGiveAFuzzyNumber,
            VerticalSidesGiveAnIntervalOrAReal,
            DroppingHesitationKeepsMembership,
            TriangleMeetsTheEndsAndThePeak,
        ];
}
