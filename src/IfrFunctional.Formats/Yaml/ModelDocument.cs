using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Models.Formulas;
using IfrFunctional.Formats.Specs;

namespace IfrFunctional.Formats.Yaml;

/// <summary>The document of a model that was read, with all that tables and settings have given it.</summary>
internal static class ModelDocument
{
    private static readonly string[] Structure = ["blocks", "system", "gates", "fault-tree", "phases", "dependencies", "restrictions"];

    /// <summary>The model must have a <see cref="Model.Source"/>.</summary>
    /// <param name="model">The model.</param>
    /// <param name="priced">The components whose costs it has.</param>
    public static MapNode Of(Model model, IEnumerable<ReadComponent> priced)
    {
        ListNode? Evidence(bool hasOccurred) =>
            Observations.Of(model).Where(seen => seen.HasOccurred == hasOccurred).Select(seen => Text(seen.Name)!).ToArray() is [_, ..] names
                ? new(default, names)
                : null;

        var source = model.Source!;
        var costs = priced.ToDictionary(component => component.Entry.Name.Text, Cost);
        var inputs = model.Inputs.ToLookup(input => (input.Owner, input.Quantity), input => input.Source);

        (string, Node?) Parameter(string name) => (name, inputs[(name, ParameterSet.Quantity)].First());
        (string, Node?) Component(ComponentEntry entry) =>
            (entry.Name.Text, ComponentOf(entry, costs.GetValueOrDefault(entry.Name.Text), model));
        (string, Node?) Tree((Word Name, Node Value) tree) =>
            (
                tree.Name.Text,
                Mapping(
                    ("description", ValueOf(tree.Value, "description")),
                    ("frequency", inputs[(tree.Name.Text, EventTreeReader.Frequency)].FirstOrDefault() ?? InitiatorOf(tree.Name.Text, model)),
                    ("tree", ValueOf(tree.Value, "tree"))));

        // A blank section of gates says that the barriers of event trees are gates, where nothing else does.
        Node? Written(string key) =>
            ValueOf(source.Root, key) is { } node && (!node.IsBlank || ValueOf(source.Root, "fault-tree") is null)
                ? node
                : null;

        var trees = (ValueOf(source.Root, "event-trees") as MapNode)?.Entries ?? [];
        Node[] times = [.. model.Times.Select(time => Text(NumberText.Exact(time))!)];
        return Mapping(
        [
            ("name", Text(model.Name)),
            ("description", Text(model.Description)),
            ("time-unit", Text(model.TimeUnit)),
            ("times", times.Length == 0 ? null : new ListNode(default, times)),
            ("parameters", Section(NamesIn(ValueOf(source.Root, "parameters")).Select(Parameter))),
            ("components", Section(source.Components.Select(component => Component(component.Entry)))),
            ("demand", model.Plant?.Demand.Written),
            ("crews", Section(model.Plant?.Crews.Written ?? [])),
            .. Structure.Select(key => (key, key == "phases" ? PhasesOf(Written(key), model) : Written(key))),
            ("event-trees", Section(trees.Select(Tree))),
            (Observations.Given, Evidence(hasOccurred: true)),
            (Observations.GivenNot, Evidence(hasOccurred: false)),
        ]);
    }

    private static Word? InitiatorOf(string tree, Model model) => Text(model.Paths.First(paths => paths.Name == tree).InitiatorName);

    // A setting may have replaced a duration or a stress.
    private static ListNode? PhasesOf(Node? section, Model model)
    {
        Node Phase(Node phase)
        {
            var name = ((Word)ValueOf(phase, "name")!).Text;
            Node? InUse(string quantity) => model.Inputs.First(input => input.Owner == name && input.Quantity.Name == quantity).Source;
            var stress = (ValueOf(phase, "stress") as MapNode)?.Entries ?? [];
            return Mapping(
                ("name", ValueOf(phase, "name")),
                ("duration", InUse("duration")),
                ("system", ValueOf(phase, "system")),
                ("fault-tree", ValueOf(phase, "fault-tree")),
                ("stress", Section(stress.Select(each => (each.Key.Text, InUse($"stress on {each.Key.Text}"))))));
        }

        return section is ListNode phases ? new(phases.Place, [.. phases.Items.Select(Phase)]) : null;
    }

    private static MapNode ComponentOf(ComponentEntry entry, Node? cost, Model model)
    {
        var cause = entry.Extra("common-cause");
        var detected = entry.Extra("beta-detected") ?? (cause is null ? null : SharedCause.Inherited(entry, cause));
        return Mapping(
            ("count", entry.Count),
            (entry.Kind?.Name ?? "", entry.Kind is { } kind ? ValuesOf(entry, kind) : null),
            ("common-cause", cause),
            ("beta-detected", detected),
            ("dormancy", entry.Extra("dormancy")),
            ("capacity", entry.Extra("capacity")),
            ("cost", cost),
            ("test-cost", entry.Extra("test-cost")),
            ("description", Text(model.Labels.GetValueOrDefault(entry.Name.Text))));
    }

    // Of several values for one slot, such as a table's mean and the model's rate, the first is the one in use.
    private static Node? ValuesOf(ComponentEntry entry, ComponentKind kind)
    {
        object SlotOf(string name) => Array.Find(kind.Slots, slot => slot.Names.Contains(name)) ?? (object)name;
        var used = entry.Parameters.DistinctBy(given => SlotOf(given.Name));
        return kind.IsOneNumber ? entry[kind.Name] : Mapping(used.Select(given => (given.Name, (Node?)given.Value)));
    }

    // A parts list may have a price in any form, and a model file only a number.
    private static Node? Cost(ReadComponent component) =>
        component switch
        {
            { Purchase.Cost: { } cost } => Text(NumberText.Exact(cost)),
            _ when component.Entry.Extra("cost") is Word price && NumberText.TryParse(price.Text, out _) => price,
            _ => null,
        };

    private static IEnumerable<string> NamesIn(Node? section) =>
        section switch
        {
            MapNode map => map.Entries.Select(entry => entry.Key.Text),
            ListNode list => list.Items.OfType<Word>().Select(name => name.Text),
            _ => [],
        };

    private static Node? ValueOf(Node map, string key) =>
        ((MapNode)map).Entries.FirstOrDefault(entry => Spelling.Same(entry.Key.Text, key)).Value;

    private static Word? Text(string? text) => text is null ? null : new(default, text.Trim(), isQuoted: true);

    private static MapNode? Section(IEnumerable<(string Key, Node? Value)> entries) =>
        Mapping(entries) is { Entries.Count: > 0 } section ? section : null;

    private static MapNode Mapping(params IEnumerable<(string Key, Node? Value)> entries) =>
        new(
            default,
            [.. entries.Where(entry => entry.Value is not null).Select(entry => (Text(entry.Key)!, entry.Value!))]);
}
