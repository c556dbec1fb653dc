using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Tracing;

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

    public static Law NumbersOfOneHashAreToldApart { get; } = new Claim(
        "Two formulas that differ only in a number are unequal, even where those numbers have one hash.", "a ≠ b ⇒ x·a ≠ x·b")
    { Cost = 300 }
        .ForAllSeeds(random =>
        {
            Dictionary<int, FuzzyNumber> byHash = [];
            var next = FuzzyNumber.Crisp(2);
            while (byHash.TryAdd(next.Number.GetHashCode(), next))
                next = FuzzyNumber.Crisp(2 + byHash.Count + random.NextDouble());

            var x = FuzzyNumber.Interval(0.1, 0.2).Named("x");
            Is("whether they are equal", (x * next).Equals(x * byHash[next.Number.GetHashCode()]), false);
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

    public static Law FunctionIsRefusedWhereItTurns { get; } = new Claim(
        "A user's function is refused if it turns on any of the lines that are sampled, by more than rounding. A power needs a value at every point.",
        "turns ⇒ refused")
    { Cost = 3 }
        .ForAllSeeds(random =>
        {
            var (unit, size) = (FuzzyNumber.Interval(0, 1), random.Pick(1e-20, 1, 1e20));
            IsRefused("rises and falls", () => FuzzyNumber.Map([unit, unit], x => size * x[1] * Math.Pow(x[0] - 0.5, 2)));
            IsRefused("rises and falls", () => unit.Map(x => -size * Math.Pow(x - 0.97, 2)));
            Tail.Equal("a function that turns only by rounding", unit.Map(x => size * (1 + (1e-14 * Math.Sin(40 * x)))).AlphaCut(0), size, size);
            Same("what lines do", [Monotony.Along([1, 2, 2]), Monotony.Along([2, 1, 1])], [Effect.Raises, Effect.Lowers]);

            IsRefused("negative power", () => unit.Pow(FuzzyNumber.Interval(-1, random.Between(0.1, 2))));
            var endless = FuzzyNumber.Interval(1, 800).Exp();
            None.Equal("a quotient of two endless numbers", (endless / endless).AlphaCut(0), 0, double.PositiveInfinity);
        });

    public static Law RecordedFormulaLeavesOutWhatIsIdle { get; } = new Claim(
        "A recorded formula leaves out each term of 0 and each factor of 1, keeps a complement's digits, and gives up past 240 characters.",
        "0 − x = −x; 1·x = x·1 = x/1 = x")
        .ForAllSeeds(random =>
        {
            var tiny = random.Between(1e-30, 1e-20);
            var (x, rest) = Recorded.Input(new(1, tiny), "the x");
            Recorded[] formulas = [0 - x, 1 * x, x * 1, x * 0, 0 * x, x / 1, 0 / x, Recorded.Exp(0 * x), Recorded.OneMinusExp(0 * x),
                2 * x, 2 * rest];
            Same("the texts", formulas.Select(each => each.Print()),
                ["−the x", "the x", "the x", "0", "0", "the x", "0", "1", "0", "2·the x", "2·(1 − the x)"]);
            None.Equal("the complement", (double)rest.Value, tiny);

            var length = random.Next(115, 123);
            var name = Recorded.Input(WithComplement.One, new('x', length)).Value;
            Is("whether a long sum is written", (name + name).Print() is not null, (2 * length) + 3 <= 240);
        });

    public static Law TraceNamesEachInputAndItsDirection { get; } = new Claim(
        "A trace gives each input its name and its direction, and a life's trace has the points of both its ends. A unit's formula is filled in at its time.",
        "R(earliest; lower point) = R(latest; upper point) = r")
    { Cost = 6 }
        .ForAllSeeds(random =>
        {
            var (x, scale) = (FuzzyNumber.Interval(0.2, 0.9).Named("x"), FuzzyNumber.Interval(1, random.Between(2, 3)));
            var load = ((scale * x).Sqrt() + 1).Named("load");
            var unit = Block.Component("unit", Failure.Exponential(load));
            var trace = (FuzzyNumber.Interval(1, 2).Named("gain") * unit.Reliability(1)).Trace(Level.Alpha(0));
            Same(
                "the inputs",
                trace.Inputs.Select(input => (input.Name, input.Direction)),
                [("gain", Direction.Raises), ("a number in load", Direction.Lowers), ("x", Direction.Lowers)]);
            Same("the derived names", trace.Derived.Select(each => each.Name), ["load"]);

            // A steeper life is the longer one before its scale, and the shorter one after.
            var worn = Block.Component("worn", Failure.Weibull(FuzzyNumber.Interval(1, 3).Named("shape"), 1));
            var life = Traces.OfLife(Cut.Between(0.5, 2), time => worn.Reliability(time).Trace(Level.Alpha(0))).Inputs[0];
            Is("the shapes at the ends of a life", (Cuts.Nominal(life.AtLower), Cuts.Nominal(life.AtUpper)), (1, 1));

            Is("a unit's formula", UnitFormulas.Chance(Failure.Exponential(0.02), 10, ofFailure: false), new("exp(−rate·t)", "exp(−0.02·10)"));
            Is("that of a probability at each time", UnitFormulas.Chance(Failure.Unreliability(_ => 0.1), 10, ofFailure: false), null);
        });
}
