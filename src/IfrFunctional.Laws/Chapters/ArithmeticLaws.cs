using IfrFunctional.Core.Numbers;
using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Claim;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>Functions of numbers, by the extension principle.</summary>
internal static class ArithmeticLaws
{
    private static readonly Arbitrary<FuzzyNumber> Numbers = Generators.Numbers();
    private static readonly Arbitrary<FuzzyNumber> Positives = Generators.Numbers(new(1e-9, 1e9));

    /// <summary>To the last bit.</summary>
    public static Law SumAndProductCommute { get; } =
        new Claim(
            "Sums and products do not depend on the order of their terms.",
            "A + B = B + A; A × B = B × A")
        .ForAll(Numbers, Numbers, (x, y) => Law.Equal(x + y, y + x, None) & Law.Equal(x * y, y * x, None));

    /// <summary>For any signs.</summary>
    public static Law SumAndProductAssociate { get; } =
        new Claim(
            "Sums and products do not depend on how their terms are grouped.",
            "(A + B) + C = A + (B + C); (A × B) × C = A × (B × C)")
        .ForAll(Numbers, Numbers, Numbers, (x, y, z) =>
            Law.Equal(x + y + z, x + (y + z), InX(x, y, z))
            & Law.Equal(FuzzyNumber.Sum(x, y, z), x + (y + z), InX(x, y, z))
            & Law.Equal(x * y * z, x * (y * z), new(1e-14)));

    /// <summary>On the right A varies twice, independently.</summary>
    public static Law ProductIsSubdistributive { get; } =
        new Claim("Multiplying out never narrows a cut.", "A × (B + C) ⊆ A × B + A × C")
        .ForAll(Numbers, Numbers, Numbers, (x, y, z) => Law.Inside(x * (y + z), (x * y) + (x * z), InX(x * y, x * z)));

    /// <summary>A then goes to the same end in both terms.</summary>
    public static Law ProductDistributesOverPositives { get; } =
        new Claim(
            "Multiplying out changes nothing where B and C are positive.", "B, C > 0 ⇒ A × (B + C) = A × B + A × C")
        .ForAll(Numbers, Positives, Positives, (x, y, z) =>
            Law.Equal(x * (y + z), (x * y) + (x * z), InX(x * y, x * z)));

    /// <summary>For the four operations, a linear combination and a mapped function.</summary>
    public static Law CutIsTheRangeOfTheFunction { get; } =
        new Claim(
            "The image of any point of the inputs' cuts lies in the result's cut, and both ends of that cut are images.",
            "f(A, B)[α] = {f(x, y) : x ∈ A[α], y ∈ B[α]}",
            $"{MahapatraRoy}, §III").ForAll(Numbers, Numbers, Depths, Shares.With(Shares), (x, y, depth, place) =>
        {
            var level = depth.In(x + y);
            var (first, second) = (x.At(level), y.At(level));
            void IsRange(string name, FuzzyNumber result, Func<double, double, double> function, Tolerance tolerance)
            {
                double Image(double s, double t) =>
                    function(Textbook.Mix(first.Lower, first.Upper, s), Textbook.Mix(second.Lower, second.Upper, t));
                double[] corners = [Image(0, 0), Image(0, 1), Image(1, 0), Image(1, 1)];
                tolerance.Holds($"a value of {name}", result.At(level), Image(place.Item1, place.Item2));
                tolerance.Equal(name, result.At(level), corners.Min(), corners.Max());
            }

            var relative = new Tolerance(1e-14);
            IsRange("A + B", x + y, (a, b) => a + b, InX(x, y));
            IsRange("A − B", x - y, (a, b) => a - b, InX(x, y));
            IsRange("A × B", x * y, (a, b) => a * b, relative);
            IsRange("2A − 3B", FuzzyNumber.LinearCombination((2, x), (-3, y)), (a, b) => (2 * a) - (3 * b), InX(x, y));
            IsRange("−A³", x.Map(a => -a * a * a), (a, _) => -a * a * a, relative);
            IsRange(
                "min(A, −B)",
                FuzzyNumber.Map([x, y], values => Math.Min(values[0], -values[1])),
                (a, b) => Math.Min(a, -b),
                relative);
            if (y.Outer().A > 0 || y.Outer().D < 0)
            {
                IsRange("A ÷ B", x / y, (a, b) => a / b, relative);
            }
            else
            {
                Demand(
                    Core.Numbers.Arithmetic.Divide(x.Number, y.Number).IsFail,
                    $"a divisor that holds 0 is accepted");
            }
        });

    /// <summary>The result is compared with a typed-in number whose corners are the sums.</summary>
    public static Law SumsOfTrianglesAreTriangles { get; } =
        new Claim(
            "Under equal heights a sum adds the corners, and a negative multiple turns them round.",
            "(a, b, c) + (a′, b′, c′) = (a + a′, b + b′, c + c′); −(a, b, c) = (−c, −b, −a)",
            $"{MahapatraRoy}, Properties 3.1 and 3.2")
        .ForAll(Numbers, Numbers, (x, drawn) =>
        {
            var (mu, nu, delta) = (x.Heights.Mu, x.Heights.Nu, x.Heights.Delta);
            var y = drawn.WithHeights(mu, nu, delta);
            static Trapezoid Add(Trapezoid p, Trapezoid q) => new(p.A + q.A, p.B + q.B, p.C + q.C, p.D + q.D);
            static Trapezoid Turn(Trapezoid p) => new(-p.D, -p.C, -p.B, -p.A);
            var added = FuzzyNumber.Intuitionistic(Add(x.Inner(), y.Inner()), Add(x.Outer(), y.Outer()), mu, nu, delta);
            var turned = FuzzyNumber.Intuitionistic(Turn(x.Inner()), Turn(x.Outer()), mu, nu, delta);
            return Law.Equal(x + y, added, InX(x, y)) & Law.Equal(-x, turned, InX(x));
        });

    /// <summary>Against arithmetic in decimal, on the corners as they were typed.</summary>
    public static Law ComplementKeepsItsDigits { get; } =
        new Claim(
            "The complement of a probability is 1 minus it to full precision, however near to 1 it is, and taking it twice changes nothing.",
            "1 − (1 − A) = A").ForAll(Generators.Probabilities(), Depths, (number, depth) =>
        {
            static double Rest(double x) =>
                x < 0.5
                    ? 1 - x
                    : (double)(
                        1 - decimal.Parse(NumberText.Exact(x), System.Globalization.CultureInfo.InvariantCulture));
            return Law.Equal(number.Complement().Complement().At(depth.In(number)), number.At(depth.In(number)), None)
                & Law.Equal(number.Complement().AlphaCut(0), (Rest(number.Inner().D), Rest(number.Inner().A)), new(1e-15));
        });

    /// <summary>Reals and intervals at full height have no say in δ.</summary>
    public static Law ResultTakesTheWeakestHeights { get; } =
        new Claim(
            "A result has the least μ̂, the greatest ν̂ and the greatest δ of its inputs.",
            "μ̂ = min μ̂ᵢ; ν̂ = max ν̂ᵢ; δ = max δᵢ",
            $"{KumarBajaj}, §III").ForAll(Numbers.Many(1, 4), numbers =>
        {
            var heights = FuzzyNumber.Sum(numbers).Heights;
            var shaped = numbers.Where(x =>
                x.Heights is not { Mu: 1, Nu: 0 } || x.Inner().B != x.Outer().A || x.Inner().C != x.Outer().D);
            return Law.Equal(heights.Mu, numbers.Min(x => x.Heights.Mu), None)
                & Law.Equal(heights.Nu, numbers.Max(x => x.Heights.Nu), None)
                & Law.Equal(heights.Delta, shaped.Select(x => x.Heights.Delta).DefaultIfEmpty(1).Max(), None);
        });

    internal static Law[] All =>
        [
            SumAndProductCommute,
            SumAndProductAssociate,
            ProductIsSubdistributive,
            ProductDistributesOverPositives,
            CutIsTheRangeOfTheFunction,
            SumsOfTrianglesAreTriangles,
            ComplementKeepsItsDigits,
            ResultTakesTheWeakestHeights,
        ];
}
