namespace IfrFunctional.Formats.Documents;

/// <summary>A mapping with known keys, which may differ in case and in hyphens, underscores and spaces.</summary>
internal sealed class Fields
{
    private readonly List<(string Name, Word Key, Node Value)> found = [];
    private readonly Findings findings;
    private readonly string what;

    private Fields(
        MapNode map,
        string what,
        IReadOnlyList<string> keys,
        Findings findings,
        Func<string, string?>? advice)
    {
        (Place, this.what, this.findings) = (map.Place, what, findings);
        var unknown = new List<(Word Key, Node Value)>();
        foreach (var (key, value) in map.Entries)
        {
            var name = keys.Contains(key.Text)
                ? key.Text
                : keys.FirstOrDefault(known => Spelling.Same(key.Text, known));
            if (name is null)
                unknown.Add((key, value));
            else if (KeyOf(name) is { } first)
                findings.Error(key.Place, $"the key {key} is given twice, first on line {first.Place.Line}; keep one.");
            else
                found.Add((name, key, value));
        }

        foreach (var (key, value) in unknown)
        {
            var advised = advice?.Invoke(key.Text);
            var near = advised is null ? findings.Nearest(key.Text, keys) : null;
            var remedy =
                advised is not null ? advised
                : near is not null ? $"did you mean '{near}'?"
                : value.IsBlank && key.Text is [>= '0' and <= '9', ..]
                    ? "inside { } YAML splits a value at its commas, so write decimals with a point and thousands with no mark, and put a number that holds commas in quotes."
                : value.IsBlank && key.Text.Contains(':', StringComparison.Ordinal) ? "put a space after the colon."
                : $"use {Spelling.OneOf(keys)}.";
            findings.Error(key.Place, $"unknown key {key} in {what}; {remedy}");

            // Reading on under the likely key finds the errors below it, and spares a second message that the key is
            // missing.
            if (near is not null && KeyOf(near) is null)
                found.Add((near, key, value));
            else
                HasStrays = true;
        }
    }

    public Place Place { get; }

    /// <summary>True when an unknown key may have been meant as one that is missing.</summary>
    public bool HasStrays { get; }

    public IEnumerable<(string Name, Word Key, Node Value)> All => found;

    public Node? this[string name] => found.Find(field => field.Name == name).Value;

    /// <summary>
    /// The keys of a mapping. The advice, if there is any for an unknown key, takes the place of the nearest known one.
    /// </summary>
    public static Fields? Of(
        Node? node,
        string what,
        IReadOnlyList<string> keys,
        Findings findings,
        Func<string, string?>? advice = null) =>
        node switch
        {
            null => null,
            MapNode map => new(map, what, keys, findings, advice),
            _ => findings.Fail<Fields>(
                node.Place,
                $"{what} is {node}; write it as a mapping, with keys among {string.Join(", ", keys)}."),
        };

    public Word? KeyOf(string name) => found.Find(field => field.Name == name).Key;

    public Node? Required(string name, string example)
    {
        if (this[name] is null)
            Missing($"{what} has no '{name}'; add it, as in {name}: {example}.");
        return this[name];
    }

    /// <summary>The one key, of several that exclude each other, that is given.</summary>
    public string? OneOf(IReadOnlyList<string> names, bool required = true)
    {
        var given = found.FindAll(field => names.Contains(field.Name));
        if (given.Count > 1)
            findings.Error(given[1].Key.Place, $"{what} has both {given[0].Key} and {given[1].Key}; keep one.");
        else if (given.Count == 0 && required)
            Missing($"{what} needs {Spelling.OneOf(names)}; add one.");
        return given.Count == 1 ? given[0].Name : null;
    }

    /// <summary>Refuses the keys that are known but mean nothing in this form.</summary>
    public void Only(string form, IReadOnlyList<string> names)
    {
        foreach (var (_, key, _) in found.Where(field => !names.Contains(field.Name)))
        {
            findings.Error(
                key.Place,
                $"{key} does not go with '{form}'; remove it, or use {Spelling.OneOf([.. names.Where(name => name != form)])}.");
        }
    }

    private void Missing(FormattableString message)
    {
        if (!HasStrays)
            findings.Error(Place, message);
    }
}
