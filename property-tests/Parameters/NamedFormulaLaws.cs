using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Extension.Operations;

namespace IfrFunctional.PropertyTests.Parameters;

/// <summary>Formulas of named parameters: when they are one, when they tie inputs, and how they are written and traced.</summary>
internal static class NamedFormulaLaws
{
    public static Law FormulasAreEqualPartByPart { get; } = new Claim(
        "Two formulas are equal just when they are made alike of equal numbers, also where their hashes agree, and however often they reuse a part.",
        "f = g ⇔ same operation and equal operands")
    { Cost = 2 }
        .ForAllSeeds(random =>
        {
            var (depth, weight) = (random.Next(1, 4), random.Next(2, 9));
            FuzzyNumber Built(double innermost)
            {
                var x = FuzzyNumber.Interval(0.1, 0.2).Named("x");

                // A sum's hash is only the count of its weights, so these have one hash.
                var formula = FuzzyNumber.LinearCombination((innermost, x), (1, FuzzyNumber.Crisp(3)));
                return Enumerable.Range(0, depth).Aggregate(formula, (inner, _) => inner * x);
            }

            Is("whether like formulas are equal", Built(weight).Equals(Built(weight)), true);
            Is("whether unlike ones are", Built(weight).Equals(Built(weight + 1)), false);
            Is("the depth", ((Formula)Built(weight).Number).Depth, depth + 2);

            static FuzzyNumber Doubled(FuzzyNumber start, int times) => Enumerable.Range(0, times).Aggregate(start, (inner, _) => inner * inner);
            Is("whether formulas of 2⁶⁰ leaves are equal", Doubled(Built(weight), 60).Equals(Doubled(Built(weight), 60)), true);
            var loose = Built(weight) + FuzzyNumber.Interval(0, 1);
            bool IsOneValue(int times) => ((Formula)Doubled(loose, times).Number).IsOneValue;
            Is("which formulas with an unnamed number are one value", (IsOneValue(18), IsOneValue(19)), (false, true));
        });

    public static Law InputsAreTiedJustWhenPulledApart { get; } = new Claim(
        "Inputs are solved on their own unless one parameter may pull two of them apart, or a chain of operations is too deep for the stack.",
        "tied ⇔ several inputs, and no one direction")
        .ForAllSeeds(random =>
        {
            var (x, y) = (FuzzyNumber.Interval(random.Between(0.1, 0.4), 0.7).Named("x"), FuzzyNumber.Interval(0.1, 0.2).Named("y"));
            var sum = new WeightedSum([1, 1]);
            bool AreApart(FuzzyNumber one, FuzzyNumber other) => Independence.Restore(sum, [one.Number, other.Number]).Measure is WeightedSum;
            var deep = Enumerable.Range(0, 8).Aggregate(x, (inner, _) => inner.Sqrt());
            Same(
                "which inputs are apart",
                [AreApart(x, y), AreApart(x, x * y), AreApart(x * (1 - x), y), AreApart(x * (1 - x), 2), AreApart(x, 1 - x), AreApart(deep, y)],
                [true, true, true, true, false, false]);

            string Placed(string name) => ((Formula)NamedParameters.AfterItsPlace(name, (x * y).Number)).Name!;
            Same("the names of a place", [Placed("x"), Placed("z")], ["x, its own share", "z"]);
            Same("the texts", [$"{x * -2}", $"{-2 + x}", $"{x * 2}"], ["x * (-2)", "-2 + x", "x * 2"]);
            IsRefused("at x = 0.7, y = 0.2", () => (0.1 - (x * y)).Ln());
            IsRefused("sqrt needs", () => (0.1 - (x * y)).Sqrt());
            var replaced = NamedParameters.Replacing([(x * y).Number, y.Number], name => name == "x" ? FuzzyNumber.Crisp(2).Number : null);
            Tail.Equal("a product with one name replaced", Cuts.OuterSupport(replaced[0]), 0.2, 0.4);
            Is("whether a formula without that name is kept", ReferenceEquals(replaced[1], y.Number), true);
        });
}
