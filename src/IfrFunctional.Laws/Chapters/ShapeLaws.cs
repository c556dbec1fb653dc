using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>Numbers that are given by a table of cuts, by a function of the level, or by their sides.</summary>
internal static class ShapeLaws
{
    private static readonly Arbitrary<FuzzyNumber> Trapezoids = Generators.Numbers(new(-50, 50));

    // Rising ends for the left side, and then the same for the right.
    private static readonly Arbitrary<double[]> Ends = Between(0.1, 100)
        .Many(4, 10)
        .Convert(ends => ends.Order().Take(ends.Length / 2 * 2).ToArray(), ends => ends);

    /// <summary>Under any heights.</summary>
    public static Law TrapezoidIsOneShape { get; } =
        new Claim(
            "A trapezoid that is given as a table of cuts, or as functions of the level, has the trapezoid's cuts.",
            "table(A)[α] = A[α]")
        {
            Cost = 10,
        }.ForAll(Trapezoids, Depths, (number, depth) =>
        {
            var (inner, outer) = (number.Inner(), number.Outer());
            Interval Between(Trapezoid shape, double share) =>
                new(Textbook.Mix(shape.A, shape.B, share), Textbook.Mix(shape.D, shape.C, share));
            FuzzyNumber[] shapes =
            [
                FuzzyNumber.FromCuts(
                    [(0, Between(inner, 0)), (1, Between(inner, 1))],
                    [(0, Between(outer, 1)), (1, Between(outer, 0))]),
                FuzzyNumber.FromLevels(alpha => Between(inner, alpha), beta => Between(outer, 1 - beta)),
            ];

            var (heights, level) = (number.Heights, depth.In(number));
            foreach (var shape in shapes)
            {
                InX(number)
                    .Equal(
                        "the cut",
                        shape.WithHeights(heights.Mu, heights.Nu, heights.Delta).At(level),
                        number.At(level));
            }
        });

    /// <summary>The table has from two to five rows.</summary>
    public static Law TableIsJoinedByStraightLines { get; } =
        new Claim(
            "Between two rows of a table a cut's ends move in straight lines, and the β-cut is the α-cut at 1 − β.",
            "A[β] = A[α = 1 − β]").ForAll(Ends, Shares, (ends, share) =>
        {
            var rows = Rows(ends);
            var number = FuzzyNumber.FromCuts(rows);
            foreach (var (below, above) in rows.Zip(rows.Skip(1), (below, above) => (below, above)))
            {
                var alpha = Textbook.Mix(below.Level, above.Level, share);
                var lower = Textbook.Mix(below.Cut.Lower, above.Cut.Lower, share);
                var upper = Textbook.Mix(below.Cut.Upper, above.Cut.Upper, share);
                InX(number).Equal("the α-cut", number.AlphaCut(alpha), lower, upper);
                InX(number).Equal("the β-cut", number.BetaCut(1 - alpha), lower, upper);
            }
        });

    /// <summary>Two rows of a table change places.</summary>
    public static Law CutsThatAreNotNestedAreRefused { get; } =
        new Claim(
            "A table in which a higher cut sticks out of a lower one is refused.",
            "α < α′ ⇒ A[α′] ⊆ A[α]").ForAll(Ends, ends =>
        {
            var rows = Rows([ends[0] - 1, .. ends[1..]]);
            (rows[0].Cut, rows[^1].Cut) = (rows[^1].Cut, rows[0].Cut);
            var refusal = Core.Numbers.Shapes.FromCuts(rows).Match(_ => "", problems => problems.Head.Message);
            Demand(refusal.Contains("not nested", StringComparison.Ordinal), $"it is not refused for its nesting");
        });

    /// <summary>Each side is a power of the distance from its foot.</summary>
    public static Law SidesAreTheMembership { get; } =
        new Claim(
            "A number that is given by its sides has those sides as its membership.",
            "μ(x) = left(x) on [a, b], and right(x) on [c, d]")
        {
            Cost = 30,
        }.ForAll(Between(0.3, 4), Between(0.3, 4), Between(0.05, 0.95), (leftPower, rightPower, share) =>
        {
            var number = FuzzyNumber.FromSides(
                new(1, 2, 3, 7),
                x => Math.Pow(x - 1, leftPower),
                x => Math.Pow((7 - x) / 4, rightPower));
            return Law.Equal(number.Grade(1 + share).Membership, Math.Pow(share, leftPower), new(1e-8))
                & Law.Equal(number.Grade(7 - (4 * share)).Membership, Math.Pow(share, rightPower), new(1e-8));
        });

    /// <summary>Nothing else in the library knows a number's shape.</summary>
    public static Law ShapeActsThroughItsCuts { get; } =
        new Claim(
            "A system's cut depends on a shaped input only through that input's cut at the same level.",
            "R(A)[α] = R(A[α])")
        {
            Cost = 10,
        }.ForAll(Systems.Coherent, Ends, Depths, (system, ends, depth) =>
        {
            var rate = FuzzyNumber.FromCuts(Rows(ends));
            var level = depth.In(rate);
            var itsCut = FuzzyNumber.Interval(rate.At(level).Lower, rate.At(level).Upper);
            Cut ReliabilityWith(FuzzyNumber number) =>
                system.With(_ => Failure.Exponential(number)).Reliability(0.01).At(level);
            return Law.Equal(ReliabilityWith(rate), ReliabilityWith(itsCut), Tail);
        });

    /// <summary>The grades come from inverting the cuts.</summary>
    public static Law BellHasGaussianGrades { get; } =
        new Claim(
            "Within its range a Gaussian number has a bell for μ, and a bell of the outer sd for 1 − ν.",
            "μ(x) = exp(−(x − m)²/2σ²); 1 − ν(x) = exp(−(x − m)²/2σ′²)")
        {
            Cost = 10,
        }.ForAll(Shares, Between(0.01, 1), Between(1, 3), Shares, (mean, sd, wider, x) =>
        {
            double Bell(double width) => Math.Exp(-(x - mean) * (x - mean) / (2 * width * width));
            var grade = FuzzyNumber.Gaussian(mean, sd, wider * sd, within: new(0, 1)).Grade(x);
            return Law.All([
                Law.Equal(grade.Membership, Bell(sd), new(0, 1e-9)),
                Law.Equal(1 - grade.NonMembership, Bell(wider * sd), new(0, 1e-9)),
            ]);
        });

    /// <summary>The papers' product of two pairs.</summary>
    public static Law PairsMultiplyInSeries { get; } =
        new Claim(
            "Two units in series whose reliabilities are pairs of grades have the product of the pairs.",
            "⟨μ₁, ν₁⟩ ⊗ ⟨μ₂, ν₂⟩ = ⟨μ₁μ₂, ν₁ + ν₂ − ν₁ν₂⟩")
        {
            Cost = 3,
        }.ForAll(Between(0.01, 0.7), Between(0.01, 0.29), Between(0.01, 0.7), Between(0.01, 0.29), (mu1, nu1, mu2, nu2) =>
            Law.Equal(
                Block.Series(
                    Block.Component("first", Failure.Reliability(FuzzyNumber.FromPair(mu1, nu1))),
                    Block.Component("second", Failure.Reliability(FuzzyNumber.FromPair(mu2, nu2)))).Reliability(),
                FuzzyNumber.FromPair(mu1 * mu2, nu1 + nu2 - (nu1 * nu2)),
                new(1e-13)));

    internal static Law[] All =>
        [
            TrapezoidIsOneShape,
            TableIsJoinedByStraightLines,
            CutsThatAreNotNestedAreRefused,
            SidesAreTheMembership,
            ShapeActsThroughItsCuts,
            BellHasGaussianGrades,
            PairsMultiplyInSeries,
        ];

    private static (double Level, Interval Cut)[] Rows(double[] ends)
    {
        var top = (ends.Length / 2) - 1;
        return
        [
            .. Enumerable
                .Range(0, top + 1)
                .Select(row => (Math.Pow((double)row / top, 2), new Interval(ends[row], ends[^(row + 1)]))),
        ];
    }
}
