using IfrFunctional.Formats;
using IfrFunctional.Reports.Diagrams;
using static IfrFunctional.Reports.Html.Markup;

namespace IfrFunctional.Reports.Html;

/// <summary>The event trees with their nominal numbers, and how to read them.</summary>
internal static class EventTreeSection
{
    private const string Heading = "How each outcome comes about";
    private const string Reading = "Each tree starts with an event, and forks wherever a barrier may work or fail. Each path ends in an outcome.";

    public static string Of(Study study)
    {
        var (model, captions) = (study.Model, PathCaptions.Of(study.Model, study.Time, study.Options));
        var hasFrequencies = model.Paths.Any(tree => tree.HasFrequency);
        var sums = hasFrequencies
            ? "An outcome's frequency is the sum over all paths that end in it, in every tree."
            : "A sequence's value is that of taking any of the paths that end in it: paths that exclude each other are added.";
        var when = study.Lead.IsMean ? ", as means over time" : study.Time is { } time ? $", at t = {study.WithUnit(time)}" : "";
        var numbers = captions.HasNumbers
            ? $"The numbers take every input at its most credible value{when}. A branch has its chance given the path before it, "
                + "so a barrier that shares a unit with an earlier one has different chances on different paths. "
                + $"An end has the product along its path{(hasFrequencies ? ", which is how often that path is taken" : "")}."
            : "The numbers of single paths could not be worked out for this model, and are left out.";
        return Section(Heading, Paragraph($"{Reading} {sums}"), Drawn(model, captions), Aside(numbers));
    }

    /// <summary>The trees alone, for a model whose barriers are still to be designed.</summary>
    public static string Bare(Model model) => Section(Heading, Paragraph(Reading), Drawn(model, PathCaptions.None(model)));

    private static string Drawn(Model model, PathCaptions captions) =>
        StructureSection.Drawn(room => EventTreeLayout.Of(model.Paths, captions, room), "Event trees");
}
