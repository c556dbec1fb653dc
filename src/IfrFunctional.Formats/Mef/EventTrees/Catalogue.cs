using IfrFunctional.Formats.Mef.Files;

namespace IfrFunctional.Formats.Mef.EventTrees;

/// <summary>An initiating event, and the event tree that follows it.</summary>
internal sealed record Initiator(string Name, Element Element, Element Tree);

/// <summary>The event trees of a model, with their rules, sequences and branches, by name.</summary>
internal sealed class Catalogue
{
    private readonly Dictionary<(Element? Tree, string Noun, string Name), Element> entries = [];
    private readonly Dictionary<string, Element> sequences = [];
    private readonly List<Element> starts = [];
    private readonly Remarks remarks;

    public Catalogue(IEnumerable<Element> definitions, Remarks remarks)
    {
        this.remarks = remarks;
        foreach (var definition in definitions)
        {
            Add(null, definition);
            if (definition.Tag == "define-event-tree")
                AddParts(definition);
        }
    }

    /// <summary>
    /// What a reference means: a branch or functional event of its own tree, or anything else of the model.
    /// </summary>
    public Element? Find(Element reference, string noun, Element? tree = null, string attribute = "name")
    {
        if (reference[attribute] is not { } name)
            return remarks.Refuse<Element>(reference, $"{reference} names no {noun}; add {attribute}=\"…\".");
        var found = entries.GetValueOrDefault((tree, noun, name))
            ?? (noun == "sequence" ? sequences.GetValueOrDefault(name) : null);
        var where = tree is null ? "" : $" in the event tree '{tree["name"]}'";
        return found
            ?? remarks.Refuse<Element>(
                reference,
                $"no {noun} is named '{name}'{where}; add <define-{noun}>, or correct the name.");
    }

    /// <summary>
    /// Each initiating event that has an event tree, of its own or through a group. A tree that nothing leads to
    /// starts itself.
    /// </summary>
    public IReadOnlyList<Initiator> Initiators()
    {
        var found = new Dictionary<Element, Initiator>();
        foreach (var start in starts.Where(start => start["event-tree"] is not null))
        {
            if (Find(start, "event-tree", attribute: "event-tree") is not { } tree)
                continue;
            foreach (var member in Members(start))
            {
                if (!found.TryAdd(member, new(member["name"]!, member, tree)) && found[member].Tree != tree)
                    remarks.Refuse(start, $"the initiating event '{member["name"]}' has two event trees; give it one.");
            }
        }

        Initiator[] all = [.. found.Values, .. LoneTrees(found.Values).Select(tree => new Initiator(tree["name"]!, tree, tree))];
        foreach (var twice in all.GroupBy(initiator => initiator.Name).Where(alike => alike.Count() > 1))
            remarks.Refuse(twice.Last().Tree, $"nothing leads to {twice.Last().Tree}; give it an initiating event.");
        return all;
    }

    private IEnumerable<Element> LoneTrees(IEnumerable<Initiator> initiators)
    {
        var links = entries.Values.SelectMany(part => part.WithDescendants()).Where(part => part.Tag == "event-tree");
        HashSet<string?> reached = [.. initiators.Select(each => each.Tree).Concat(links).Select(each => each["name"])];
        foreach (var tree in entries.Values.Where(part => part.Tag == "define-event-tree"))
        {
            if (reached.Contains(tree["name"]))
                continue;
            if (tree.WithDescendants().FirstOrDefault(part => part.Tag == "test-initiating-event") is { } test)
                remarks.Refuse(test, $"{tree} asks for its initiating event, and has none; give it one.");
            yield return tree;
        }
    }

    private IEnumerable<Element> Members(Element start)
    {
        var seen = new HashSet<Element> { start };
        var pending = new Queue<Element>([start]);
        while (pending.TryDequeue(out var next))
        {
            if (next.Tag == "define-initiating-event")
            {
                yield return next;
                continue;
            }

            foreach (var reference in next.Children)
            {
                if (reference.Tag is not ("initiating-event" or "initiating-event-group"))
                {
                    remarks.Refuse(
                        reference,
                        $"{reference} stands in {next}, which holds initiating events and their groups.");
                }
                else if (Find(reference, reference.Tag) is { } member && seen.Add(member))
                {
                    pending.Enqueue(member);
                }
            }
        }
    }

    private void AddParts(Element tree)
    {
        foreach (var part in tree.Children.Where(part => part.Tag != "initial-state"))
        {
            if (part.Tag is "define-functional-event" or "define-sequence" or "define-branch")
                Add(tree, part);
            else if (part.Tag is "define-initiating-event" or "define-initiating-event-group")
                Add(null, part);
            else
                remarks.Refuse(part, $"{part} is not supported in an event tree; correct or remove it.");
        }

        if (tree.Children.Count(part => part.Tag == "initial-state") != 1)
            remarks.Refuse(tree, $"{tree} must hold one <initial-state>.");
    }

    private void Add(Element? tree, Element definition)
    {
        Grammar.CheckAttributes(definition, remarks);
        if (Grammar.NameOf(definition, remarks) is not { } name)
            return;
        var key = (tree, Noun: definition.Tag["define-".Length..], name);
        if (!entries.TryAdd(key, definition))
        {
            remarks.Refuse(
                definition,
                $"'{name}' is defined twice, first at {entries[key].Place}; remove or rename one.");
        }
        else if (key.Noun == "sequence")
        {
            sequences.TryAdd(name, definition);
        }
        else if (key.Noun is "initiating-event" or "initiating-event-group")
        {
            starts.Add(definition);
        }
    }
}
