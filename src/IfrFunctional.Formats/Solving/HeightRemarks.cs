using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Formats.Solving;

/// <summary>Names the inputs whose heights leave some cuts of a result empty.</summary>
internal static class HeightRemarks
{
    private const int MostNames = 3;

    public static string? Of(Question asked, Heights heights)
    {
        if (heights is { Mu: 1, Nu: 0 })
            return null;

        var inputs = InputsOf(asked);
        var lowest = Named(inputs.Where(input => input.Heights.Mu == heights.Mu));
        var mostDoubted = Named(inputs.Where(input => input.Heights.Nu == heights.Nu));
        var (mu, nu) = (NumberText.Rounded(heights.Mu), NumberText.Rounded(heights.Nu));
        var ofTop = asked.Model.Tops.Count > 1 ? $" of '{asked.Top.Name}'" : "";
        return (heights.Mu < 1, heights.Nu > 0) switch
        {
            (true, true) when lowest == mostDoubted =>
                $"The cuts{ofTop} above α = {mu} and below β = {nu} are empty, since those are the heights of {lowest}.",
            (true, true) =>
                $"The cuts{ofTop} above α = {mu} are empty, since that is the height of {lowest}; and those below β = {nu}, since that is the least ν of {mostDoubted}.",
            (true, false) => $"The cuts{ofTop} above α = {mu} are empty, since that is the height of {lowest}.",
            _ => $"The cuts{ofTop} below β = {nu} are empty, since that is the least ν of {mostDoubted}.",
        };
    }

    /// <summary>A formula only passes on the heights of its parameters, so those are named in its place.</summary>
    private static List<(string Name, Heights Heights)> InputsOf(Question asked)
    {
        var parts = asked.Top.Blocks.SelectMany(block => Folds.Parts(block.Structure)).ToArray();
        (string Name, Number Value)[] numbers =
        [
            .. parts.OfType<Unit>().Select(unit => unit.Component).DistinctBy(component => component.Name)
                .SelectMany(component => component.Behaviour.Parameters, (component, number) => (component.Name, number)),
            .. parts.OfType<DynamicPart>().SelectMany(gate => gate.Numbers).Select(number => (number.Name, number.Value)),
            .. asked.Top.Outcome is null ? [] : asked.Model.Trees.Select(tree => (tree.Name, tree.Frequency.Number)),
        ];

        List<(string, Heights)> inputs = [];
        foreach (var (name, value) in numbers.Where(number => number.Value.Heights is not { Mu: 1, Nu: 0 }))
        {
            var parameters = NamedParameters.In([value]).Where(parameter => parameter.Value is not Core.Parameters.Formula).ToArray();
            inputs.AddRange(parameters.Select(parameter => (parameter.Name, parameter.Value.Heights)));

            // Its own height counts where no parameter has given it that.
            var mu = parameters.Any(parameter => parameter.Value.Heights.Mu == value.Heights.Mu) ? 1 : value.Heights.Mu;
            var nu = parameters.Any(parameter => parameter.Value.Heights.Nu == value.Heights.Nu) ? 0 : value.Heights.Nu;
            inputs.Add((name, new(mu, nu, value.Heights.Delta)));
        }

        return inputs;
    }

    private static string Named(IEnumerable<(string Name, Heights Heights)> inputs) =>
        inputs.Select(input => $"'{input.Name}'").Distinct().ToArray() switch
        {
            [] => "an input",
            [var only] => only,
            { Length: <= MostNames } names => $"{string.Join(", ", names[..^1])} and {names[^1]}",
            var names => Refusal.Text($"{names[0]} and {names.Length - 1} others"),
        };
}
