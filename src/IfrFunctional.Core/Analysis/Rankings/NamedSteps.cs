using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Analysis.Rankings;

/// <summary>A formula as a list of steps, with the place of each name in it and the steps that use each place.</summary>
internal sealed class NamedSteps
{
    private readonly Dictionary<string, int> places = [];
    private readonly Dictionary<int, Step> stepAt;
    private readonly Dictionary<int, int> parameterAt;

    public NamedSteps(Number number)
    {
        Space = number is Formula formula ? new(formula.Function, formula.Operands) : new(new Naming(null), [number]);
        var steps = Space.Steps;
        stepAt = steps.All.ToDictionary(step => step.Place);
        parameterAt = steps.ParameterPlaces.Index().ToDictionary(each => each.Item, each => each.Index);
        foreach (var step in steps.All)
        {
            if (step.Function is Naming { Name: { } name })
                places[name] = step.Place;
        }

        var uses = steps.All.SelectMany((step, index) => step.Operands.Select((place, i) => (place, index, i)));
        Users = uses.ToLookup(use => use.place, use => (use.index, use.i));
    }

    public ParameterSpace Space { get; }

    /// <summary>For a place, each step that takes it, and as which operand.</summary>
    public ILookup<int, (int Step, int Operand)> Users { get; }

    public int PlaceOf(string name) => places[name];

    /// <summary>The parameters of the space that a name is made of.</summary>
    public IEnumerable<int> ParametersUnder(string name) =>
        StepsUnder(name)
            .SelectMany(step => step.Operands)
            .Where(parameterAt.ContainsKey)
            .Select(place => parameterAt[place]);

    /// <summary>The name, and those that it is a formula of.</summary>
    public IEnumerable<string> NamesUnder(string name) =>
        StepsUnder(name).Select(step => (step.Function as Naming)?.Name).OfType<string>();

    private List<Step> StepsUnder(string name) =>
        Walk.PostOrder([stepAt[places[name]]], step =>
            [.. step.Operands.Where(stepAt.ContainsKey).Select(place => stepAt[place])]);
}
