using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Analysis.Rankings;
using IfrFunctional.Core.EventTrees;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Extension.Operations;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Designs;

/// <summary>The measures of two systems, and their difference.</summary>
/// <param name="First">The measure of the first system.</param>
/// <param name="Second">The measure of the second.</param>
/// <param name="Difference">The first minus the second, where what they share has one value in both.</param>
public sealed record MeasurePair(Number First, Number Second, Number Difference);

/// <summary>
/// Compares two designs. Their bands may overlap though one always wins, because a pump that is worse than was thought
/// is worse in both. So the difference is taken first, for each value of the parameters, and its range afterwards.
/// </summary>
public static class Comparisons
{
    /// <summary>
    /// The two share each named parameter, and each value of a component that has the same name and that value in both.
    /// </summary>
    public static Validation<Problem, MeasurePair> Of(
        Structure first,
        Structure second,
        Objective objective,
        SolveOptions? options = null)
    {
        options ??= SolveOptions.Default;
        var (one, other) = CommonValues.Named(first, second);
        Number Reported(Number measure) => objective.IsComplement ? Arithmetic.Complement(measure) : measure;

        // (1 − x) − (1 − y) = y − x.
        var (minuend, subtrahend) = objective.IsComplement ? (other, one) : (one, other);
        return from measures in All([objective.Measure(first, options), objective.Measure(second, options)])
               from difference in Difference(minuend, subtrahend, objective, options)
               select new MeasurePair(Reported(measures[0]), Reported(measures[1]), difference);
    }

    /// <summary>
    /// The frequencies of two outcomes. They also share the frequency of an initiating event that is the same in both.
    /// Where either lies behind a tested barrier both are means, unless one instant is asked for.
    /// </summary>
    internal static Validation<Problem, MeasurePair> Of(
        CompiledOutcome first,
        CompiledOutcome second,
        double? time = null,
        bool isInstant = false,
        SolveOptions? options = null)
    {
        options ??= SolveOptions.Default;
        var period = new Period(time, IsMean: !isInstant && (first.IsMean || second.IsMean));
        return from measures in All([.. new[] { first, second }.Select(each => OutcomeMeasures.During(each, period, options))])
               from difference in DownDifference.Of(first.Scenarios, second.Scenarios, period, options)
               select new MeasurePair(measures[0], measures[1], difference);
    }

    /// <summary>
    /// What both have in series is taken out first: C·x − C·y = C·(x − y) for chances, and (C + x) − (C + y) = x − y
    /// for hazards.
    /// That leaves the search with the parts in which they differ.
    /// </summary>
    private static Validation<Problem, Number> Difference(
        Structure one,
        Structure other,
        Objective objective,
        SolveOptions options)
    {
        if (one == other)
            return Trapezoidal.Point(WithComplement.Zero);

        var isProduct = objective.Composition is Composition.Chance or Composition.Survival;
        var (ones, others) = (SeriesFactors.Of(one), SeriesFactors.Of(other));
        Structure[] common = isProduct || objective.Composition == Composition.Sum ? [.. ones.Intersect(others)] : [];
        static Structure InSeries(IEnumerable<Structure> factors) =>
            factors.ToImmutableArray() is [_, ..] some ? new AtLeast(some.Length, some) : Blocks.Constant(works: true);

        var difference = OfOwnParts(InSeries(ones.Except(common)), InSeries(others.Except(common)), objective, options);
        return isProduct && common.Length > 0
            ? All([objective.Measure(InSeries(common), options), difference])
                .Map(factors => ExtensionPrinciple.Apply(new Product(), factors, options))
            : difference;
    }

    /// <summary>Chances of being down differ by the states in which the systems do. Any other measures are subtracted.</summary>
    private static Validation<Problem, Number> OfOwnParts(
        Structure one,
        Structure other,
        Objective objective,
        SolveOptions options) =>
        CompiledSystem.CompileAll([one, other], options).Bind(systems =>
        {
            var periods = ImmutableArray.CreateRange(systems, system => objective.Query?.PeriodFor(system));
            if (periods is not [{ } period, not null])
                return All([objective.Measure(one, options), objective.Measure(other, options)]).Map(own => Subtract(own[0], own[1], options));

            // At one time the objective measures the chance of working, and R₁ − R₂ = Q₂ − Q₁.
            var (first, second) = period.IsMean ? (systems[0], systems[1]) : (systems[1], systems[0]);
            return DownDifference.Of(first.Structure, second.Structure, period, options);
        });

    // Near 1 the digits are in the complements, and x − y = (1 − y) − (1 − x).
    private static Number Subtract(Number x, Number y, SolveOptions options)
    {
        var isNearOne = x is Applied { Function.IsProbability: true } && Cuts.Nominal(x) > 0.5;
        ImmutableArray<Number> operands = isNearOne ? [Arithmetic.Complement(y), Arithmetic.Complement(x)] : [x, y];
        return ExtensionPrinciple.Apply(new WeightedSum([1, -1]), operands, options);
    }
}
