using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>A named parameter is one unknown value wherever it occurs.</summary>
internal static class ParameterLaws
{
    private static readonly Arbitrary<FuzzyNumber> Positive = Generators.Numbers(new(0.1, 2));
    private static readonly Arbitrary<double> Moments = Between(0.05, 3);

    /// <summary>Arithmetic on a named number forgets nothing.</summary>
    public static Law NamedNumberCancels { get; } =
        new Claim("A named number minus itself is 0, and divided by itself 1.", "x − x = 0, x / x = 1")
        {
            Cost = 3,
        }.ForAll(Positive, number =>
        {
            var (x, again) = (number.Named("x"), number.Named("x"));
            return Law.Equal(x - again, 0, InX(number)) & Law.Equal(x / again, 1, Search);
        });

    /// <summary>The check finds the extremes by a grid search of its own.</summary>
    public static Law FormulaCutIsItsRange { get; } =
        new Claim(
            "The cut of a formula, monotone or not, holds its value at every point of the box, and its ends are reached.",
            "f(x, y)[α] = [min over x[α] × y[α], max over x[α] × y[α]]")
        {
            Cost = 10,
        }.ForAll(FormulaCase.Any, Positive, Positive, Depths, (formula, x, y, depth) =>
        {
            var value = FuzzyNumber.Range([x, y], inputs => formula.Fuzzy(inputs[0], inputs[1]));
            var level = depth.In(x + y);
            IsRange("the formula", value.At(level), x.At(level), y.At(level), formula.Crisp);
        });

    /// <summary>Each rate is a random formula of the same two parameters.</summary>
    public static Law SharedRatesGiveTheRange { get; } =
        new Claim(
            "Where rates are formulas of shared parameters, each measure's cut is its range over the parameters' cuts.",
            "f(λ₁(θ), …, λₙ(θ))[α] = [min over Θ[α], max over Θ[α]]")
        {
            Cost = 100,
        }.ForAll(
            Systems.Coherent.With(FormulaCase.Any.Many(3, 3)),
            Positive.With(Positive),
            Moments,
            Depths,
            (drawn, numbers, time, depth) =>
            {
                var (x, y) = (numbers.Item1.Named("x"), numbers.Item2.Named("y"));
                FormulaCase RateOf(string component) => drawn.Item2[component[0] % drawn.Item2.Length];
                var system = drawn.Item1.With(component => Failure.Exponential(RateOf(component.Name).Fuzzy(x, y)));

                var states = new States(system);
                CrispSystem At(double first, double second) => new(states, t => Array.ConvertAll(states.Units, unit =>
                        {
                            var rate = RateOf(unit.Component.Name).Crisp(first, second);
                            return (Chance.Survives(rate * t), rate * Math.Exp(-rate * t));
                        }));

                var level = depth.In(x + y);
                void Check(string what, FuzzyNumber measure, Func<CrispSystem, double> classical) =>
                    IsRange(what, measure.At(level), x.At(level), y.At(level), (first, second) =>
                        classical(At(first, second)));
                Check("the reliability", system.Reliability(time), crisp => crisp.Works(time).Works);
                Check("the unreliability", system.Unreliability(time), crisp => crisp.Works(time).Fails);
                Check("the hazard", system.Hazard(time), crisp => crisp.Hazard(time));
            });

    /// <summary>A name matters only where it occurs twice.</summary>
    public static Law NameUsedOnceChangesNothing { get; } =
        new Claim("Giving every number of a system a name of its own changes no cut.", "A(named θ) = A(θ)")
        {
            Cost = 10,
        }.ForAll(Systems.Maintained, Moments, (system, time) =>
        {
            var count = 0;
            var named = system.WithParameters(number => number.Named($"p{count++}"));
            return Law.Equal(named.Availability(time), system.Availability(time), Tail);
        });

    /// <summary>Copies have always shared their component's numbers.</summary>
    public static Law SharedNameActsAsCopies { get; } =
        new Claim(
            "Two components with one named rate behave as two copies of one component.",
            "h(A(λ) ∥ B(λ)) = h(A#1 ∥ A#2)")
        {
            Cost = 10,
        }.ForAll(Positive, Positive, Moments, (rate, other, time) =>
        {
            static Block Unit(string name, FuzzyNumber number) => Block.Component(name, Failure.Exponential(number));
            var byName =
                Block.AtLeast(2, Unit("A", rate.Named("rate")), Unit("B", rate.Named("rate")), Unit("C", other));
            var byCopies = Block.AtLeast(2, [.. Unit("A", rate).Copies(2), Unit("C", other)]);
            return Law.Equal(byName.Hazard(time), byCopies.Hazard(time), Search)
                & Law.Equal(byName.Between(time, 2 * time), byCopies.Between(time, 2 * time), Search)
                & Law.Equal(byName.Life(0.9), byCopies.Life(0.9), Tail);
        });

    /// <summary>
    /// A shared factor z/z changes no value, but ties the components together, so that no shortcut applies.
    /// </summary>
    public static Law ShortcutsAgreeWithTheGeneralPath { get; } =
        new Claim(
            "Working out many levels at once, or only corners, gives the cuts that a search over all parameters gives.",
            "R(θ·z/z) = R(θ)")
        {
            Cost = 30,
        }.ForAll(Systems.Trees.FuzzyIn(4), Moments, (tree, time) =>
        {
            var z = FuzzyNumber.Interval(1, 2).Named("z");
            var plain = tree.With(component => Failure.Exponential(new FuzzyNumber(component.Behaviour.Parameters[0])));
            var tied = plain.WithParameters(rate => rate * z / z);
            return Law.Equal(tied.Reliability(time), plain.Reliability(time), Search with { BothSides = true });
        });

    /// <summary>This is why a shared parameter is worth naming.</summary>
    public static Law SharingNeverWidens { get; } =
        new Claim(
            "A cut with shared parameters lies inside the cut in which each use varies on its own.",
            "R(θ, θ)[α] ⊆ R(θ, θ′)[α]")
        {
            Cost = 10,
        }.ForAll(Systems.Trees, Generators.Numbers(new(0.01, 0.99)), (tree, number) =>
        {
            Block Over(FuzzyNumber p) =>
                tree.With(component => Failure.Reliability(component.Name[0] % 2 == 0 ? p : p.Complement()));
            return Law.Inside(Over(number.Named("p")).Reliability(), Over(number).Reliability(), Search);
        });

    internal static Law[] All =>
        [
            NamedNumberCancels,
            FormulaCutIsItsRange,
            SharedRatesGiveTheRange,
            NameUsedOnceChangesNothing,
            SharedNameActsAsCopies,
            ShortcutsAgreeWithTheGeneralPath,
            SharingNeverWidens,
        ];

    private static void IsRange(string what, Cut cut, Cut x, Cut y, Func<double, double, double> function)
    {
        double At(double[] place) =>
            function(Textbook.Mix(x.Lower, x.Upper, place[0]), Textbook.Mix(y.Lower, y.Upper, place[1]));
        var least = -Textbook.Greatest(2, place => -At(place));
        var greatest = Textbook.Greatest(2, At);
        Search.Holds($"the least sample of {what}", cut, least);
        Search.Holds($"the greatest sample of {what}", cut, greatest);

        // The grid only comes near an extreme that lies inside the box.
        new Tolerance(2e-3).Equal(what, cut.Attained, least, greatest);
    }
}
