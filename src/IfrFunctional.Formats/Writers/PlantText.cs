using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats.Writing;

namespace IfrFunctional.Formats.Writers;

/// <summary>A plant's demand, capacities and crews in words.</summary>
internal static class PlantText
{
    private const int Digits = 10;

    /// <summary>A row for each, with its name and its value; none for a system that has none.</summary>
    private static string[][] Rules(Structure system, int mostCapacities)
    {
        var parts = system.IsStatic ? [] : Folds.Parts(system);
        Demand[] demands = [.. parts.OfType<Demand>()];
        var capacities = demands.SelectMany(demand =>
            demand.Capacities.Select(each => (Name: $"capacity of {each.Component}", Text: Of(each.Capacity, demand))));
        return
        [
            .. demands.DistinctBy(demand => demand.Amount).Select(demand => new[] { "demand", Amount(demand.Amount, demand) }),
            .. capacities.Distinct().Take(mostCapacities).Select(each => new[] { each.Name, each.Text }),
            .. parts.OfType<Crew>().Distinct().Select(crew => new[] { $"crew {crew.Name}", Of(crew) }),
        ];
    }

    /// <summary>The same as a section, if there is a row.</summary>
    public static Section[] Section(Structure system, int mostCapacities, params string[] lines) =>
        Rules(system, mostCapacities) is [_, ..] rows ? [new("The plant", new(["rule", "as used"], rows), lines)] : [];

    /// <summary>Under a demand of 1, amounts are shares of it.</summary>
    public static string Amount(double amount, Demand demand) =>
        demand.Amount == 1 ? $"{NumberText.Rounded(100 * amount, Digits)}%" : NumberText.Rounded(amount, Digits);

    private static string Of(Capacity capacity, Demand demand) =>
        capacity.States.Count == 0
            ? Amount(capacity.Most, demand)
            : string.Join(
                ", ",
                capacity.States.OrderByDescending(each => each.Amount).Select(each => $"{each.State} {Amount(each.Amount, demand)}"));

    private static string Of(Crew crew)
    {
        // Units that follow each other go by their component's name.
        List<List<Unit>> runs = [];
        foreach (var unit in crew.Parts.OfType<Unit>())
        {
            if (runs.Count == 0 || runs[^1][0].Component.Name != unit.Component.Name)
                runs.Add([]);
            runs[^1].Add(unit);
        }

        var served = runs.Select(run => run.Count > 1 ? run[0].Component.Name : run[0].Name);
        return Refusal.Text($"repairs {crew.Count} at a time: {string.Join(", then ", served)}");
    }
}
