using System.Text.Json;
using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>What is written of a value means that value.</summary>
internal static class WritingLaws
{
    private static readonly Dictionary<string, double> Point = new() { ["x"] = 1.7, ["y"] = 0.6 };

    /// <summary>The text is read back by a calculator of the check's own.</summary>
    public static Law TextOfAFormulaHasItsValue { get; } =
        new Claim(
            "A formula's text, as it prints and as a model file holds it, "
            + "has the brackets that it needs to work out to its value.",
            "value(text of f) = f").ForAll(Formulas(depth: 3).ToArbitrary(), formula =>
        {
            string?[] texts = [formula.ToString(), Core.Extension.NumberSource.Of(formula.Number, name => name)];
            foreach (var text in texts)
            {
                Demand(text is not null, $"it has no text");
                var read = new PrintedFormula(text!.Replace('*', '·'), Point).Value();
                new Tolerance(1e-9, 1e-12).Equal(text, read, formula.Nominal());
            }
        });

    /// <summary>It is a function, which JSON cannot hold.</summary>
    public static Law ComputedNumberIsWrittenAsItsCuts { get; } =
        new Claim(
            "The JSON of a computed number has its nominal value, its heights, "
            + "and its cuts at eleven even levels of each kind.",
            "row i = A[α = i·μ̂/10]")
        {
            Cost = 5,
        }.ForAll(Generators.Probabilities(), chance =>
        {
            var number = Block.Parallel(Block.Component("unit", chance).Copies(2)).Reliability();
            var json = JsonSerializer.SerializeToElement(number, ValueJson.Default.FuzzyNumber);
            var (mu, nu) = (number.Heights.Mu, number.Heights.Nu);
            None.Equal("the nominal value", json.GetProperty("nominal").GetDouble(), number.Nominal());
            Demand(json.GetProperty("isComputed").GetBoolean(), $"it is not marked as computed");
            var heights = json.GetProperty("heights").Deserialize(ValueJson.Default.Heights);
            Demand(heights == number.Heights, $"its heights differ");

            void HasRows(string name, Func<double, Level> kind, double from, double to)
            {
                var rows = json.GetProperty(name).EnumerateArray().ToArray();
                None.Equal("the count of rows", rows.Length, 11);
                foreach (var (i, row) in rows.Index())
                {
                    var level = row.GetProperty("level").GetDouble();
                    Tolerance.Chance.Equal("a level", level, double.Lerp(from, to, i / 10.0));
                    var cut = row.GetProperty("cut").Deserialize(ValueJson.Default.Cut);
                    Demand(cut == number.At(kind(Math.Min(1, level))), $"the cut at {level} is {cut}");
                }
            }

            HasRows("alphaCuts", Level.Alpha, 0, mu);
            HasRows("betaCuts", Level.Beta, nu, 1);
        });

    /// <summary>The laws of this chapter.</summary>
    public static IReadOnlyList<Law> All { get; } =
    [
        TextOfAFormulaHasItsValue,
        ComputedNumberIsWrittenAsItsCuts,
    ];

    private static Gen<FuzzyNumber> Formulas(int depth) =>
        depth == 0
            ? Gen.Elements(Point.Select(name => FuzzyNumber.Crisp(name.Value).Named(name.Key)))
            : from a in Formulas(depth - 1)
              from b in Gen.OneOf(Formulas(depth - 1), Formulas(0))
              from positive in Formulas(0)
              from drawn in Gen.Elements<Func<FuzzyNumber>>(
                  () => a + b,
                  () => a - b,
                  () => a * b,
                  () => -a,
                  () => 1 - a,
                  () => (-2.5 * a) + 3,
                  () => a / (positive * positive),
                  () => a / (positive + 2),
                  () => a.Pow(2),
                  () => positive.Pow(2).Pow(-1.5) * a,
                  () => (positive / 2).Exp() * a,
                  () => a - (positive + 1).Ln())
              select drawn();
}
