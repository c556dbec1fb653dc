using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Lowering.Plants;

/// <summary>The combinator of systems that work while they deliver enough.</summary>
internal static class Capacities
{
    // Within these, every sum of amounts is exact in decimals.
    private const double Smallest = 1e-12, Largest = 1e15;

    /// <summary>The whole, which now works while it delivers a demand.</summary>
    /// <param name="whole">The system.</param>
    /// <param name="capacities">What each working unit delivers, by the name of its component.</param>
    /// <param name="demand">What is asked of it.</param>
    public static Validation<Problem, Structure> With(Structure whole, IReadOnlyDictionary<string, Capacity> capacities, double demand)
    {
        var components = Folds.Units(whole).Select(unit => unit.Component).DistinctBy(each => each.Name).ToDictionary(each => each.Name);
        Option<Problem>[] problems =
        [
            UnfitDemand(demand),
            Demand.In(whole) is null ? NoProblem : Bad($"'{whole}' has its capacities already; give them all at once."),
            .. capacities.Select(each =>
                components.TryGetValue(each.Key, out var component)
                    ? Unfit(component, each.Value)
                    : Bad($"'{each.Key}' has a capacity, but is no component of '{whole}'; name one of its components.")),
        ];
        return UnlessThen(problems, () =>
        {
            var plant = Unchecked(whole, capacities, demand);
            return Unless([.. Unmet(plant)], () => plant);
        });
    }

    /// <summary>The same for values that are known to be fit, though the demand may be out of reach.</summary>
    public static Structure Unchecked(Structure whole, IReadOnlyDictionary<string, Capacity> capacities, double demand)
    {
        var rule = new Demand(demand, capacities.Select(each => (each.Key, each.Value)));
        var marked = Rewriting.Of(new(whole, []), (_, part) =>
            part is AtLeast { IsVote: true } vote ? vote with { IsInPlant = true } : part);
        return marked.Whole is Governed old ? new Governed(old.Whole, old.Rules.Add(rule)) : new Governed(marked.Whole, [rule]);
    }

    /// <summary>Why a plant cannot deliver its demand, even at its best.</summary>
    public static IEnumerable<Problem> Unmet(Structure plant)
    {
        var demand = Demand.In(plant)!;
        var supplies = new Supplies(demand);
        string Text(double amount) => demand.Amount == 1 ? $"{NumberText.Rounded(100 * amount, 12)}%" : NumberText.Rounded(amount, 12);

        IEnumerable<Problem> Short(Supply supply) =>
            supply.Most == supplies.Outputs.Demand ? []
            : [Bad($"the demand of {Text(demand.Amount)} can never be met: with every unit at its best the system delivers {Text((double)supply.Most)}{Bottleneck(supply)}; lower the demand, or raise a capacity or a count.")];

        return PlantForm.Deliverers(Demand.Holder(plant).Parts[0]).SelectMany(part => supplies.Of(part).Match(Short, found => found));
    }

    public static Option<Problem> UnfitDemand(double demand) =>
        demand is >= Smallest and <= Largest ? NoProblem : Bad($"the demand is {demand}; give a number from {Smallest} to {Largest}.");

    public static Option<Problem> Unfit(Component component, Capacity capacity)
    {
        var chain = component.Behaviour as MarkovUnit;

        Option<Problem> OfAmount(double amount) =>
            amount is 0 or (>= Smallest and <= Largest) ? NoProblem
            : Bad($"the capacity of '{component.Name}' is {amount}; give 0, or a number from {Smallest} to {Largest}.");

        Option<Problem> OfState(string state, double amount) =>
            chain is null ? Bad($"'{component.Name}' has a capacity by state, but is no markov component; give it one number.")
            : capacity.States.Count(each => each.State == state) > 1
                ? Bad($"the capacity of '{component.Name}' names '{state}' twice; keep one.")
            : chain.Up.Contains(state) ? NoProblem
            : !chain.Transitions.Any(move => move.From == state || move.To == state)
                ? Bad($"the capacity of '{component.Name}' names '{state}', which is none of its states; name one of {string.Join(", ", chain.Up)}.")
            : amount > 0 ? Bad($"'{component.Name}' delivers {amount} in '{state}', which is not up; list that state as up, or give it 0.")
            : NoProblem;

        var ofStates = capacity.States.SelectMany(each => new[] { OfState(each.State, each.Amount), OfAmount(each.Amount) });
        return FirstOf([.. ofStates, OfAmount(capacity.Most)]);
    }

    private static string Bottleneck(Supply supply)
    {
        while (supply is Least)
            supply = supply.Parts.MinBy(part => part.Most)!;
        string[] names = [.. supply.Units.Select(unit => $"'{unit.Component.Name}'").Distinct().Take(4)];
        return names.Length is 0 or > 3 ? "" : $", held back by {string.Join(" and ", names)}";
    }
}
