namespace IfrFunctional.Laws.Cases;

/// <summary>
/// A rate of Baloui Jamkhaneh's form with sloping sides, and a pair of levels.
/// Its members are the paper's own formulas.
/// </summary>
internal sealed record CorollaryCase(FuzzyNumber Number, double Alpha, double Beta)
{
    private const double Tie = 1e-12;

    public static string[] Branches { get; } =
    [
        "η < k₁ < k₂",
        "k₁ < η < k₂",
        "k₁ < k₂ < η",
        "η < k₂ < k₁",
        "k₂ < η < k₁",
        "k₂ < k₁ < η",
        "symmetric, η < k",
        "symmetric, η > k",
        "η = k₁",
        "η = k₂",
        "η = 1",
    ];

    public static Arbitrary<CorollaryCase> Any { get; } =
        Arb.From(
            from runs in Gen.Choose(1, 9).ArrayOf(5)
            from shape in Gen.Choose(0, 5)
            from delta in NumberCases.Deltas
            from alpha in Gen.Choose(0, 19)
            from aim in Gen.Choose(0, 9)
            from share in Gen.Choose(0, 100)
            let right = shape switch
            {
                0 => (runs[0], runs[1]),
                1 => (2 * runs[0], 2 * runs[1]),
                _ => (runs[2], runs[3]),
            }
            let c = 20 + runs[4] - 1
            let number = FuzzyNumber.Generalized(
                (20 - runs[0] - runs[1]) / 50.0,
                (20 - runs[0]) / 50.0,
                0.4,
                c / 50.0,
                (c + right.Item1) / 50.0,
                (c + right.Item1 + right.Item2) / 50.0,
                delta)
            let ratios = new CorollaryCase(number, 0, 0)
            select At(
                number,
                alpha / 20.0,
                aim switch
                {
                    0 => 1,
                    1 => ratios.K1,
                    2 => ratios.K2,
                    3 or 4 => (ratios.K1 + ratios.K2) / 2,
                    _ => share / 100.0,
                }),
            drawn =>
                new[]
                {
                    drawn with
                    {
                        Alpha = 0,
                    },
                    drawn with
                    {
                        Beta = 0,
                    },
                    drawn.Delta == 1 ? drawn : At(drawn.Number.WithHeights(delta: 1), drawn.Alpha, drawn.Eta),
                }.Where(simpler => simpler != drawn));

    public Block Component => Block.Component("unit", Failure.Exponential(Number));

    public double Eta => Math.Pow(Beta, Delta) / (1 - Math.Pow(Alpha, Delta));

    public double K1 => (Inner.B - Inner.A) / (Inner.B - Outer.A);

    public double K2 => (Inner.D - Inner.C) / (Outer.D - Inner.C);

    public double Lower =>
        Eta < K1
            ? Inner.B - ((Inner.B - Outer.A) * Math.Pow(Beta, Delta))
            : Inner.A + ((Inner.B - Inner.A) * Math.Pow(Alpha, Delta));

    public double Upper =>
        Eta < K2
            ? Inner.C + ((Outer.D - Inner.C) * Math.Pow(Beta, Delta))
            : Inner.D - ((Inner.D - Inner.C) * Math.Pow(Alpha, Delta));

    public bool HasEqualRatios => Math.Abs(K1 - K2) < Tie;

    public bool IsSymmetric => HasEqualRatios && Math.Abs(Inner.B - Inner.A - (Inner.D - Inner.C)) < Tie;

    public string[] Reached =>
        [
            Math.Abs(Eta - 1) < Tie ? "η = 1"
            : Math.Abs(Eta - K1) < Tie ? "η = k₁"
            : Math.Abs(Eta - K2) < Tie ? "η = k₂"
            : HasEqualRatios ? $"{(IsSymmetric ? "symmetric" : "equal ratios")}, η {(Eta < K1 ? "<" : ">")} k"
            : string.Join(
                " < ",
                new[] { (Eta, "η"), (K1, "k₁"), (K2, "k₂") }.OrderBy(term => term.Item1).Select(term => term.Item2)),
        ];

    private double Delta => Number.Heights.Delta;

    private Trapezoid Inner => Number.Inner();

    private Trapezoid Outer => Number.Outer();

    public override string ToString() => $"λ = {Number}, {Level.Alpha(Alpha)}, {Level.Beta(Beta)}";

    private static CorollaryCase At(FuzzyNumber number, double alpha, double eta) =>
        new(
            number,
            alpha,
            Math.Min(1, Math.Pow(eta * (1 - Math.Pow(alpha, number.Heights.Delta)), 1 / number.Heights.Delta)));
}
