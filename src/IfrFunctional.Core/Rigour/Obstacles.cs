using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Expressions;
using IfrFunctional.Core.Extension.Operations;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Lifetimes.Families;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Rigour;

/// <summary>
/// What keeps a number from having rigorous bounds, or null. This is the list of formulas that were read through for
/// hidden rounding: each uses only the operations of its arithmetic. Whatever is not on it is an obstacle, so a new
/// formula is refused until it is added.
/// </summary>
internal static class Obstacles
{
    public static string? Of(Behaviour behaviour) =>
        behaviour switch
        {
            FixedProbability
            or Repairable
            or Lifetime { Distribution: PowerLaw or LocatedWeibull or Lognormal or Normal } => Of(behaviour.Inputs),
            Lifetime { Distribution: Lifetimes.Written.WrittenLife } => "a formula of the time, whose rounding is not known",
            Lifetime { Distribution: Distribution builtIn } => $"an integral of the {builtIn.Name} distribution",
            Lifetime life => $"the user's own distribution '{life.Distribution.Name}'",
            VaryingProbability or EventProbability => "a function of time whose rounding is not known",
            _ => "a chain of states, whose solution is an integral",
        };

    public static string? Of(IEnumerable<Number> numbers) =>
        Walk.PostOrder(numbers, number => number is Applied applied ? applied.Operands : [])
            .Select(OwnObstacle)
            .FirstOrDefault(obstacle => obstacle is not null);

    private static string? OwnObstacle(Number number) =>
        number switch
        {
            Trapezoidal typed => typed.Derivation.Obstacle,
            Shaped { Table: not null } => null,
            Applied applied => Of(applied.Function),
            _ => "a number whose cuts come from a function or a fit",
        };

    private static string? Of(IMeasure function) =>
        function switch
        {
            Reliability
            or Naming
            or WeightedSum
            or OneMinus
            or Product
            or Quotient
            or Exponential
            or Logarithm
            or Power => null,
            UnitChance unit => Of(unit.Behaviour),
            Call { Function: Core.Engine.Numerics.Greater or Core.Engine.Numerics.Lesser } => null,
            IOperation => "a function whose rounding is not known, such as a fit or the map of experts' opinions",
            _ => "an integral or a search",
        };
}
