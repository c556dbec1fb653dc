using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Models.Numbers;

namespace IfrFunctional.Formats.Models;

/// <summary>
/// What a model file or a table says of one component, before its numbers are read.
/// A table may fill in what the model left out.
/// </summary>
/// <param name="Name">The component's name.</param>
/// <param name="Kind">Its kind, if that is known.</param>
/// <param name="Parameters">
/// What stands under the kind, by the names of its quantities and other keys. The first for a slot wins.
/// </param>
internal sealed record ComponentEntry(
    Word Name,
    ComponentKind? Kind,
    IReadOnlyList<(string Name, Node Value)> Parameters)
{
    /// <summary>
    /// What stands beside the kind, by the names of <see cref="Keys.Extras"/>. The first for a name wins.
    /// </summary>
    public IReadOnlyList<(string Name, Node Value)> Extras { get; init; } = [];

    /// <summary>True when an error has been noted that may explain a missing value.</summary>
    public bool IsBroken { get; init; }

    public Node? Count => Extra("count");

    public Node? this[string parameter] => Parameters.FirstOrDefault(given => given.Name == parameter).Value;

    /// <summary>The field data that its kind fits as a whole, if it has some.</summary>
    private MapNode? Lives =>
        Kind?.Fit is not null && this[Kind.Fitted!] is MapNode map && LifeData.IsIn(map) ? map : null;

    public static ComponentEntry Read(Word name, Node node, Findings findings)
    {
        if (node.IsBlank)
            return new(name, null, []);
        if (node is not MapNode)
        {
            findings.Error(
                node.Place,
                $"the component {name} is just {node}; say what that is, as in {{reliability: 0.9}} or {{exponential: {{rate: 1e-4}}}}.");
            return new(name, null, []) { IsBroken = true };
        }

        var before = findings.ErrorCount;
        var fields = Fields.Of(node, $"the component {name}", Keys.Component, findings, key =>
            Advice.OnParameter(key, null))!;
        var kind = Kinds.Named(fields.OneOf(Kinds.Names, required: false));
        var parameters = kind is null ? [] : ParametersOf(kind, fields[kind.Name]!, findings);
        return new(name, kind, parameters.FindAll(parameter => !parameter.Value.IsBlank))
        {
            Extras =
            [
                .. fields
                    .All.Where(given => Keys.Extras.Contains(given.Name))
                    .Select(given => (given.Name, given.Value)),
            ],
            IsBroken = findings.ErrorCount > before,
        };
    }

    public Node? Extra(string name) => Extras.FirstOrDefault(given => given.Name == name).Value;

    /// <summary>Why no behaviour can be made of it, if a value is missing.</summary>
    public string? Lack()
    {
        if (Kind is null)
            return $"has no value; give it {Spelling.OneOf(Kinds.Names)}";
        var missing = Lives is not null ? null : Kind.Missing([.. Parameters.Select(parameter => parameter.Name)]);
        return missing is null ? null : $"has no {Spelling.OneOf(missing.Names)}; give one";
    }

    /// <summary>
    /// Reads the numbers. A value that is only missing makes no error here, since the component may not be needed.
    /// </summary>
    public Behaviour? Build(Reading reading)
    {
        if (Kind is null)
            return null;

        var numbers = new Dictionary<string, FuzzyNumber>();
        var isWhole = true;
        Place? place = null;
        LifeData? lives = null;
        foreach (var slot in Kind.Slots)
        {
            var (name, node) = Parameters.FirstOrDefault(parameter => slot.Names.Contains(parameter.Name));
            place ??= node?.Place;
            if (node is null)
                isWhole &= !slot.IsNeededBeside(Parameters.Select(given => given.Name)) || Lives is not null;
            else if (node == Lives)
                isWhole &= (lives = reading.Lives(Lives, Kind.Find(name)!)) is not null;
            else if (reading.Number(node, slot.Choices[Array.IndexOf(slot.Names, name)], Name.Text) is { } number)
                numbers[name] = number;
            else
                isWhole = false;
        }

        if (!isWhole)
            return null;
        var values = new KindValues(this, numbers, reading);
        var behaviour = reading.Findings.Try(place ?? Name.Place, () =>
            lives is null ? Kind.Build(values) : Kind.Fit!(values, lives));
        if (lives is not null && behaviour is not null)
            reading.Keep(new(Name.Text, Quantity.Pure("fit"), Lives!, new(behaviour.Parameters[^1])));
        return behaviour;
    }

    private static IEnumerable<(string Name, Node Value)> Members(ComponentKind kind, string group, Node? node, Findings findings) =>
        node is not null && Fields.Of(node, $"'{group}'", kind.KeysIn(group), findings) is { } fields
            ? fields.All.Select(member => ($"{group}-{member.Name}", member.Value))
            : [];

    private static List<(string Name, Node Value)> ParametersOf(ComponentKind kind, Node node, Findings findings)
    {
        if (kind.IsOneNumber)
            return [(kind.Name, node)];
        if (
            node.IsBlank
            || Fields.Of(node, $"'{kind.Name}'", kind.Keys, findings, key => Advice.OnParameter(key, kind))
                is not { } fields)
        {
            return [];
        }

        List<(string Name, Node Value)> given =
        [
            .. kind.OtherKeys.Where(key => fields[key] is not null).Select(key => (key, fields[key]!)),
        ];
        foreach (var slot in kind.Slots)
        {
            if (fields.OneOf(slot.Keys, required: false) is { } key)
                given.Add((kind.Find(key)!.Name, fields[key]!));
        }

        foreach (var (name, value) in kind.Groups.SelectMany(group => Members(kind, group, fields[group], findings)))
        {
            if (fields[name] is not null)
                findings.Error(value.Place, $"the {name} is given twice; keep one.");
            given.Add((name, value));
        }

        if (kind.Fitted is null || LifeData.Among(fields) is not { } lives)
            return given;

        var fitted = Array.Find(kind.Slots, slot => slot.Names.Contains(kind.Fitted))!;
        if (given.Find(parameter => fitted.Names.Contains(parameter.Name)).Name is { } rival)
        {
            findings.Error(
                lives.Place,
                $"{lives.Entries[0].Key} is for a fit of the {kind.Fitted}, but the {rival} is given too; keep one.");
        }

        return [(kind.Fitted, lives), .. given];
    }
}
