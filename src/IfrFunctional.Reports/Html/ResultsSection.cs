using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats;
using IfrFunctional.Reports.Figures;
using static IfrFunctional.Reports.Html.Markup;

namespace IfrFunctional.Reports.Html;

/// <summary>The results as pictures: the shape of each, and its band over time.</summary>
internal static class ResultsSection
{
    // A hazard needs a search for each end at each level and time, and a search grows with the units.
    private const int MostUnitsForHazard = 200,
        MostUnitsForLiveHazard = 8;

    private const int MostOutcomes = 8;

    // There are hundreds of those searches, so each gets a share of the usual work.
    private const double HazardEffort = 0.002;

    // Bounds that are wider than this many times the range attained would show the search's limits, not the hazard.
    private const double LoosestDrawn = 2;

    public static string Introduction(Terms terms) =>
        "<h2>How credible each value is</h2>\n"
        + terms.Explained(
            Paragraph(
                "The values in a range are not all equally credible. The pictures grade each by μ and ν. "
                    + "The sliders α and β choose a cut, which every picture below marks in amber. Their limits depend on δ."));

    public static string Of(Study study, Sliders sliders, LiveFigures figures, Terms terms)
    {
        var (lead, unit) = (study.Lead, study.Model.TimeUnit);
        var labels = Labels.Of(lead.Measure, unit);
        var timeless = study
            .Answer.Results.Where(result =>
                result.Top == lead.Top && result.Measure != lead.Measure && result.Time is null)
            .Select(result =>
                figures.Number(result.Value, Labels.Of(result.Measure, unit), study.Titles.Heading(result)));
        if (study.Top.Outcome is not null)
        {
            var outcomes = study
                .Answer.Results.Where(result => result.Measure == lead.Measure && result.Time == lead.Time)
                .Prepend(lead)
                .Distinct();
            return terms.Explained(
                Grid(
                    outcomes
                        .Take(MostOutcomes)
                        .Select(result => figures.Number(result.Value, labels, study.Titles.Of(result)))));
        }

        if (sliders.Times.Length == 0)
        {
            return terms.Explained(
                Grid([figures.Number(lead.Value, labels, study.Titles.Heading(lead)), .. timeless]));
        }

        var name = labels.Quantity!;
        var shapes = Shape.Of(
            Bands.Of(study.System, lead.Measure, sliders.Times, study.Options),
            Sliders.Levels,
            Sliders.Levels);
        var moving = figures.AtEachTime("div", (i, _) =>
            figures.Number(shapes[i], labels, $"{name} at t = {study.WithUnit(sliders.Times[i])}"));
        var (hazard, remark) = Hazard(study, figures);
        return terms.Explained(Grid([figures.Band(shapes, labels, name), moving, hazard, .. timeless]) + remark);
    }

    // Chains and formulas make each search far dearer.
    private static bool IsQuick(Unit unit) =>
        unit.Component.Behaviour is not ChainBehaviour and var behaviour
        && Parameters.Of(behaviour).All(each => each.Number.MembershipCorners is not null);

    private static (string Figure, string Remark) Hazard(Study study, LiveFigures figures)
    {
        string Remark(string text) => Aside(study.Model.Worded(text));

        if (!study.Census.HasLife || study.System.Reliability(0, study.Options).Nominal() == 0)
            return ("", "");

        var units = Folds.Units(study.System.Structure);
        if (units.Length > MostUnitsForHazard)
        {
            return (
                "",
                Remark(
                    Refusal.Text(
                        $"The hazard is left out above {MostUnitsForHazard} units; {Remedy.Analyze} {Remedy.Measure.With("hazard")} gives it.")));
        }

        if (study.System.Refusals(Query.Hazard(study.Times[^1]), study.Options) is [var refusal, ..])
            return ("", Remark($"The hazard is left out: {refusal.Message}"));

        var hasty = study.Options with { SearchEffort = study.Options.SearchEffort * HazardEffort };
        var band = Bands.Of(study.System, Measure.Hazard, study.Times, hasty);
        var (shapes, labels) = (Shape.Of(band, [], []), Labels.Of(Measure.Hazard, study.Model.TimeUnit));

        // Searches that do not close at the few widest and narrowest levels would only spend their budgets at the others.
        var isLive = units.Length <= MostUnitsForLiveHazard && units.All(IsQuick) && shapes.All(shape => shape.IsExact);
        shapes = isLive ? Shape.Of(band, Sliders.Levels, Sliders.Levels) : shapes;
        var isExact = shapes.All(shape => shape.IsExact);
        if (shapes.Any(shape => shape.Outer.Width > LoosestDrawn * shape.Outer.Attained.Width))
        {
            return (
                "",
                Remark($"The hazard is left out, since it needs a long search; {Remedy.Analyze} {Remedy.Measure.With("hazard")} gives it."));
        }

        var remark = isExact
            ? ""
            : Remark($"The hazard's bands hold the true ones and may be wider; a higher {Remedy.SearchEffort} narrows them.");
        return (
            isLive
                ? figures.Band(shapes, labels, "Hazard")
                : LiveFigures.StillBand([.. band.Times.Zip(shapes)], labels, "Hazard"),
            remark);
    }
}
