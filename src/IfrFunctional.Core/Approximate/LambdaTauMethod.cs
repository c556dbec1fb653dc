using System.Numerics;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Approximate;

/// <summary>
/// Replaces each gate by one repairable unit with a failure rate λ and a repair time τ. That is right to the first
/// order in λτ, where no unit is repeated. Fuzzy studies then work the formulas in interval arithmetic, though each λ
/// and τ stands in them twice.
/// </summary>
internal static class LambdaTauMethod
{
    // A voting gate is an OR of ANDs, one for each choice among its inputs.
    private const int MostVoters = 10;

    public static Validation<Problem, Number> Of(Structure structure, double? time)
    {
        Option<Problem>[] problems =
        [
            time is { } given ? NotNegative("the time", given) : NoProblem,
            .. Folds.Parts(structure).Select(Unfit),
        ];
        return Unless<Number>([FirstOf(problems)], () =>
        {
            ImmutableArray<Number> inputs =
            [
                .. Folds.Units(structure).SelectMany(unit => unit.Component.Behaviour.Parameters),
            ];
            return new Computed(inputs, cuts =>
            {
                var tables = inputs.Distinct().ToDictionary(input => input, input => cuts[input]);
                return CutTable.Of(cuts.Count, level =>
                    Availability(Top(structure, input => tables[input][level]), time ?? double.PositiveInfinity));
            });
        });
    }

    private static Option<Problem> Unfit(Structure part) =>
        part switch
        {
            Unit { Component.Behaviour: not Repairable } => Bad(
                $"the lambda-tau formulas need a rate and a repair time for every unit, and '{part}' has none."),
            Unit { Component.Behaviour.Parameters: var both }
                when both.Any(number => Cuts.OuterSupport(number).Lower == 0) => Bad(
                $"the lambda-tau formulas divide by rates and repair times, and one of '{part}' can be 0."),
            AtLeast { K: > 1, Parts.Length: > MostVoters } vote when vote.K < vote.Parts.Length => Bad(
                $"the lambda-tau formulas take a voting gate of at most {MostVoters} inputs, and this one is {part}."),
            Unit or AtLeast or Named => NoProblem,
            _ => Bad($"the lambda-tau formulas cover AND, OR and voting gates, and not '{part}'."),
        };

    private static RateAndTime Top(Structure structure, Func<Number, Cut> cutOf)
    {
        Bounds RangeOf(Number number) => new(cutOf(number).Lower, cutOf(number).Upper);

        return Folds.Fold<RateAndTime>(structure, (part, inputs) => part switch
            {
                Unit { Component.Behaviour.Parameters: [var rate, var repairTime] } => new(
                    RangeOf(rate),
                    RangeOf(repairTime)),
                _ when inputs.Length == 1 => inputs[0],
                AtLeast { K: 1 } => And(inputs),
                AtLeast series when series.K == inputs.Length => Or(inputs),
                _ => Or([.. Choices(inputs, inputs.Length - ((AtLeast)part).K + 1).Select(And)]),
            });
    }

    /// <summary>λ = Σλᵢ and τ = Σλᵢτᵢ / Σλᵢ.</summary>
    private static RateAndTime Or(ImmutableArray<RateAndTime> inputs)
    {
        var rate = Sum(inputs.Select(input => input.Rate));
        var downtime = Sum(inputs.Select(input => input.Rate * input.RepairTime));
        return new(rate, downtime / rate);
    }

    /// <summary>λ = ∏λᵢ · S and τ = ∏τᵢ / S, where S sums, for each input, the product of the others' τ.</summary>
    private static RateAndTime And(ImmutableArray<RateAndTime> inputs)
    {
        var others = Sum(inputs.Select((_, i) => Product(inputs.RemoveAt(i).Select(input => input.RepairTime))));
        var rate = Product(inputs.Select(input => input.Rate)) * others;
        return new(rate, Product(inputs.Select(input => input.RepairTime)) / others);
    }

    /// <summary>
    /// One repairable unit's unavailability, λτ/(1 + λτ)·(1 − exp(−(λ + 1/τ)t)), rises with both λ and τ.
    /// </summary>
    private static Cut Availability(RateAndTime top, double time)
    {
        WithComplement At(End end)
        {
            var (rate, repairTime) = (top.Rate.At(end), top.RepairTime.At(end));
            var inSteadyState = rate * repairTime / (1 + (rate * repairTime));
            var settled = Real.OneMinusExp((rate + (1 / repairTime)) * time);
            return WithComplement.Of((double)(inSteadyState * settled)).Swapped;
        }

        return new(At(End.Upper), At(End.Lower));
    }

    private static IEnumerable<ImmutableArray<RateAndTime>> Choices(ImmutableArray<RateAndTime> inputs, int size) =>
        Enumerable
            .Range(0, 1 << inputs.Length)
            .Where(members => BitOperations.PopCount((uint)members) == size)
            .Select(members => inputs.Where((_, i) => (members & (1 << i)) != 0).ToImmutableArray());

    private static Bounds Sum(IEnumerable<Bounds> terms) => terms.Aggregate((Bounds)0, (sum, term) => sum + term);

    private static Bounds Product(IEnumerable<Bounds> factors) =>
        factors.Aggregate((Bounds)1, (product, factor) => product * factor);

    private readonly record struct RateAndTime(Bounds Rate, Bounds RepairTime);
}
