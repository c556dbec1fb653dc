namespace IfrFunctional.Laws.Cases;

/// <summary>
/// A formula of x and y that is positive where they are, written both on fuzzy numbers and on doubles.
/// </summary>
internal sealed record FormulaCase(
    string Text,
    Func<FuzzyNumber, FuzzyNumber, FuzzyNumber> Fuzzy,
    Func<double, double, double> Crisp)
{
    private static readonly FormulaCase[] Plain =
    [
        new("x", (x, _) => x, (x, _) => x),
        new("y", (_, y) => y, (_, y) => y),
        new("x / (x + y)", (x, y) => x / (x + y), (x, y) => x / (x + y)),
        new("2.5 - x", (x, _) => 2.5 - x, (x, _) => 2.5 - x),
        new("x * exp(-x * y)", (x, y) => x * (-x * y).Exp(), (x, y) => x * Math.Exp(-x * y)),
        new("(1 - y)^2 + 0.1", (_, y) => (1 - y).Pow(2) + 0.1, (_, y) => ((1 - y) * (1 - y)) + 0.1),
        new("x^y", (x, y) => x.Pow(y), Math.Pow),
        new("sqrt(y) - ln(y)", (_, y) => y.Sqrt() - y.Ln(), (_, y) => Math.Sqrt(y) - Math.Log(y)),
    ];

    public static Arbitrary<FormulaCase> Any { get; } =
        Arb.From(
            Gen.OneOf(Gen.Elements(Plain), Gen.Elements(Plain).Two().Select(pair => Sum(pair.Item1, pair.Item2))),
            formula => formula.Text == "x" ? [] : [Plain[0]]);

    public override string ToString() => Text;

    private static FormulaCase Sum(FormulaCase one, FormulaCase other) =>
        new(
            $"{one} + {other}",
            (x, y) => one.Fuzzy(x, y) + other.Fuzzy(x, y),
            (x, y) => one.Crisp(x, y) + other.Crisp(x, y));
}
