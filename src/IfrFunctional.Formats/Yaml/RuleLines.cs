using IfrFunctional.Core.Structures;

namespace IfrFunctional.Formats.Yaml;

/// <summary>Gathers the dependencies, restrictions and crews of a system, which a file lists apart from its gates.</summary>
internal sealed class RuleLines(NumberLines numbers)
{
    private readonly List<string> dependencies = [];
    private readonly List<string> restrictions = [];
    private readonly Dictionary<Crew, (string Name, string Value)> crews = [];
    private readonly HashSet<string> crewNames = [];

    /// <summary>Notes a rule over the texts of its parts. It has no text of its own in a gate.</summary>
    public string Add(DynamicPart rule, string[] parts)
    {
        if (rule is Dependency dependency)
        {
            var chance = numbers.Text(dependency.Chance, rule.Label);
            dependencies.Add(Scalar.Mapping(("trigger", parts[0]), ("fails", Scalar.List(parts[1..])), ("probability", chance)));
        }
        else
        {
            restrictions.Add(Scalar.Mapping((rule is Restriction { IsSequence: true } ? "sequence" : "exclusion", Scalar.List(parts))));
        }

        return "";
    }

    /// <summary>Notes a crew over the list of those that it serves. The copies of a block each have one of the same name.</summary>
    public string Add(Crew crew, string served)
    {
        if (!crews.ContainsKey(crew))
            crews[crew] = (Scalar.Fresh(crew.Name, crewNames), Scalar.Mapping(("count", Refusal.Text($"{crew.Count}")), ("serves", served)));
        return "";
    }

    public IEnumerable<string> Sections() =>
        [.. Section("dependencies", dependencies), .. Section("restrictions", restrictions), .. Scalar.Section("crews", [.. crews.Values])];

    private static IEnumerable<string> Section(string key, List<string> entries) =>
        entries.Count == 0 ? [] : entries.Distinct().Select(entry => $"  - {entry}").Prepend($"{key}:");
}
