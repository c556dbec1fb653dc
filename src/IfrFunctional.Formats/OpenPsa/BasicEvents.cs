using System.Globalization;

namespace IfrFunctional.Formats.Mef;

/// <summary>Basic events into components, and each member of a beta-factor group into its two causes.</summary>
internal sealed class BasicEvents(ExpressionBuilder expressions, Remarks remarks)
{
    private readonly Dictionary<double, Behaviour> fixedOnes = [];
    private readonly Dictionary<Definition, Group?> groups = [];
    private readonly List<(Block Block, Element Source)> causes = [];

    /// <summary>The components that stand for the members of groups.</summary>
    public IReadOnlyList<(Block Block, Element Source)> Causes => causes;

    public Block? Build(Definition basicEvent)
    {
        if (basicEvent.Group is { } definition)
        {
            return GroupOf(definition) is { } group && Cause($"{basicEvent.Name} (alone)", group.Alone, basicEvent.Element) is { } alone
                ? FaultTree.Or(alone, group.Common).Named(basicEvent.Name)
                : null;
        }

        if (basicEvent.Element.Children.Count == 0)
            return remarks.Refuse<Block>(basicEvent.Element, $"{basicEvent} has no probability; give it one, such as <float value=\"0.01\"/>.");
        return expressions.EvaluateInside(basicEvent.Element, basicEvent.Scope) is { } probability
            ? Component(basicEvent.Name, probability, basicEvent.Element)
            : null;
    }

    /// <summary>Finds the errors in the parameters and groups that no event has needed.</summary>
    public void CheckTheRest(IEnumerable<Definition> definitions)
    {
        foreach (var definition in definitions)
        {
            if (definition.Kind == Kind.Parameter)
                expressions.Evaluate(definition);
            else if (definition.Kind == Kind.Group)
                GroupOf(definition);
        }
    }

    private Block? Component(string name, Expression probability, Element source)
    {
        var subject = $"the probability of '{name}'";
        if (probability.Constant is not { } constant)
        {
            return Block.Component(name, Failure.Unreliability(time => AsProbability(probability.At(time), subject, source) switch
            {
                { Fault: { } fault } => throw new IfrException(
                    fault with { Message = FormattableString.Invariant($"at the time {time}, {fault.Message}") }),
                var value => value.Number,
            }));
        }

        if (AsProbability(constant, subject, source).Fault is { } problem)
        {
            remarks.Refuse(problem);
            return null;
        }

        if (!fixedOnes.TryGetValue(constant.Number, out var behaviour))
            fixedOnes[constant.Number] = behaviour = Failure.Unreliability(constant.Number);
        return Block.Component(name, behaviour);
    }

    private static Value AsProbability(Value value, string subject, Element source) => value.Fault is not null || value.Number is >= 0 and <= 1
        ? value
        : Value.Refused(source, $"{subject} is {value.Number}; give one from 0 to 1.");

    private Block? Cause(string name, Expression probability, Element source)
    {
        var cause = Component(name, probability, source);
        if (cause is not null)
            causes.Add((cause, source));
        return cause;
    }

    private Group? GroupOf(Definition definition) =>
        groups.TryGetValue(definition, out var known) ? known : groups[definition] = ReadGroup(definition);

    private Group? ReadGroup(Definition group)
    {
        var element = group.Element;
        if (element["model"] != "beta-factor")
        {
            return remarks.Refuse<Group>(
                element,
                $"{group} has the model '{element["model"]}', which is not supported; use beta-factor, or write its causes as basic events.");
        }

        if (element.Children is not [{ Tag: "members", Children.Count: >= 2 and var size }, { Tag: "distribution" } distribution, var last]
            || (last is { Tag: "factors", Children: [var only] } ? only : last) is not { Tag: "factor" } factor)
        {
            return remarks.Refuse<Group>(element, $"{group} must hold <members> with two events or more, then <distribution>, then one <factor>.");
        }

        foreach (var part in element.Children.Append(factor))
            Grammar.CheckAttributes(part, remarks);
        if (factor["level"] is { } level && !(int.TryParse(level, CultureInfo.InvariantCulture, out var number) && number == size))
            remarks.Refuse(factor, $"the factor of {group} has the level '{level}'; a beta factor is for all the members, so write {size}.");

        var (total, beta) = (expressions.EvaluateInside(distribution, group.Scope), expressions.EvaluateInside(factor, group.Scope));
        if (total is null || beta is null)
            return null;
        return Cause($"{group.Name} (common cause)", Expression.Of(Operations.CommonShare, element, [total, beta]), element) is { } common
            ? new(Expression.Of(Operations.OwnShare, element, [total, beta]), common)
            : null;
    }

    private sealed record Group(Expression Alone, Block Common);
}
