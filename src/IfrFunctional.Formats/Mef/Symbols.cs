using IfrFunctional.Formats.Mef.Files;

namespace IfrFunctional.Formats.Mef;

/// <summary>What the files of a model define, and what a name means where it stands.</summary>
internal sealed class Symbols
{
    private const int LongestScope = 1000;

    private readonly List<Definition> definitions = [];
    private readonly Dictionary<string, Definition> events = [];
    private readonly Dictionary<string, Definition> parameters = [];
    private readonly Dictionary<string, Definition> groups = [];
    private readonly Remarks remarks;
    private bool? asksForHistory;

    private Symbols(Remarks remarks) => this.remarks = remarks;

    /// <summary>In the order of the files.</summary>
    public IReadOnlyList<Definition> Definitions => definitions;

    /// <summary>The event trees, and what goes with them.</summary>
    public List<Element> EventTreeParts { get; } = [];

    public List<Element> Alignments { get; } = [];

    /// <summary>Whether a value depends on the initiating event or on the state of a functional event.</summary>
    public bool AsksForHistory =>
        asksForHistory ??= definitions
            .Where(definition => definition.Kind != Kind.Gate)
            .Select(definition => definition.Element)
            .Concat(
                EventTreeParts
                    .SelectMany(part => part.WithDescendants())
                    .Where(element => element.Tag is "set-parameter" or "set-basic-event"))
            .Any(holder =>
                holder
                    .WithDescendants()
                    .Any(element => element.Tag is "test-initiating-event" or "test-functional-event"));

    public static Symbols Collect(IEnumerable<Element> roots, Remarks remarks)
    {
        var symbols = new Symbols(remarks);
        foreach (var root in roots)
            symbols.Enter(root, "", isPrivate: false);
        return symbols;
    }

    /// <summary>
    /// The definition that a reference means: one in its own scope, or else a public name or a whole path.
    /// Null is told.
    /// </summary>
    public Definition? Resolve(Element reference, string scope)
    {
        if (!Grammar.HasArguments(reference, 0, 0, remarks))
            return null;
        var type = reference.Tag == "event" ? reference["type"] : reference.Tag;
        Kind? kind = type switch
        {
            "gate" => Kind.Gate,
            "basic-event" => Kind.BasicEvent,
            "house-event" => Kind.HouseEvent,
            _ => null,
        };
        if (reference.Tag == "parameter")
        {
            kind = Kind.Parameter;
        }
        else if (type is not null && kind is null)
        {
            return remarks.Refuse<Definition>(
                reference,
                $"{reference} has the type '{type}'; write gate, basic-event or house-event.");
        }

        return Find(reference, kind, scope);
    }

    /// <summary>The definition that an element names, of one kind or of any kind of event. Null is told.</summary>
    public Definition? Find(Element reference, Kind? kind, string scope)
    {
        if (Grammar.NameOf(reference, remarks) is not { } name)
            return null;
        var table = Table(kind);
        if (scope.Length > 0 && table.TryGetValue(scope + name, out var local) && (kind ?? local.Kind) == local.Kind)
            return local;
        if (table.TryGetValue(name, out var found) && (kind ?? found.Kind) == found.Kind)
            return found;
        return remarks.Refuse<Definition>(
            reference,
            found is null
                ? $"no {(kind is { } wanted ? Definition.Noun(wanted) : "event")} is named '{name}' here; define it, give the file that does too, or reach a private one by its path, as in tree.{name}."
                : $"'{name}' is a {Definition.Noun(found.Kind)}, not a {Definition.Noun(kind!.Value)}; write <event name=\"{name}\"/>.");
    }

    private Dictionary<string, Definition> Table(Kind? kind) =>
        kind switch
        {
            Kind.Parameter => parameters,
            Kind.Group => groups,
            _ => events,
        };

    // Each level lengthens the scope, so its limit also bounds this recursion.
    private void Enter(Element container, string scope, bool isPrivate)
    {
        foreach (var child in container.Children)
        {
            switch (child.Tag)
            {
                case "define-gate":
                    Define(Kind.Gate, child, scope, isPrivate);
                    break;
                case "define-basic-event":
                    Define(Kind.BasicEvent, child, scope, isPrivate);
                    break;
                case "define-house-event":
                    Define(Kind.HouseEvent, child, scope, isPrivate);
                    break;
                case "define-parameter":
                    Define(Kind.Parameter, child, scope, isPrivate);
                    break;
                case "define-CCF-group":
                    DefineGroup(child, scope, isPrivate);
                    break;
                case "define-fault-tree" or "define-component":
                    EnterScope(child, scope, isPrivate);
                    break;
                case "model-data" when container.Tag == "opsa-mef":
                    Enter(child, scope, isPrivate);
                    break;

                // These matter only where an <extern-function> calls them, and that is refused.
                case "define-extern-library"
                or "define-extern-function":
                    break;
                case "define-event-tree"
                or "define-initiating-event"
                or "define-initiating-event-group"
                or "define-rule"
                or "define-consequence"
                or "define-consequence-group":
                    EventTreeParts.Add(child);
                    break;
                case "define-alignment" or "define-mission":
                    Alignments.Add(child);
                    break;
                default:
                    remarks.Refuse(child, Unsupported(child, container));
                    break;
            }
        }
    }

    private static string Unsupported(Element element, Element container) =>
        element.Tag switch
        {
            "define-substitution" =>
                $"{element} is not supported, and would change the answer; write its effect into the gates, or remove it.",
            _ =>
                $"{element} is not supported in <{container.Tag}>, which holds definitions such as <define-gate>; correct or remove it.",
        };

    private void EnterScope(Element element, string outer, bool isPrivate)
    {
        Grammar.CheckAttributes(element, remarks);
        var scope = $"{outer}{Grammar.NameOf(element, remarks)}.";
        if (scope.Length <= LongestScope)
        {
            Enter(element, scope, IsPrivate(element, isPrivate));
        }
        else
        {
            remarks.Refuse(
                new(
                    $"the path of this component is over the limit of {LongestScope} characters; nest components less deeply.")
                {
                    Place = element.Place,
                    IsLimit = true,
                });
        }
    }

    private void DefineGroup(Element element, string scope, bool isPrivate)
    {
        if (Define(Kind.Group, element, scope, isPrivate) is not { } group)
            return;
        foreach (
            var member in element
                .Children.Where(child => child.Tag == "members")
                .SelectMany(members => members.Children))
        {
            if (member.Tag != "basic-event")
                remarks.Refuse(member, $"{member} stands among the members of {group}; a member is a <basic-event>.");
            else if (Grammar.HasArguments(member, 0, 0, remarks))
                Define(Kind.BasicEvent, member, scope, group.Name != element["name"], group);
        }
    }

    private Definition? Define(Kind kind, Element element, string scope, bool isPrivate, Definition? group = null)
    {
        Grammar.CheckAttributes(element, remarks);
        if (Grammar.NameOf(element, remarks) is not { } name)
            return null;
        var (table, path) = (Table(kind), scope + name);
        var definition = new Definition(kind, IsPrivate(element, isPrivate) ? path : name, scope, element)
        {
            Group = group,
        };
        if ((table.GetValueOrDefault(definition.Name) ?? table.GetValueOrDefault(path)) is { } first)
        {
            var remedy = (group ?? first.Group) is null
                ? "remove or rename one, or make them private"
                : "a common-cause group defines its members itself";
            return remarks.Refuse<Definition>(
                element,
                $"'{name}' is defined twice, first at {first.Element.Place}; {remedy}.");
        }

        table[path] = table[definition.Name] = definition;
        definitions.Add(definition);
        return definition;
    }

    private bool IsPrivate(Element element, bool inherited)
    {
        var role = element["role"];
        if (role is not (null or "private" or "public"))
            remarks.Refuse(element, $"{element} has the role '{role}'; write private or public.");
        return role is null ? inherited : role == "private";
    }
}
