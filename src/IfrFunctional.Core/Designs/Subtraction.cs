using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Extension.Operations;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using IfrFunctional.Core.Queries;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Designs;

/// <summary>One design's measure minus the other's, where nothing that they share can be cancelled first.</summary>
internal static class Subtraction
{
    // An infinite end shows at once, at a corner.
    private const double ShareOfBudget = 0.001;

    /// <summary>By a monotone measure, a system that is down only when another is cannot be the worse.</summary>
    /// <param name="one">The first design.</param>
    /// <param name="other">The second.</param>
    /// <param name="objective">The measure.</param>
    /// <param name="options">The budgets.</param>
    /// <param name="alternative">Two finite numbers with the same difference. They are taken if they are the smaller.</param>
    public static Validation<Problem, Number> Of(
        Structure one,
        Structure other,
        Objective objective,
        SolveOptions options,
        ImmutableArray<Number>? alternative = null) =>
        UnlessEndless(one, other, objective, options, () => Measures(one, other, objective, options)).Map(measures =>
        {
            var own = alternative is { } terms && SizeOf(terms) < SizeOf(measures) ? terms : measures;
            var isTime = objective.Query is MttfQuery or LifeQuery && objective.Query.IsMonotone;
            var moreOftenDown = isTime ? DownDifference.SignOf(one, other, options) : 0;
            return moreOftenDown == 0
                ? Of(own[0], own[1], options)
                : ExtensionPrinciple.Apply(new SignedDifference(IsPositive: moreOftenDown < 0), own, options);
        });

    /// <summary>Near 1 the digits are in the complements, and x − y = (1 − y) − (1 − x).</summary>
    public static Number Of(Number x, Number y, SolveOptions options)
    {
        var isNearOne = x is Applied { Function.IsProbability: true } && Cuts.Nominal(x) > 0.5;
        ImmutableArray<Number> operands = isNearOne ? [Arithmetic.Complement(y), Arithmetic.Complement(x)] : [x, y];
        return ExtensionPrinciple.Apply(new WeightedSum([1, -1]), operands, options);
    }

    /// <summary>Goes on unless both measures can be infinite: ∞ − ∞ has no value.</summary>
    public static Validation<Problem, T> UnlessEndless<T>(
        Structure one,
        Structure other,
        Objective objective,
        SolveOptions options,
        Func<Validation<Problem, T>> next)
    {
        var measure = objective.Query?.Name ?? "measure";
        var endless = Bad($"the {measure} of both designs can be infinite, so they have no difference; compare their reliability at a time.");
        static bool CanBeInfinite(Number measure) =>
            measure is not Applied { Function.IsProbability: true } && double.IsPositiveInfinity(RoughTop(measure).Attained.Upper);

        return Measures(one, other, objective, options with { ShareForProof = 0 }).Bind(own => own.All(CanBeInfinite) ? endless : next());
    }

    /// <summary>The greater the operands of a difference are, the more of them cancels.</summary>
    public static double SizeOf(ImmutableArray<Number> operands) => operands.Sum(operand => Math.Abs(Cuts.Nominal(operand)));

    /// <summary>The upper end of a measure's outer support, as far as a first look finds it.</summary>
    public static Cut RoughTop(Number measure) =>
        InputCuts.Evaluate(Computed.Toward(End.Upper, measure), [Level.Beta(1)], new(ShareOfBudget))[0];

    private static Validation<Problem, ImmutableArray<Number>> Measures(Structure one, Structure other, Objective objective, SolveOptions options) =>
        All([objective.Measure(one, options), objective.Measure(other, options)]);
}
