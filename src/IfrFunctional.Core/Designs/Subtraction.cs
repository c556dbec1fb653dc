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
    public static Validation<Problem, Number> Of(Structure one, Structure other, Objective objective, SolveOptions options) =>
        Operands(one, other, objective, options).Map(own =>
        {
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

    /// <summary>The two measures, unless both can be infinite: ∞ − ∞ has no value.</summary>
    public static Validation<Problem, ImmutableArray<Number>> Operands(
        Structure one,
        Structure other,
        Objective objective,
        SolveOptions options)
    {
        var measure = objective.Query?.Name ?? "measure";
        var endless = Bad($"the {measure} of both designs can be infinite, so they have no difference; compare their reliability at a time.");
        return All([objective.Measure(one, options), objective.Measure(other, options)])
            .Bind(own => own.All(CanBeInfinite) ? endless : Valid(own));
    }

    private static bool CanBeInfinite(Number measure)
    {
        if (measure is Applied { Function.IsProbability: true })
            return false;

        var widest = InputCuts.Evaluate(Computed.Toward(End.Upper, measure), [Level.Beta(1)], new(ShareOfBudget))[0];
        return double.IsPositiveInfinity(widest.Attained.Upper);
    }
}
