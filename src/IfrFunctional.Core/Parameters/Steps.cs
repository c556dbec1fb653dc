using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Parameters;

/// <summary>One function, with the places of its operands and of its result in a list of values.</summary>
internal sealed record Step(IMeasure Function, int[] Operands, int Place);

/// <summary>
/// A measure and the formulas under it as a list of steps, each after those that it needs. The measure is the last.
/// </summary>
internal sealed record Steps(
    ImmutableArray<Step> All,
    ImmutableArray<Number> Parameters,
    ImmutableArray<string?> Names,
    ImmutableArray<int> ParameterPlaces)
{
    public int Places => All.Length + Parameters.Length;

    public static Steps Of(IMeasure measure, ImmutableArray<Number> inputs)
    {
        List<Step> steps = [];
        List<(Number Number, string? Name, int Place)> parameters = [];
        Dictionary<Formula, int> known = [];
        var open = new Stack<Unfinished>([new Unfinished(measure, inputs, null)]);
        while (open.TryPeek(out var step))
        {
            var freePlace = steps.Count + parameters.Count;
            if (step.Places.Count == step.Operands.Length)
            {
                open.Pop();
                steps.Add(new Step(step.Function, [.. step.Places], freePlace));
                if (step.Source is { IsOneValue: true } source)
                    known[source] = freePlace;
                if (open.TryPeek(out var user))
                    user.Places.Add(freePlace);
            }
            else if (step.Operands[step.Places.Count] is not Formula formula)
            {
                parameters.Add((step.Operands[step.Places.Count], (step.Function as Naming)?.Name, freePlace));
                step.Places.Add(freePlace);
            }
            else if (known.TryGetValue(formula, out var place))
            {
                step.Places.Add(place);
            }
            else
            {
                open.Push(new Unfinished(formula.Function, formula.Operands, formula));
            }
        }

        return new(
            [.. steps],
            [.. parameters.Select(parameter => parameter.Number)],
            [.. parameters.Select(parameter => parameter.Name)],
            [.. parameters.Select(parameter => parameter.Place)]);
    }

    private sealed record Unfinished(IMeasure Function, ImmutableArray<Number> Operands, Formula? Source)
    {
        /// <summary>The places of the operands that are done.</summary>
        public List<int> Places { get; } = [];
    }
}
