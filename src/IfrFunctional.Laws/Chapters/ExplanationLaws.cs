using IfrFunctional.Core.Tracing;
using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>
/// The formulas that an explanation prints, and the approximations that it sets beside the exact range.
/// </summary>
internal static class ExplanationLaws
{
    // A formula is printed to seven digits.
    private static readonly Tolerance Printed = new(1e-3, 1e-6);

    private static readonly Arbitrary<Behaviour> Units = Generators.Either(
        Generators.Lifetimes(),
        Generators.Lifetimes(),
        Generators.Repairables(),
        Generators.FixedProbabilities());

    /// <summary>The text is read back by a calculator of the check's own.</summary>
    public static Law PrintedFormulaGivesItsValue { get; } =
        new Claim(
            "A unit's printed formula, with names or with values, works out to the unit's nominal chance or hazard.",
            "value(text of R(t)) = R(t)").ForAll(Units, Between(0.05, 3), (unit, time) =>
        {
            var block = Block.Component("unit", unit);
            var names = unit
                .ParameterNames.Zip(unit.Parameters, (name, number) => (name, new FuzzyNumber(number).Nominal()))
                .ToDictionary();
            names["t"] = time;
            void Gives(WorkedFormula? formula, FuzzyNumber measure)
            {
                Demand(formula is not null, $"it has no formula");
                foreach (var text in new[] { formula!.Named, formula.Filled })
                    Printed.Equal(text, new PrintedFormula(text, names).Value(), measure.Nominal());

                string[] clutter = ["Infinity", "exp(0)", "(1·", " 1·", "·1)", "/1)"];
                Demand(!clutter.Any($"( {formula.Named})".Contains), $"{formula.Named} has a term that says nothing");
            }

            Gives(UnitFormulas.Chance(unit, time, ofFailure: false), block.Availability(time));
            Gives(UnitFormulas.Chance(unit, time, ofFailure: true), block.Unavailability(time));
            foreach (var ofFailure in unit is Core.Lifetimes.Repairable ? new[] { true, false } : [])
            {
                var (steady, early) = (
                    UnitFormulas.Chance(unit, null, ofFailure)!,
                    UnitFormulas.Chance(unit, time, ofFailure)!);
                Gives(steady, ofFailure ? block.Unavailability() : block.Availability());
                static bool Decays(WorkedFormula formula) => formula.Named.Contains("exp(", StringComparison.Ordinal);
                Demand(Decays(early) && !Decays(steady), $"{early.Named} does not settle to {steady.Named}");
            }

            if (unit is Core.Lifetimes.Lifetime life && life.Distribution != Distributions.Lognormal)
                Gives(UnitFormulas.Hazard(unit, time), block.Hazard(time));
        });

    /// <summary>For a formula of two named parameters, one of which pulls both ways.</summary>
    public static Law TraceOfAFormulaFillsInItsEnds { get; } =
        new Claim(
            "A trace lists each input with its cut and its direction, and the formula with an end's values filled in works out to that end.",
            "value(filled at the lower end) = min f[α]")
        {
            Cost = 10,
        }.ForAll(Generators.Numbers(new(0.1, 0.9)), Between(1.5, 4), Depths, (share, most, depth) =>
        {
            var (x, y) = (share.Named("x"), FuzzyNumber.Interval(1.2, most).Named("y"));
            var formula = (x * (1 - x) / y) - y.Ln();
            var level = depth.In(formula);
            var trace = formula.Trace(level);
            double Filled(bool upper) =>
                new PrintedFormula(
                    Traces.Filled(formula.Number, trace, upper)!,
                    new Dictionary<string, double>()).Value();

            var ofY = trace.Inputs.Single(input => input.Name == "y");
            Printed.Equal("the cut", formula.At(level), Filled(upper: false), Filled(upper: true));
            Search.Equal("the traced cut", trace.Cut, formula.At(level));
            None.Equal(
                "the cut of y",
                ofY.Cut,
                new FuzzyNumber(ofY.AtUpper).Nominal(),
                new FuzzyNumber(ofY.AtLower).Nominal());
            Demand(
                ofY.Direction == Direction.Lowers && Traces.IsWritten(formula.Number),
                $"y is said to act as {ofY.Direction}");
        });

    /// <summary>For votes of up to five repairable units, whose λτ is below 1e-4.</summary>
    public static Law LambdaTauIsRightToTheFirstOrder { get; } =
        new Claim(
            "With no repeated unit and short repairs, the lambda-tau formulas give nearly the nominal unavailability, and a cut around the exact one.",
            "Q(λτ method) = Q·(1 + O(λτ))")
        {
            Cost = 3,
        }.ForAll(Generators.Numbers(new(1e-7, 1e-5)).Many(2, 5), Between(1, 10), Shares, (rates, repairTime, share) =>
        {
            var units = SystemCases.Units(rates.Select((rate, i) => Failure.Repairable(rate, repairTime / (i + 1))));
            var system = Block.AtLeast(1 + (int)(share * (units.Length - 1)), units);
            var (exact, approximate) = (system.Unavailability(), system.LambdaTauApproximation().Complement());
            var firstOrder = new Tolerance(2e-3);

            return Law.Equal(approximate.Nominal(), exact.Nominal(), firstOrder)
                & Law.Inside(exact.BetaCut(1), approximate.BetaCut(1), firstOrder)
                & Law.Equal(units[0].LambdaTauApproximation(share).BetaCut(1), units[0].Availability(share).BetaCut(1), Tail);
        });

    /// <summary>For votes over units with fixed probabilities, as blocks and as gates.</summary>
    public static Law ApproximationsAgreeAtAPoint { get; } =
        new Claim(
            "With no repeated unit, arithmetic gate by gate has the exact nominal value. Under the weakest t-norm it has it too, and for a series a cut within the exact one.",
            "gate-by-gate(R) = T_w(R) = R at the nominal point; T_w(R)[α] ⊆ R[α] for a series")
        {
            Cost = 3,
        }.ForAll(Generators.Numbers(new(0.05, 0.95)).Many(2, 5), Shares, Depths, (chances, share, depth) =>
        {
            var units = SystemCases.Units(chances.Select(chance => Failure.Reliability(chance.WithHeights(1, 0))));
            var (system, near) = (Block.AtLeast(1 + (int)(share * (units.Length - 1)), units), new Tolerance(1e-12));
            foreach (var asFaultTree in new[] { false, true })
            {
                near.Equal(
                    "the value gate by gate",
                    system.GateByGateApproximation(null, asFaultTree).Nominal(),
                    system.Reliability().Nominal());
                near.Equal(
                    "the value by the weakest t-norm",
                    system.WeakestTNormApproximation(null, asFaultTree).Nominal(),
                    system.Reliability().Nominal());
            }

            var series = Block.Series(units);
            var level = depth.In(series.Reliability());
            near.Inside(
                "the cut by the weakest t-norm",
                series.WeakestTNormApproximation().At(level),
                series.Reliability().At(level));
        });

    /// <summary>2,000 draws put the mean within a few hundredths of the width.</summary>
    public static Law DrawsFollowTheMembership { get; } =
        new Claim(
            "Monte Carlo draws of one input are in order, have its centroid for their mean, and leave equal shares outside their middle.",
            "mean of the draws ≈ centroid")
        {
            Cost = 20,
        }.ForAll(Generators.Numbers(new(0.05, 0.95)), chance =>
        {
            var draws = Block.Component("unit", chance).Simulate(block => block.Reliability(), draws: 2001);
            var values = draws.Values;
            var near = new Tolerance(1e-12, 0.03 * chance.AlphaCut(0).Width);

            return Law.Equal(values.Average(), chance.Centroid(), near)
                & Law.Equal(draws.Middle(0.5), (values.Order().ElementAt(500), values.Order().ElementAt(1500)), Tolerance.Chance);
        });

    internal static Law[] All =>
        [
            PrintedFormulaGivesItsValue,
            TraceOfAFormulaFillsInItsEnds,
            LambdaTauIsRightToTheFirstOrder,
            ApproximationsAgreeAtAPoint,
            DrawsFollowTheMembership,
        ];
}
