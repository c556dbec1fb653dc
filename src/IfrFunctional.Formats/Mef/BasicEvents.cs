using IfrFunctional.Core.Expressions;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Formats.Mef.EventTrees;
using IfrFunctional.Formats.Mef.Files;
using IfrFunctional.Formats.Mef.Quantities;

namespace IfrFunctional.Formats.Mef;

/// <summary>
/// Basic events into components, and each member of a common-cause group into its causes.
/// An event that a flavour gives another value becomes another component, such as <c>pump (2)</c>.
/// </summary>
internal sealed class BasicEvents(ExpressionTable table, Remarks remarks)
{
    private readonly Dictionary<double, Behaviour> fixedOnes = [];
    private readonly Dictionary<(string Name, object? Value), Block?> events = [];
    private readonly Dictionary<string, int> variants = [];
    private readonly Dictionary<Definition, Group?> groups = [];
    private readonly Dictionary<(Definition Group, Flavour Flavour), ILookup<string, Block>?> causesByMember = [];
    private readonly Dictionary<(Definition Group, string Values), ILookup<string, Block>?> causesByValues = [];
    private readonly Dictionary<object, int> identities = [];

    /// <summary>The components that stand for the members of groups.</summary>
    public List<(Block Block, Element Source)> Causes { get; } = [];

    /// <summary>The events whose random deviates reach past a probability of 1.</summary>
    public List<string> CutAtOne { get; } = [];

    /// <summary>The probability that the file or a table states for each component.</summary>
    public Dictionary<string, Expression> Stated { get; } = [];

    /// <summary>For each later variant of an event, the event's own name.</summary>
    public Dictionary<string, string> VariantOf { get; } = [];

    /// <summary>The events whose numbers were worked out in doubles, and so are not quite what the file says.</summary>
    public HashSet<string> Rounded { get; } = [];

    public Block? Build(Definition basicEvent, ExpressionBuilder expressions)
    {
        if (basicEvent.Group is { } group)
        {
            return CausesOf(group, expressions) is { } causes
                ? FaultTree.Or(causes[basicEvent.Element["name"]!]).Named(basicEvent.Name)
                : null;
        }

        if (basicEvent.Element.Children.Count == 0)
            return Component(basicEvent.Name, null, basicEvent.Element);
        return expressions.ValueInside(basicEvent.Element, basicEvent) is { } probability
            ? Component(basicEvent.Name, probability, basicEvent.Element, isSet: basicEvent.Replaced is not null)
            : null;
    }

    /// <summary>The causes of each member of a group.</summary>
    public ILookup<string, Block>? CausesOf(Definition definition, ExpressionBuilder expressions)
    {
        if (!groups.TryGetValue(definition, out var group))
            groups[definition] = group = Group.Read(definition, remarks);
        if (!causesByMember.TryGetValue((definition, expressions.Flavour), out var causes))
        {
            causesByMember[(definition, expressions.Flavour)] = causes = group is null
                ? null
                : Evaluate(group, expressions);
        }

        return causes;
    }

    /// <summary>
    /// The unit of a name and a probability, after tables and --set. Those leave alone what an instruction has set.
    /// </summary>
    public Block? Component(string name, Expression? own, Element source, bool isSet = false)
    {
        var key = (name, own is null ? null : ExpressionTable.IdentityOf(own));
        if (events.TryGetValue(key, out var known))
            return known;

        var given = isSet ? null : table.Overrides.Event(name, own);
        if (given is null && own is null)
        {
            remarks.Refuse(
                source,
                $"basic event '{name}' has no probability; give it one, such as <float value=\"0.01\"/>, or a row with {Remedy.Data}.{table.Overrides.Hint(name)}");
        }

        var probability = given is null ? own : given.Expression;
        if ((given?.Behaviour ?? (probability is null ? null : Unit(name, probability, source))) is not { } behaviour)
            return events[key] = null;

        var variant = Variant(name);
        if (probability is not null && given?.Behaviour is null)
            Stated[variant] = probability;
        if (
            probability?.Operator is not null
            && (behaviour is not Lifetime || probability.Arguments.Any(argument => argument.Operator is not null)))
        {
            Rounded.Add(variant);
        }

        return events[key] = Block.Component(variant, behaviour);
    }

    private string Variant(string name)
    {
        var count = variants[name] = variants.GetValueOrDefault(name) + 1;
        if (count == 1)
            return name;
        var variant = Refusal.Text($"{name} ({count})");
        VariantOf[variant] = name;
        return variant;
    }

    private Behaviour? Unit(string name, Expression probability, Element source)
    {
        var bare = probability.HasNames ? null : probability.Constant;
        if (bare is { } constant && fixedOnes.TryGetValue(constant, out var same))
            return same;

        if (
            table.IsRandom(probability)
            && probability.Uncertain is { } number
            && new FuzzyNumber(number) is var wide
            && wide.BetaCut(1).Upper > 1
            && wide.Nominal() <= 1)
        {
            CutAtOne.Add(name);
            probability = Expression.Of("min", source.Place, probability, Expression.Of(1));
        }

        var behaviour = EventProbability
            .Create(probability)
            .MatchUnsafe<Behaviour?>(
                unit => unit,
                problems =>
                {
                    var problem = problems.Head.Place is null
                        ? new($"for '{name}', {problems.Head.Message}") { Place = source.Place }
                        : problems.Head;
                    if (table.IsRandom(probability))
                        remarks.Advise(problem, DeviateReader.Advice);
                    remarks.Refuse(problem);
                    return null;
                });
        if (behaviour is FixedProbability && bare is { } value)
            fixedOnes[value] = behaviour;
        return behaviour;
    }

    private ILookup<string, Block>? Evaluate(Group group, ExpressionBuilder expressions)
    {
        var definition = group.Definition;
        var values = group
            .Factors.Prepend(group.Distribution)
            .Select(holder => expressions.ValueInside(holder, definition))
            .ToArray();
        if (values.Contains(null))
            return null;

        // A flavour that changes none of the group's values has the same causes.
        int Identify(object value) =>
            identities.TryAdd(value, identities.Count) ? identities.Count - 1 : identities[value];
        var key = (definition, string.Join(' ', values.Select(value => Identify(ExpressionTable.IdentityOf(value!)))));
        if (!causesByValues.TryGetValue(key, out var causes))
        {
            causesByValues[key] = causes = Total(group, values[0]!) is { } total
                ? Split(group, total, values[1..]!)
                : null;
        }

        return causes;
    }

    private Expression? Total(Group group, Expression own) =>
        table.Overrides.Event(group.Definition.Name, own) switch
        {
            null => own,
            { Behaviour: FixedProbability { IsUnreliability: true, Parameters: [var value] } } => Overrides.AsParameter(
                new(value),
                group.Definition.Name),
            { Behaviour: not null } => remarks.Refuse<Expression>(
                group.Definition.Element,
                $"{group.Definition} takes an unreliability, or values for its own failure model; give one of those."),
            var given => given.Expression,
        };

    private ILookup<string, Block>? Split(Group group, Expression total, Expression[] factors)
    {
        group.Check(total, factors, remarks);
        var chances = new Dictionary<int, Expression>();
        var byMember = new List<(string Member, Block Cause)>();
        foreach (var members in group.Causes())
        {
            if (!chances.TryGetValue(members.Length, out var chance))
                chances[members.Length] = chance = group.Chance(members.Length, total, factors);
            if (Component(group.NameOf(members), chance, group.Definition.Element) is not { } cause)
                return null;
            Causes.Add((cause, group.Definition.Element));
            byMember.AddRange(members.Select(member => (group.Members[member], cause)));
        }

        return byMember.ToLookup(each => each.Member, each => each.Cause);
    }
}
