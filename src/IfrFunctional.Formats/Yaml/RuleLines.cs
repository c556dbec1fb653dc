using IfrFunctional.Core.Structures;

namespace IfrFunctional.Formats.Yaml;

/// <summary>Gathers the dependencies and restrictions of a system, which a file lists apart from its gates.</summary>
internal sealed class RuleLines(NumberLines numbers)
{
    private readonly List<string> dependencies = [];
    private readonly List<string> restrictions = [];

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

    public IEnumerable<string> Sections() => [.. Section("dependencies", dependencies), .. Section("restrictions", restrictions)];

    private static IEnumerable<string> Section(string key, List<string> entries) =>
        entries.Count == 0 ? [] : entries.Distinct().Select(entry => $"  - {entry}").Prepend($"{key}:");
}
