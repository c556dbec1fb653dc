using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Lowering.Plants;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Analysis.Production;

/// <summary>Splits a plant into independent stages, as far as its series and parallel blocks allow, and lowers each of the rest.</summary>
/// <param name="rules">The plant's crews and other rules.</param>
/// <param name="outputs">Its demand.</param>
/// <param name="options">The budgets.</param>
internal sealed class Staging(ImmutableArray<Structure> rules, Outputs outputs, SolveOptions options)
{
    private readonly Func<Unit, (string, string)> keyOf = Connected.KeysUnder(rules);
    private readonly OrderedDictionary<Component, Effect> components = [];

    /// <summary>The components of all stages, with what the working of each does to the output.</summary>
    public IReadOnlyDictionary<Component, Effect> Components => components;

    public Validation<Problem, Stage> Of(Supply whole)
    {
        var parts = new Dictionary<Supply, ImmutableArray<Supply>>();
        var stages = new Dictionary<Supply, Stage>();
        foreach (var supply in Walk.PostOrder([whole], supply => parts[supply] = IndependentParts(supply)))
        {
            var stage = parts[supply].IsEmpty ? Lowered(supply) : Joined(supply, [.. parts[supply].Select(part => stages[part])]);
            if (stage.IsFail)
                return stage;
            stages[supply] = stage.Value();
        }

        return stages[whole];
    }

    /// <summary>Nothing where a supply does not fall apart.</summary>
    private ImmutableArray<Supply> IndependentParts(Supply supply)
    {
        if (supply is not (Least or Total) || Connected.Groups(supply.Parts, part => part.Units.Select(keyOf)) is not [_, _, ..] groups)
            return [];

        var parts = groups.ConvertAll(group => supply is Least ? Least.Of([.. group]) : Total.Of([.. group], outputs));
        return parts.Contains(null) ? [] : [.. parts.OfType<Supply>()];
    }

    private Validation<Problem, Stage> Joined(Supply supply, Stage[] parts)
    {
        var joined = parts[0];
        foreach (var part in parts.Skip(1))
        {
            if (supply is Least)
                joined = new SeriesStage(part, joined);
            else if (outputs.Sums(part.Levels, joined.Levels) is { } levels)
                joined = new ParallelStage(levels, part, joined, outputs);
            else
                return Limit($"the plant has more levels of output than the limit of {Outputs.MostLevels}; round the capacities.");
        }

        return joined;
    }

    private Validation<Problem, Stage> Lowered(Supply supply)
    {
        var keys = supply.Units.Select(keyOf).ToHashSet();
        ImmutableArray<Structure> own = [.. rules.Where(rule => Folds.Units(rule).Any(unit => keys.Contains(keyOf(unit))))];
        if (own.IsEmpty && supply is AllOrNothing { Written: Unit unit, Levels: [var amount] })
            return new UnitStage(amount, PlaceOf(unit.Component, Sign.Helps));

        (CompiledSystem, int[]) Placed(CompiledSystem system) => (system, [.. system.Components.Zip(system.Signs, PlaceOf)]);

        var thresholds = new Thresholds();
        Validation<Problem, Structure> Reaching(decimal level) => PlantForm.Of(new(thresholds.Of(supply, level), own), thresholds);

        return from lowered in All(supply.Levels.Select(Reaching))
               from systems in All(lowered.Select(level => CompiledSystem.Compile(level, options)))
               select (Stage)new CompiledStage(supply.Levels, [.. systems.Select(Placed)]);
    }

    private int PlaceOf(Component component, Sign sign)
    {
        var effect = sign == Sign.Helps ? Effect.Raises : Effect.Unknown;
        components[component] = components.GetValueOrDefault(component, Effect.None).Plus(effect);
        return components.IndexOf(component);
    }
}
