using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Designs;

/// <summary>
/// Names the uncertain values of two systems, so that each that they have in common is one value in both.
/// </summary>
internal static class CommonValues
{
    private static readonly Level[] Probes =
    [
        Level.Alpha(0),
        Level.Alpha(0.3),
        Level.Alpha(0.7),
        Level.Beta(0.5),
        Level.Beta(1),
    ];

    public static (Structure First, Structure Second) Named(Structure first, Structure second)
    {
        var known = Values(first)
            .DistinctBy(value => value.Name)
            .ToDictionary(value => value.Name, value => value.Value);

        // Two readings of one model compute a fit or 1/mean twice, and computed numbers are equal only to themselves.
        var twins = Values(second)
            .DistinctBy(value => value.Name)
            .Where(value => known.TryGetValue(value.Name, out var other) && AreComputedAlike(value.Value, other))
            .ToDictionary(value => value.Name, value => known[value.Name]);
        second = With(second, value =>
            twins.TryGetValue(value.Name, out var twin) && NamedParameters.In([value.Value]).IsEmpty
                ? twin
                : NamedParameters.Replacing([value.Value], twins.GetValueOrDefault)[0]);

        // A name stands for one value only where its numbers are equal too.
        static Number Shared(NamedParameter value) =>
            value.Value is not (Trapezoidal { IsPoint: true } or Formula { IsOneValue: true })
                ? NamedParameters.AfterItsPlace(value.Name, value.Value)
                : value.Value;
        return (With(first, Shared), With(second, Shared));
    }

    // Formulas of names may have the same cuts and still differ, as duty and 1 − duty can.
    private static bool AreComputedAlike(Number x, Number y) =>
        x is Computed
        && y is Computed
        && !x.Equals(y)
        && NamedParameters.In([x, y]).IsEmpty
        && x.Heights == y.Heights
        && Cuts.At(x, Probes).Value().SequenceEqual(Cuts.At(y, Probes).Value());

    /// <summary>A component's numbers under names such as <c>pump.rate</c>.</summary>
    private static IEnumerable<NamedParameter> Values(Component component) =>
        component.Behaviour.ParameterNames.Zip(component.Behaviour.Parameters.Index(), (quantity, number) =>
            new NamedParameter(OwnNameOf(component.Behaviour, number.Index) ?? $"{component.Name}.{quantity}", number.Item));

    // Both parts of a tested unit with a common cause hold the whole unit's numbers, and have one name for each.
    private static string? OwnNameOf(Behaviour unit, int place) =>
        unit.Inputs.ElementAtOrDefault(place) is Formula { Name: { } name, Operands: [var value] } && value == unit.Parameters[place]
            ? name
            : null;

    // A unit with a common cause has named its own rate, and its parameter is a share of that.
    // So the named values come first.
    private static IEnumerable<NamedParameter> Values(Structure structure) =>
        Folds
            .Units(structure)
            .Select(unit => unit.Component)
            .DistinctBy(component => component.Name)
            .SelectMany(component => NamedParameters.In(component.Behaviour.Inputs).Concat(Values(component)))
            .Concat(
                Folds
                    .Parts(structure)
                    .OfType<DynamicPart>()
                    .SelectMany(gate => gate.Numbers)
                    .SelectMany(number => NamedParameters.In([number.Value]).Append(number)));

    private static Structure With(Structure structure, Func<NamedParameter, Number> change)
    {
        var changed = new Dictionary<Component, Component>();
        Component Changed(Component component)
        {
            if (changed.TryGetValue(component, out var done))
                return done;
            ImmutableArray<Number> numbers = [.. Values(component).Select(change)];
            var isSame = numbers.SequenceEqual(component.Behaviour.Parameters);
            return changed[component] = isSame
                ? component
                : new(component.Name, component.Behaviour.WithParameters(numbers));
        }

        return Folds.Map(structure, part => part switch
        {
            Unit unit => new Unit(Changed(unit.Component), unit.Copy),
            DynamicPart gate => gate.WithNumbers(change),
            _ => part,
        });
    }
}
