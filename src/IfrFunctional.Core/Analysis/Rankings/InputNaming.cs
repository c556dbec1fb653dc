using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Analysis.Rankings;

/// <summary>The names that <see cref="NamedInputs"/> gives. Each place that holds a number gets a named one.</summary>
internal sealed class InputNaming
{
    private static readonly string[] QuantitiesOfSuccess =
        ["reliability", "switch", "diagnostic-coverage", "test-coverage", "partial-test-coverage"];

    private readonly OrderedDictionary<string, Number> values = [];

    // The names of places that hold only a formula of other names. They are no inputs of their own.
    private readonly HashSet<string> unlisted = [];
    private readonly HashSet<string> shared;
    private readonly Dictionary<string, HashSet<string>> namesOfOwners = [];

    public InputNaming(
        ImmutableArray<Component> components,
        ImmutableArray<NamedParameter> weights,
        Func<string, string> ownerOf)
    {
        Place[] ofWeights = [.. weights.Select(weight => new Place(weight.Name, weight.Name, "frequency", weight.Value))];
        var ofComponents = components.Select(component => PlacesOf(component, ownerOf(component.Name))).ToArray();
        var uses =
            from place in ofWeights.Concat(ofComponents.SelectMany(places => places))
            from parameter in NamedParameters.In([place.Number])
            select (place.Owner, Parameter: parameter);
        var byName = uses.ToLookup(use => use.Parameter.Name);
        foreach (var use in byName)
            values[use.Key] = use.First().Parameter.Value;
        shared =
        [
            .. from use in byName
            where use.DistinctBy(each => each.Owner).Count() > 1 && Cuts.OuterSupport(values[use.Key]).Width > 0
            select use.Key,
        ];

        Weights = [.. ofWeights.Select(place => new NamedParameter(place.Owner, Named(place)))];
        foreach (var (component, places) in components.Zip(ofComponents))
        {
            Numbers[component.Name] = [.. places.Select(Named)];

            // A gate's own chances have names already. Any other helper of it holds a constant of its lowering.
            if (component.IsChance && places is [{ Number: not Formula }])
                unlisted.Add(((Formula)Numbers[component.Name][0]).Name!);
            Behaviours[component.Name] =
                places.Length == 0 ? component.Behaviour : component.Behaviour.WithParameters(Numbers[component.Name]);
        }
    }

    public ImmutableArray<NamedParameter> Weights { get; }

    /// <summary>Each component's named numbers.</summary>
    public Dictionary<string, ImmutableArray<Number>> Numbers { get; } = [];

    /// <summary>Each component over those numbers.</summary>
    public Dictionary<string, Behaviour> Behaviours { get; } = [];

    public HashSet<string> ChancesOfSuccess { get; } = [];

    public IEnumerable<NamedParameter> Listed =>
        values.Where(each => !unlisted.Contains(each.Key)).Select(each => new NamedParameter(each.Key, each.Value));

    /// <summary>The names that hold one owner's numbers, and no other's.</summary>
    public ImmutableArray<string> NamesOf(string owner) => [.. namesOfOwners.GetValueOrDefault(owner, [])];

    // A chain's inputs have the names that tie a group's members, or a common cause, to their component.
    private static Place[] PlacesOf(Component component, string owner)
    {
        var behaviour = component.Behaviour;
        var numbers = behaviour is ChainBehaviour ? behaviour.Inputs : behaviour.Parameters;
        return [.. behaviour.ParameterNames.Zip(numbers, (name, number) => new Place(owner, component.Name, name, number))];
    }

    private Number Named(Place place)
    {
        string[] inside = [.. NamedParameters.In([place.Number]).Select(parameter => parameter.Name)];
        var isOwn = !inside.Any(shared.Contains);
        var keepsName = isOwn && place.Number is Formula { Name: { } own } && Cuts.OuterSupport(values[own]).Width > 0;
        var named = keepsName ? place.Number : NamedParameters.Create(NewName(place), place.Number).Value();

        var name = ((Formula)named).Name!;
        namesOfOwners.TryAdd(place.Owner, []);
        namesOfOwners[place.Owner].UnionWith(isOwn ? [name, .. inside] : [name]);
        if (QuantitiesOfSuccess.Contains(place.Quantity))
            ChancesOfSuccess.Add((place.Number as Formula)?.Name ?? name);
        return named;
    }

    /// <summary>A crisp number that a component and its common cause both have is one input.</summary>
    private string NewName(Place place)
    {
        string After(string holder) =>
            place.Quantity.Contains('.', StringComparison.Ordinal) ? place.Quantity : $"{holder}.{place.Quantity}";
        bool Fits(string name) =>
            !values.TryGetValue(name, out var taken)
            || (place.Owner != place.Holder && taken is Trapezoidal { IsPoint: true } && taken.Equals(place.Number));

        var numbered = Enumerable
            .Range(2, values.Count + 1)
            .Select(number => FormattableString.Invariant($"{After(place.Holder)} ({number})"));
        var name = numbered.Prepend(After(place.Holder)).Prepend(After(place.Owner)).First(Fits);
        values[name] = place.Number;
        if (place.Number is Formula { IsOneValue: true })
            unlisted.Add(name);
        return name;
    }

    /// <summary>Where a number stands.</summary>
    /// <param name="Owner">Whose data it is.</param>
    /// <param name="Holder">The component or the initiating event that holds it.</param>
    /// <param name="Quantity">What it is there, such as <c>rate</c>.</param>
    /// <param name="Number">The number.</param>
    private sealed record Place(string Owner, string Holder, string Quantity, Number Number);
}
