using System.Text.RegularExpressions;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Tables;

namespace IfrFunctional.Formats.Specs;

/// <summary>A parts list as a model: each line is a component, and all that are fitted are in series.</summary>
internal sealed partial record PartsListSpec : Spec
{
    private const int MostNamed = 8;

    private readonly ComponentTable list;
    private readonly IReadOnlyList<TableRow>[] lines;

    /// <exception cref="IfrException">It is not clear which rows are parts.</exception>
    public PartsListSpec(ComponentTable list)
    {
        var findings = new Findings();
        (this.list, lines, Origin) = (list, PartsList.Lines(list, findings), list.Origin);
        findings.ThrowIfAny();
    }

    public string File => Origin.Files is [var first, ..] ? first.Path : "parts list";

    public override Model Bind(Binding binding)
    {
        var counts = CountsIn(binding);
        RefuseBlankCounts(counts);
        var unfitted = lines.Select(NameOf).Where(name => NotFitted().IsMatch(counts[name] ?? "")).ToHashSet();
        var fitted = Array.FindAll(lines, rows => !unfitted.Contains(NameOf(rows)));
        if (fitted.Length == 0)
            throw Refusal.Bad($"the list has no part that is fitted; give a row with a quantity of 1 or more.", File);

        var settings = binding.Options.Set.Where(setting => !unfitted.Contains(CountedBy(setting.Key) ?? ""));
        var ofFitted = binding with
        {
            Options = binding.Options with { Set = [.. settings] },
            Data = binding.Data?.Only(name => !unfitted.Contains(name)),
        };
        var table = new ComponentTable(fitted.SelectMany(rows => rows), list.Skipped);
        (string, string?)[] labels = [.. PartLabels.Joined([], table).Select(label => (label.Key, label.Value))];
        var model = (InSeries(fitted) with { OwnTable = table, Labels = labels }).Bind(ofFitted);
        return model with
        {
            IsPartsList = true,
            Notes = [.. Notes(model, fitted, unfitted), .. model.Notes],
            Warnings = [.. list.Warnings, .. model.Warnings],
        };
    }

    private static string NameOf(IReadOnlyList<TableRow> rows) => rows[0].Name.Text;

    private static string? CountedBy(string setting) =>
        setting.EndsWith(".count", StringComparison.OrdinalIgnoreCase) ? setting[..^".count".Length] : null;

    private static string Few(IReadOnlyCollection<string> names) =>
        string.Join(", ", names.Take(MostNamed)) + (names.Count > MostNamed ? Refusal.Text($" and {names.Count - MostNamed} more") : "");

    // A setting wins over a table, and that over the list.
    private Dictionary<string, string?> CountsIn(Binding binding)
    {
        var counts = lines.ToDictionary(NameOf, PartsList.CountOf);
        foreach (var (name, rows) in binding.Data?.Rows ?? [])
            counts[name] = PartsList.CountOf(rows) ?? counts.GetValueOrDefault(name);
        foreach (var (name, value) in binding.Options.Set)
            counts[CountedBy(name) ?? ""] = value;
        return counts;
    }

    // To take a forgotten 40 for 1 would flatter the system.
    private void RefuseBlankCounts(Dictionary<string, string?> counts)
    {
        var findings = new Findings();
        var counted = lines.Where(PartsList.HasCount).Select(rows => rows[0].Name.Place.File).ToHashSet();
        foreach (var name in lines.Select(rows => rows[0].Name).Where(name => counts[name.Text] is null && counted.Contains(name.Place.File)))
            findings.Error(name.Place, $"the line {name} has no quantity, as the others have; give one, or 0 if it is not fitted.");
        findings.ThrowIfAny();
    }

    private ModelSpec InSeries(IReadOnlyList<TableRow>[] fitted)
    {
        var place = new Place(File, 0);
        Word[] names = [.. fitted.Select(rows => new Word(rows[0].Name.Place, NameOf(rows), isQuoted: true))];
        var series = new MapNode(place, [(new(place, "series"), new ListNode(place, names))]);
        var components = new MapNode(place, [.. names.Select(name => (name, (Node)new Word(name.Place, "")))]);
        return SpecReader.Read(File, new MapNode(place, [(new(place, "components"), components), (new(place, "system"), series)]));
    }

    private IEnumerable<string> Notes(Model model, IReadOnlyList<TableRow>[] fitted, HashSet<string> unfitted)
    {
        var parts = model.Source!.Components.Sum(component => (long)component.Count);
        yield return Refusal.Text($"The list is taken as one series, which fails when any part does. Lines: {fitted.Length}; parts: {parts}.");
        if (unfitted.Count > 0)
            yield return $"Not fitted, since their quantity is 0: {Few(unfitted)}.";

        var places = lines.SelectMany(rows => rows).Select(row => row.Name.Place).ToHashSet();
        string[] others = [.. list.Rows.Where(rows => !places.Contains(rows.Value[0].Name.Place)).Select(rows => rows.Key)];
        if (others.Length > 0)
            yield return $"Taken as headings or sums, and not as parts: {Few(others)}.";
    }

    [GeneratedRegex(@"^\s*(0+([.,]0*)?(e[-+]?[0-9]+)?|DNP|DNF|DNI|not fitted)\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex NotFitted();
}
