using System.Globalization;
using IfrFunctional.Core.Expressions;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Mef.Files;

namespace IfrFunctional.Formats.Mef;

/// <summary>The form of a common-cause group, and the causes that it stands for.</summary>
/// <param name="Definition">The group.</param>
/// <param name="Members">The names of its members, as they are written.</param>
/// <param name="Distribution">The chance that one member fails, by any cause.</param>
/// <param name="Factors">Its factors, by rising level.</param>
internal sealed record Group(Definition Definition, string[] Members, Element Distribution, Element[] Factors)
{
    // Each set of members up to the highest level is a cause, so their number doubles with each member.
    private const int MostCauses = 4096;

    // Factors are often typed to four digits.
    private const double Slack = 1e-4;

    private string Model => Definition.Element["model"]!;

    /// <summary>
    /// The names that a table may have for a definition: its own, and those of the causes that it stands for.
    /// </summary>
    public static IEnumerable<string> NamesOf(Definition definition) =>
        definition switch
        {
            { Kind: Kind.Group } => [definition.Name, $"{definition.Name} (common cause)"],
            { Group: not null } => [$"{definition.Name} (alone)"],
            _ => [definition.Name],
        };

    public static Group? Read(Definition group, Remarks remarks)
    {
        var element = group.Element;
        if (element["model"] is not ("beta-factor" or "MGL" or "alpha-factor" or "phi-factor"))
        {
            return remarks.Refuse<Group>(
                element,
                $"{group} has the model '{element["model"]}'; use beta-factor, MGL, alpha-factor or phi-factor.");
        }

        if (
            element.Children.OrderBy(child => child.Tag, StringComparer.Ordinal).ToArray()
            is not [
            { Tag: "distribution" } distribution,
            { Tag: "factor" or "factors" } listed,
            { Tag: "members", Children.Count: >= 2 } members,
            ])
        {
            return remarks.Refuse<Group>(
                element,
                $"{group} must hold <members> with two events or more, a <distribution>, and its <factors>.");
        }

        Element[] factors = listed.Tag == "factor" ? [listed] : [.. listed.Children];
        foreach (var part in element.Children.Union(factors))
            Grammar.CheckAttributes(part, remarks);
        var read = new Group(
            group,
            [.. members.Children.Select(member => member["name"] ?? "")],
            distribution,
            factors);
        return read.InOrder(remarks);
    }

    /// <summary>Each set of members that one cause fails, by their places.</summary>
    public List<int[]> Causes()
    {
        List<int[]> causes = [.. Members.Select((_, member) => new[] { member })];
        if (Model == "beta-factor")
            return [.. causes, [.. Enumerable.Range(0, Members.Length)]];

        var highest = Model == "MGL" ? Factors.Length + 1 : Factors.Length;
        for (var next = 0; next < causes.Count && causes[next].Length < highest; next++)
        {
            for (var member = causes[next][^1] + 1; member < Members.Length; member++)
                causes.Add([.. causes[next], member]);
            if (causes.Count > MostCauses)
            {
                throw Refusal.Limit(
                    $"{Definition} has more causes than the limit of {MostCauses:N0}; give it fewer levels.",
                    Definition.Element.Place);
            }
        }

        return causes;
    }

    public string NameOf(int[] cause) =>
        cause switch
        {
            [var one] => $"{Definition.Name[..^Definition.Element["name"]!.Length]}{Members[one]} (alone)",
            _ when cause.Length == Members.Length => $"{Definition.Name} (common cause)",
            _ => $"{Definition.Name} ({string.Join(" + ", cause.Select(member => Members[member]))})",
        };

    /// <summary>The chance of one cause that fails so many members.</summary>
    public Expression Chance(int size, Expression total, Expression[] factors) =>
        Model switch
        {
            "beta-factor" => CommonCauses.BetaFactor(total, factors[0], isCommon: size > 1, Definition.Element.Place),
            "MGL" => CommonCauses.GreekLetters(total, factors, Members.Length, size, Definition.Element.Place),
            "alpha-factor" => CommonCauses.AlphaFactors(total, factors, Members.Length, size, Definition.Element.Place),
            _ => CommonCauses.PhiFactors(total, factors, size, Definition.Element.Place),
        };

    /// <summary>
    /// Refuses a distribution or a factor that is no probability, and phi factors that do not add up to 1.
    /// </summary>
    public void Check(Expression total, Expression[] factors, Remarks remarks)
    {
        foreach (
            var (value, source) in factors
                .Zip(Factors)
                .Append((total, Distribution))
                .Where(each => each.Item1.Constant is < 0 or > 1))
        {
            remarks.Refuse(
                source,
                Refusal.Text($"the {source.Tag} of {Definition} is {value.Constant}; give one from 0 to 1."));
        }

        if (
            Model == "phi-factor"
            && factors.All(factor => factor.Constant is not null)
            && Math.Abs(factors.Sum(factor => factor.Constant!.Value) - 1) > Slack)
        {
            remarks.Refuse(
                Definition.Element,
                $"the phi factors of {Definition} add up to {NumberText.Rounded(factors.Sum(factor => factor.Constant!.Value), 10)}; make them add up to 1.");
        }
    }

    private Group? InOrder(Remarks remarks)
    {
        var first = Model switch
        {
            "beta-factor" => Members.Length,
            "MGL" => 2,
            _ => 1,
        };
        var levels = new List<int>();
        foreach (var factor in Factors)
        {
            var next = levels.Count == 0 ? first : levels[^1] + 1;
            levels.Add(
                factor["level"] is not { } text ? next
                : int.TryParse(text, CultureInfo.InvariantCulture, out var level) ? level
                : 0);
        }

        var isSound =
            Factors.Length > 0 && Factors.All(factor => factor.Tag == "factor") && levels.Max() <= Members.Length;
        if (isSound && levels.Order().SequenceEqual(Enumerable.Range(first, levels.Count)))
        {
            return this with
            {
                Factors = [.. Factors.Index().OrderBy(each => levels[each.Index]).Select(each => each.Item)],
            };
        }

        var wanted =
            first == Members.Length
                ? $"one <factor> of level {first}"
                : $"a <factor> for each level from {first} up to at most {Members.Length}";
        return remarks.Refuse<Group>(
            Definition.Element,
            $"the factors of {Definition} have the levels ({string.Join(", ", levels)}); its model, {Model}, takes {wanted}.");
    }
}
