using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Formats.Models;

/// <summary>Says what a spread has widened, and what it has left crisp.</summary>
internal static class SpreadNote
{
    private const int MostNames = 3;

    public static string Of(Model before, Model after, double spread, double? outerSpread)
    {
        var wide = Components(after).ToDictionary(component => component.Name, component => component.Behaviour);
        var inputs = before.Inputs.ToLookup(input => input.Owner);
        var values = Components(before)
            .SelectMany(component => CrispValues(component, wide[component.Name], inputs[component.Name]))
            .ToLookup(value => value.IsWidened);

        var outer = outerSpread is { } wider && wider != spread ? $" (outer ±{Percent(wider)})" : "";
        var mirrored = values[true].Any(value => value.Quantity == "reliability")
            ? "; a crisp reliability r is widened through 1 − r"
            : "";
        var share = $"±{Percent(spread)}{outer}";
        return (values[true].Any(), values[false].Any()) switch
        {
            (true, false) => $"Crisp values are widened by {share}{mirrored}.",
            (true, true) =>
                $"Crisp values are widened by {share}: {Listed(values[true])}{mirrored}. Left crisp: {Listed(values[false])}.",
            (false, true) => $"The spread of {share} has widened nothing. Left crisp: {Listed(values[false])}.",
            (false, false) => $"The spread of {share} has widened nothing, since no value is crisp.",
        };
    }

    private static string Percent(double share) => $"{NumberText.Rounded(100 * share, 10)}%";

    private static IEnumerable<Component> Components(Model model) =>
        Folds
            .Units(Block.Series(model.Tops.Select(top => top.Block.Named("top"))).Structure)
            .Select(unit => unit.Component)
            .DistinctBy(component => component.Name);

    private static IEnumerable<CrispValue> CrispValues(Component component, Behaviour after, IEnumerable<Input> inputs)
    {
        var before = component.Behaviour;
        if (before.Parameters.IsEmpty || before.Parameters.Length != after.Parameters.Length)
            return before.Equals(after) ? [] : [new(component.Name, "probability", IsWidened: true)];

        string NameOf(int parameter) =>
            before switch
            {
                FixedProbability chance => chance.IsUnreliability ? "unreliability" : "reliability",
                Lifetime life => life.Distribution.Parameters[parameter].Name,
                Repairable => parameter == 0 ? "rate" : "repair-time",
                _ => inputs
                    .FirstOrDefault(input => ReferenceEquals(input.Used.Number, before.Parameters[parameter]))
                    ?.Quantity.Name
                    ?? "other values",
            };
        bool IsCrisp(Behaviour behaviour, int parameter) =>
            new FuzzyNumber(behaviour.Parameters[parameter]).Form == NumberForm.Crisp;
        return Enumerable
            .Range(0, before.Parameters.Length)
            .Where(parameter => IsCrisp(before, parameter))
            .Select(parameter => new CrispValue(
                component.Name,
                NameOf(parameter),
                IsWidened: !IsCrisp(after, parameter)))
            .Distinct();
    }

    private static string Listed(IEnumerable<CrispValue> values) =>
        string.Join(
            "; ",
            values
                .GroupBy(value => value.Quantity, value => $"'{value.Owner}'")
                .Select(owners =>
                    owners.Count() <= MostNames
                        ? $"the {owners.Key} of {string.Join(", ", owners)}"
                        : Refusal.Text($"the {owners.Key} of {owners.Count()} components")));

    private sealed record CrispValue(string Owner, string Quantity, bool IsWidened);
}
