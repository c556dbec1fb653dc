using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Claim;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws;

/// <summary>A number is its two families of nested intervals.</summary>
public static class CutLaws
{
    /// <summary>Against the definition, written out apart from the library's.</summary>
    public static Law CutsFollowTheDefinition { get; } =
        new Claim(
            "The sides of a typed-in number are straight in the δ-th power of the level, for the α-cut and for the β-cut.",
            "A[α] = [a + (b − a)s, d − (d − c)s], s = (α/μ̂)^δ; A[β] = [b′ − (b′ − a′)s, c′ + (d′ − c′)s], s = (β^δ − ν̂^δ)/(1 − ν̂^δ)",
            $"{BalouiJamkhaneh}, §II")
        {
            Branches = ["δ > 1", "δ < 1", "heights", "a vertical side", "no width"],
        }.ForAll(
            Generators.Numbers().With(Depths),
            drawn =>
            {
                var (number, level) = (drawn.Item1, drawn.Item2.In(drawn.Item1));
                var expected = Textbook.Cut(number, level);
                return Law.Equal(number.At(level), (expected.Lower, expected.Upper), InX(number))
                    & Law.Equal(number.At(level).Width, expected.Upper - expected.Lower, InX(number));
            },
            drawn => Edges(drawn.Item1));

    /// <summary>For typed-in and computed numbers.</summary>
    public static Law CutsAreNested { get; } =
        new Claim(
            "Cuts narrow as α rises and widen as β rises, and all hold the nominal value.",
            "α ≤ α′ ⇒ A[α′] ⊆ A[α]; β ≤ β′ ⇒ A[β] ⊆ A[β′]",
            $"{MahapatraRoy}, §II")
        .ForAll(Term.Any, Depths, Shares, (term, depth, share) =>
        {
            var number = term.Value;
            var less = depth with { Share = depth.Share * share };
            var narrow = number.At((depth.IsAlpha ? depth : less).In(number));
            var wide = number.At((depth.IsAlpha ? less : depth).In(number));
            return Law.Inside(narrow, wide, term.Tolerance) & Law.Inside(number.Nominal(), narrow, term.Tolerance);
        });

    /// <summary>Also where the inputs of a computed number differ in δ.</summary>
    public static Law AlphaCutLiesInMatchingBetaCut { get; } =
        new Claim(
            "An α-cut lies in the β-cut at the greatest level that may be paired with it.",
            "α^δ + β^δ = 1 ⇒ A[α] ⊆ A[β]",
            $"{BalouiJamkhaneh}, §II").ForAll(Term.Any, Shares, (term, share) =>
        {
            var (number, alpha) = (term.Value, share * term.Value.Heights.Mu);
            var beta = Math.Pow(1 - Math.Pow(alpha, number.Heights.Delta), 1 / number.Heights.Delta);

            // A rounding of β is a far greater error in β^δ, or in an input's smaller power of it.
            var matching = number.BetaCut(Math.Min(1, Math.Max(beta * (1 + 1e-14), number.Heights.Nu)));
            return Law.Equal(number.Heights.Opposite(alpha), beta, new(1e-12))
                & Law.Inside(number.AlphaCut(alpha), matching, term.Tolerance);
        });

    /// <summary>The paper's tables extrapolate here.</summary>
    public static Law CutsBeyondTheHeightsAreEmpty { get; } =
        new Claim(
            "A cut is empty exactly when its level is above μ̂ or below ν̂.",
            "A[α] = ∅ ⇔ α > μ̂; A[β] = ∅ ⇔ β < ν̂",
            $"{KumarBajaj}, Definition 7").ForAll(Term.Any, Shares, (term, level) =>
        {
            var (number, cuts) = (term.Value, term.Value.Cuts(Level.Alpha(level), Level.Beta(level)));
            return Law.Same(cuts[0].IsEmpty, level > number.Heights.Mu) & Law.Same(cuts[1].IsEmpty, level < number.Heights.Nu);
        });

    /// <summary>Pairs beyond the bound must be refused.</summary>
    public static Law AlphaBetaCutIsTheIntersection { get; } =
        new Claim(
            "The (α, β)-cut is what the two cuts share, and exists only for an admissible pair of levels.",
            "α^δ + β^δ ≤ 1 ⇒ A[α, β] = A[α] ∩ A[β]",
            $"{BalouiJamkhaneh}, §II").ForAll(Term.Any, Shares, Shares, (term, alpha, beta) =>
        {
            var number = term.Value;
            var (first, second) = (number.AlphaCut(alpha), number.BetaCut(beta));
            if (Math.Pow(alpha, number.Heights.Delta) + Math.Pow(beta, number.Heights.Delta) > 1 + 1e-12)
            {
                Demand(
                    Core.Numbers.Cuts.AlphaBeta(number.Number, alpha, beta).IsFail,
                    $"the pair of levels is accepted");
            }
            else if (first.IsEmpty || second.IsEmpty)
            {
                Demand(number.Cut(alpha, beta).IsEmpty, $"the cut is not empty, though one of its parts is");
            }
            else
            {
                term.Tolerance.Equal(
                    "the cut",
                    number.Cut(alpha, beta),
                    Math.Max(first.Lower, second.Lower),
                    Math.Min(first.Upper, second.Upper));
            }
        });

    /// <summary>Equality is exact, and covers the complements of the corners.</summary>
    public static Law PrintThenParseIsIdentity { get; } =
        new Claim(
            "A typed-in number prints as text that parses back to an equal one; a computed number's text does not parse.",
            "parse(print(A)) = A").ForAll(
            Arb.From(
                Gen.OneOf(Generators.Numbers().Generator, Generators.Probabilities().Generator),
                NumberCases.Simpler),
            number =>
            {
                var read = FuzzyNumber.Parse(number.ToString());
                return Law.Same(read, number)
                    & Law.Same(read.GetHashCode(), number.GetHashCode())
                    & Law.Same(FuzzyNumber.TryParse((number * 2).ToString(), out _), false);
            });

    internal static Law[] All =>
        [
            CutsFollowTheDefinition,
            CutsAreNested,
            AlphaCutLiesInMatchingBetaCut,
            CutsBeyondTheHeightsAreEmpty,
            AlphaBetaCutIsTheIntersection,
            PrintThenParseIsIdentity,
        ];

    private static IEnumerable<string> Edges(FuzzyNumber number) =>
        [
            number.Heights.Delta switch
            {
                > 1 => "δ > 1",
                < 1 => "δ < 1",
                _ => "",
            },
            number.Heights is { Mu: < 1, Nu: > 0 } ? "heights" : "",
            number.Outer().A == number.Outer().D ? "no width"
            : number.Inner().A == number.Inner().B ? "a vertical side"
            : "",
        ];
}
