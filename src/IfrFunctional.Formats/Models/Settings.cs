using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;

namespace IfrFunctional.Formats.Models;

/// <summary>
/// Values that replace a model's own, as --set gives them: <c>base</c> for a parameter, <c>pump.rate</c> for a
/// component's.
/// </summary>
internal sealed class Settings
{
    private static readonly string Option = $"{Remedy.Set}";
    private const int MostNames = 6;

    private static readonly Place Place = new(Option, 0);

    private readonly Findings findings;
    private readonly Dictionary<string, Node> values = [];
    private readonly HashSet<string> used = [];

    // A component's name may have dots of its own, so each name is filed under all that it could start with.
    private readonly ILookup<string, string> byOwner;

    /// <summary>Of two values for one name, the later wins.</summary>
    public Settings(IEnumerable<KeyValuePair<string, string>> given, Findings findings)
    {
        this.findings = findings;
        foreach (var (name, text) in given)
            values[name] = findings.Try(Place, () => Parsed(text.Trim())) ?? new Word(Place, text);
        byOwner = values
            .Keys.SelectMany(name =>
                name.Index().Where(letter => letter.Item == '.').Select(dot => (Owner: name[..dot.Index], Name: name)))
            .ToLookup(each => each.Owner, each => each.Name);
    }

    /// <summary>The new value of a parameter, or else its own.</summary>
    public Node Parameter(string name, Node otherwise)
    {
        used.Add(name);
        return values.GetValueOrDefault(name, otherwise);
    }

    /// <summary>The option that is set for a choice, if one is.</summary>
    public Node? Take(string name)
    {
        used.Add(name);
        return values.GetValueOrDefault(name);
    }

    public ComponentEntry Over(ComponentEntry entry)
    {
        foreach (var name in byOwner[entry.Name.Text])
        {
            var path = name[(entry.Name.Text.Length + 1)..].Split('.');
            var isUnderKind =
                path.Length > 1 && entry.Kind is { IsOneNumber: false } kind && Spelling.Same(path[0], kind.Name);
            if (With(entry, isUnderKind ? path[1..] : path, values[name]) is not { } changed)
                continue;
            entry = changed;
            used.Add(name);
        }

        return entry;
    }

    /// <summary>Refuses the names that have replaced nothing.</summary>
    /// <param name="parameters">The model's parameters.</param>
    /// <param name="components">Its components.</param>
    public void ReportUnused(IEnumerable<string> parameters, IEnumerable<ComponentEntry> components)
    {
        foreach (var name in values.Keys.Except(used))
        {
            var owner = components.FirstOrDefault(entry =>
                name == entry.Name.Text || byOwner[entry.Name.Text].Contains(name));
            string[] known = owner is null ? [.. parameters, .. components.SelectMany(NamesOf)] : [.. NamesOf(owner)];
            var remedy = findings.Nearest(name, known) is { } near
                ? $"did you mean '{near}'?"
                : $"name a parameter or a component's value, such as {Spelling.OneOf([.. known.Take(MostNames).DefaultIfEmpty("pump.rate")])}.";
            findings.Error(Place, $"the model has no value '{name}'; {remedy}");
        }
    }

    /// <summary>Refuses the settings of a parameter, a component or a choice that the model never uses.</summary>
    public void RefuseFor(Word unused, string kind)
    {
        var names = kind switch
        {
            "component" => byOwner[unused.Text],
            "gate" => byOwner[unused.Text].Append(unused.Text),
            _ => [unused.Text],
        };
        foreach (var name in names.Where(values.ContainsKey))
        {
            findings.Error(
                Place,
                $"setting '{name}' changes nothing, since the {kind} {unused} is never used; set a value that the system uses, or use this one in it.");
        }
    }

    private static IEnumerable<string> NamesOf(ComponentEntry entry) =>
        (entry.Kind?.Quantities.Select(quantity => quantity.Name) ?? [])
            .Append("count")
            .Select(key => $"{entry.Name.Text}.{key}");

    private static Node Parsed(string text) =>
        text.StartsWith('{') ? YamlDocument.Parse(text, Option)! : new Word(Place, text);

    private static ComponentEntry? With(ComponentEntry entry, string[] path, Node value)
    {
        if (Array.Find(Keys.Extras, extra => Spelling.Same(path[0], extra)) is { } extra)
            return entry with { Extras = [(extra, Nested(entry.Extra(extra), path[1..], value)), .. entry.Extras] };

        if (entry.Kind?.Groups.Any(group => Spelling.Same(path[0], group)) == true)
        {
            if (path is [var group] && value is MapNode members)
            {
                ComponentEntry? WithMember(ComponentEntry? sofar, (Word Key, Node Value) member) =>
                    sofar is null ? null : With(sofar, [group, member.Key.Text], member.Value);
                return members.Entries.Aggregate((ComponentEntry?)entry, WithMember);
            }

            path = [string.Join('-', path.Take(2)), .. path.Skip(2)];
        }

        // A fixed chance may be set from either side, and a component with no value yet takes the first kind that fits.
        var mayChange = entry.Kind is null or { IsOneNumber: true };
        var kind = mayChange
            ? Array.Find(Kinds.All, other =>
                (entry.Kind is null || other.IsOneNumber) && other.Find(path[0]) is not null)
            : entry.Kind;
        var key = kind?.Find(path[0])?.Name ?? kind?.OtherKeys.FirstOrDefault(other => Spelling.Same(path[0], other));
        if (key is null)
            return null;
        var kept = kind == entry.Kind ? entry.Parameters : [];
        return entry with { Kind = kind, Parameters = [(key, Nested(entry[key], path[1..], value)), .. kept] };
    }

    // A mapping with the value at the end of a path replaced, as in common-cause.beta.
    private static Node Nested(Node? old, string[] path, Node value)
    {
        var along = new List<IReadOnlyList<(Word Key, Node Value)>>();
        foreach (var key in path)
        {
            along.Add((old as MapNode)?.Entries ?? []);
            old = along[^1].FirstOrDefault(entry => Spelling.Same(entry.Key.Text, key)).Value;
        }

        for (var i = path.Length - 1; i >= 0; i--)
        {
            value = new MapNode(
                Place,
                [.. along[i].Where(entry => !Spelling.Same(entry.Key.Text, path[i])), (new(Place, path[i]), value)]);
        }

        return value;
    }
}
