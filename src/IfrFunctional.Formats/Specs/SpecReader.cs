using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models;

namespace IfrFunctional.Formats.Specs;

/// <summary>Sorts the nodes of a model file into a <see cref="ModelSpec"/>.</summary>
internal sealed class SpecReader
{
    private readonly Findings findings = new();
    private bool hasUnreadableSection;

    private SpecReader() { }

    /// <exception cref="IfrException">The file is no model of this format. Other errors are kept in the spec.</exception>
    public static ModelSpec Read(string file, Node? root) =>
        root switch
        {
            MapNode map => new SpecReader().Sections(file, map),
            null or { IsBlank: true } => throw Refusal.Bad(
                $"the file is empty; a model needs 'components' and a 'system' or a 'fault-tree'.",
                $"{file}:1"),
            _ => throw Refusal.Bad(
                $"the file holds {root}, not a model; write 'components:' and 'system:' or 'fault-tree:'. A table goes after {Remedy.Data}.",
                root.Place.ToString()),
        };

    private ModelSpec Sections(string file, MapNode root)
    {
        var fields = Fields.Of(root, "the model", Keys.Model, findings)!;
        RequireKnownFormat(fields["format"]);

        var whole = fields.OneOf(ModelSpec.Wholes, required: false);
        var hasEventTrees = fields["event-trees"] is not null;
        var isFaultTree = whole switch
        {
            null => fields["gates"] is not null,
            "phases" => fields["gates"] is not null || (fields["blocks"] is null && PhaseReader.AreFaultTrees(fields[whole])),
            _ => whole == "fault-tree",
        };
        var (section, otherSection) = isFaultTree ? ("gates", "blocks") : ("blocks", "gates");
        if (fields.KeyOf(otherSection) is { } misplaced && (whole is not null || hasEventTrees))
            findings.Error(misplaced.Place, $"{misplaced} does not go with '{(whole is null or "phases" ? section : whole)}'; use '{section}'.");

        var parameters = Named(fields, "parameters");
        var components = Named(fields, "components");
        var definitions = Named(fields, section);
        var eventTrees = EventTrees(fields);
        var crews = Named(fields, "crews");
        RefuseSharedNames(components, definitions);

        return new()
        {
            Root = root,
            Name = Label(fields["name"], "the name")?.Text ?? Path.GetFileNameWithoutExtension(file),
            Description = PartLabels.TextOf(fields["description"]),
            TimeUnit = Label(fields["time-unit"], "the time unit"),
            Times = fields["times"],
            Parameters = parameters,
            Components = components.ToDictionary(
                component => component.Key,
                component => ComponentEntry.Read(component.Value.Name, component.Value.Value, findings)),
            Labels = [.. components.Values.Select(each => (each.Name.Text, PartLabels.DescriptionOf(each.Value)))],
            IsFaultTree = isFaultTree,
            Definitions = definitions,
            Whole = whole is null ? null : fields[whole],
            IsPhased = whole == "phases",
            Dependencies = fields["dependencies"],
            Restrictions = fields["restrictions"],
            Demand = fields["demand"],
            Crews = crews,
            EventTrees = eventTrees,
            LacksTop = !hasEventTrees && !fields.HasStrays && ModelSpec.Wholes.All(key => fields[key] is null),
            IsUnreadable = hasUnreadableSection || fields.HasStrays || fields[otherSection] is not null,
            Findings = findings,
        };
    }

    private void RequireKnownFormat(Node? node)
    {
        if (findings.Whole(node, "the format") is { } format and not 1)
        {
            throw Refusal.Bad(
                $"the format is {format}, and this version reads format 1; use a newer version, or write format: 1.",
                node!.Place.ToString());
        }
    }

    private Word? Label(Node? node, string what) =>
        node is { IsBlank: true } || findings.Text(node, what) is null ? null : (Word?)node;

    private Dictionary<string, (Word Name, Node Value)> EventTrees(Fields fields)
    {
        if (fields["event-trees"] is ({ IsBlank: true } or MapNode { Entries.Count: 0 }) and var empty)
        {
            findings.Error(
                empty.Place,
                $"'event-trees' is empty; give each initiating event a name, a frequency and a tree.");
        }

        return Named(fields, "event-trees");
    }

    private Dictionary<string, (Word Name, Node Value)> Named(Fields fields, string section)
    {
        var node = fields[section];
        IEnumerable<(Word Key, Node Value)>? entries = node switch
        {
            null or { IsBlank: true } => [],
            MapNode map => map.Entries,
            ListNode list when section is "components" or "parameters" && list.Items.All(item => item is Word) =>
                list.Items.Select(name => ((Word)name, (Node)new Word(name.Place, ""))),
            _ => findings.Fail<(Word, Node)[]>(
                node.Place,
                $"'{section}' is {node}; write a name and a colon for each, with no dash, and its definition indented below it."),
        };
        hasUnreadableSection |= entries is null;

        var named = new Dictionary<string, (Word Name, Node Value)>();
        foreach (var (name, value) in entries ?? [])
        {
            if (name.Text.Length == 0)
            {
                findings.Error(name.Place, $"a name is blank; give every component, block and gate a name.");
            }
            else if (!named.TryAdd(name.Text, (name, value)))
            {
                findings.Error(
                    name.Place,
                    $"the name {name} is defined twice, first on line {named[name.Text].Name.Place.Line}; give each its own name.");
            }
        }

        return named;
    }

    private void RefuseSharedNames(
        Dictionary<string, (Word Name, Node Value)> components,
        Dictionary<string, (Word Name, Node Value)> definitions)
    {
        foreach (var (name, _) in components.Values.Where(component => definitions.ContainsKey(component.Name.Text)))
        {
            findings.Error(
                definitions[name.Text].Name.Place,
                $"{name} is already the name of a component, on line {name.Place.Line}; give each its own name.");
        }
    }
}
