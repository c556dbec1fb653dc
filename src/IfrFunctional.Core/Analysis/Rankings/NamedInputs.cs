using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Analysis.Rankings;

/// <summary>
/// Gives every input of a subject a name, so that any measure of it is a formula whose inputs can be changed one by one.
/// A number that has no name of its own is called after its place, as <c>pump.rate</c> is.
/// </summary>
internal sealed class NamedInputs
{
    private readonly Subject subject;
    private readonly ImmutableArray<Component> components;
    private readonly System.Collections.Generic.HashSet<string> componentNames;
    private readonly Dictionary<string, string> gateOfChance;
    private readonly Lazy<InputNaming> naming;

    public NamedInputs(Subject subject)
    {
        (this.subject, components) = (subject, subject.Components);
        componentNames = [.. components.Select(component => component.Name)];
        gateOfChance = components.Where(each => each.IsChance).ToDictionary(each => each.Name, each => ((ChanceGate)each.Origin!).Label);
        IsPlain =
            components.All(component => component.Behaviour.Parameters is [] or [not Formula])
            && subject.Weights.All(weight => weight.Value is not Formula);
        naming = new(() => new InputNaming(components, subject.Weights, OwnerOf));
    }

    /// <summary>True where each component and each weight is at most one number, and none has a name.</summary>
    public bool IsPlain { get; }

    /// <summary>The subject with every number under its name.</summary>
    public Subject NamedSubject =>
        field ??= subject.WithBehaviours(component => naming.Value.Behaviours[component.Name]) with { Weights = Weights };

    public ImmutableArray<NamedParameter> Weights => naming.Value.Weights;

    /// <summary>The inputs to rank: each parameter, and each number that is more than a formula of parameters.</summary>
    public IEnumerable<NamedParameter> Listed => naming.Value.Listed;

    public int UncertainCount => Listed.Count(input => Cuts.OuterSupport(input.Value).Width > 0);

    /// <summary>Whether an input is a share of which more is better.</summary>
    public bool IsChanceOfSuccess(string name) => naming.Value.ChancesOfSuccess.Contains(name);

    /// <summary>A common cause has the data of its component, and is known as well as that is. A chance is its gate's.</summary>
    public string OwnerOf(string component)
    {
        if (gateOfChance.TryGetValue(component, out var gate))
            return gate;

        var suffix = CommonCause.NameFor("");
        var isCause = component.EndsWith(suffix, StringComparison.Ordinal);
        return isCause && componentNames.Contains(component[..^suffix.Length]) ? component[..^suffix.Length] : component;
    }

    /// <summary>A helper unit that is not the subject's stays as it is.</summary>
    public ImmutableArray<Behaviour> BehavioursOf(CompiledSystem system) =>
        [.. system.Components.Select(each => naming.Value.Behaviours.GetValueOrDefault(each.Name, each.Behaviour))];

    /// <summary>The subject with each named number at a given value.</summary>
    public Subject At(Func<string, WithComplement> valueOf)
    {
        Number Crisp(Number named) => Trapezoidal.Point(valueOf(((Formula)named).Name!));
        var crisp = subject.WithBehaviours(component =>
            component.Behaviour.WithParameters([.. naming.Value.Numbers[component.Name].Select(Crisp)]));
        return crisp with { Weights = [.. Weights.Select(weight => weight with { Value = Crisp(weight.Value) })] };
    }

    /// <summary>A measure that forgets a name would seem not to depend on that input.</summary>
    public Option<Problem> LostIn(Number measure)
    {
        var kept = NamedParameters.In([measure]).Select(parameter => parameter.Name).ToHashSet();
        return Listed.FirstOrDefault(input => !kept.Contains(input.Name)) is { } lost
            ? Bad($"the measure is no formula of '{lost.Name}'; rank one that is made of the system's own measures.")
            : NoProblem;
    }

    /// <summary>Each initiating event and each component, with the names that hold its data.</summary>
    public IEnumerable<Pinch> OwnerPinches() =>
        subject
            .Weights.Select(weight => weight.Name)
            .Concat(components.Where(component => !component.IsChance).Select(component => OwnerOf(component.Name)))
            .Distinct()
            .Select(owner => new Pinch(owner, IsParameter: false, new(() => naming.Value.NamesOf(owner))));

    /// <summary>Those, and each input that is uncertain at a level, unless that would say the same again.</summary>
    public ImmutableArray<Pinch> Pinches(Level level)
    {
        NamedParameter[] inputs = IsPlain ? [] : [.. Listed];
        var cuts = InputCuts.Prepare([.. inputs.Select(input => input.Value)], [level]);
        return
        [
            .. OwnerPinches(),
            .. from input in inputs
            where cuts[input.Value][0].Width > 0
            select new Pinch(input.Name, IsParameter: true, new(() => [input.Name])),
        ];
    }
}

/// <summary>The supposition that a component, or one input, is known to have its nominal value.</summary>
/// <param name="Name">The component or the input.</param>
/// <param name="IsParameter">True for an input.</param>
/// <param name="Names">The named numbers that it holds at their nominal values.</param>
internal sealed record Pinch(string Name, bool IsParameter, Lazy<ImmutableArray<string>> Names);
