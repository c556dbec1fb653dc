using System.Globalization;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Mef.Files;

namespace IfrFunctional.Formats.Mef.EventTrees;

/// <summary>
/// A state of the plant that lasts a share of the mission. Its suffix, such as <c>@repair</c>, marks its results.
/// </summary>
internal sealed record Phase(string Suffix, Flavour Flavour);

/// <summary>Phases that together fill the mission.</summary>
internal sealed record Alignment(string Suffix, IReadOnlyList<Phase> Phases);

/// <summary>Reads alignments.</summary>
internal static class Alignments
{
    // Fractions are often typed to four digits, as in 0.3333.
    private const double Slack = 1e-4;

    public static Alignment[] Read(IReadOnlyList<Element> definitions, Walker walker, Remarks remarks) =>
        [.. definitions.Select(definition => Read(definition, isAlone: definitions.Count == 1, walker, remarks))];

    private static Alignment Read(Element alignment, bool isAlone, Walker walker, Remarks remarks)
    {
        var prefix = isAlone ? "@" : $"@{alignment["name"]}.";
        var phases = alignment
            .Children.Select(child => ReadPhase(child, prefix, walker, remarks))
            .OfType<Phase>()
            .ToArray();
        var total = phases.Sum(phase => phase.Flavour.TimeFraction);
        if (phases.Length == alignment.Children.Count && Math.Abs(total - 1) > Slack)
        {
            remarks.Refuse(
                alignment,
                $"the time fractions of {alignment} add up to {NumberText.Rounded(total, 10)}; make them add up to 1.");
        }

        if (phases.DistinctBy(phase => phase.Suffix).Count() < phases.Length)
            remarks.Refuse(alignment, $"two phases of {alignment} have one name; give each its own.");
        return new(isAlone ? "" : $"@{alignment["name"]}", phases);
    }

    private static Phase? ReadPhase(Element phase, string prefix, Walker walker, Remarks remarks)
    {
        if (phase.Tag != "define-phase")
            return remarks.Refuse<Phase>(phase, $"{phase} stands in an alignment, which holds only <define-phase>.");
        Grammar.CheckAttributes(phase, remarks);
        var text = phase["time-fraction"];
        if (
            !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var fraction)
            || fraction is not (> 0 and <= 1))
        {
            return remarks.Refuse<Phase>(
                phase,
                $"{phase} has the time-fraction '{text}'; give one above 0 and at most 1.");
        }

        return Grammar.NameOf(phase, remarks) is { } name && walker.FlavourOf(phase, fraction) is { } flavour
            ? new(prefix + name, flavour)
            : null;
    }
}
