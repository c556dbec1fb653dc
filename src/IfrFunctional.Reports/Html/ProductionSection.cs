using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Writers;
using IfrFunctional.Formats.Writing;
using IfrFunctional.Reports.Figures;
using static IfrFunctional.Reports.Html.Markup;

namespace IfrFunctional.Reports.Html;

/// <summary>What a plant delivers, how often, and who loses how much.</summary>
internal static class ProductionSection
{
    private const int MostLosses = 10, MostCapacities = 40, Digits = 3;

    public static string Of(Study study, Terms terms) =>
        Section("What it delivers", study.Production is { } mean ? Output(study, mean, terms) : "", Losses(study), Rules(study));

    /// <summary>For the opening.</summary>
    public static string? Verdict(Study study)
    {
        if (study.Production is not { } production)
            return null;

        var claim = new Claim(production, study.Model.TimeUnit);
        var when = production.Time is { } time ? $"At {study.WithUnit(time)}, the"
            : study.Census.ChangesWithTime ? "In the long run, the"
            : "The";
        var range = production.OuterSupport.Width == 0 ? "" : $" {claim.Range(study.Grounds)}";
        var loser = study.Losses is [{ Gain: > 0 } first, _, ..]
            ? $" “{first.Component}” causes {Rounding.Share(first.Share)} of the loss."
            : "";
        return claim.Sentence($"{when} mean share of the demand that is delivered") + range + loser;
    }

    private static string Output(Study study, Result production, Terms terms)
    {
        var figure = StructureSection.Drawn(
            room => OutputPlot.Of(production.Outputs, new() { Width = (int)room, Height = 320 }),
            OutputPlot.Description);
        var table = new Section(ProductionTables.LevelsTitle, ProductionTables.Levels(production.Outputs), production.Notes);
        return terms.Explained(
            Paragraph("The plant counts as working only while it delivers the whole demand. Its production also counts the times when it delivers a part.")
            + HtmlWriter.Write(Mean(study, production), "The production")
            + figure
            + HtmlWriter.Write(table, ProductionTables.LevelsTitle));
    }

    private static TextTable Mean(Study study, Result production) =>
        TextTable.Of(
            [production],
            ("measure", true, result => study.Titles.Of(result)),
            ("nominal", true, result => ReadableResults.Nominal(result)),
            ("support", production.Support.Width > 0, result => result.Support.WithAttained(4)),
            ("outer support", production.OuterSupport != production.Support, result => result.OuterSupport.WithAttained(4)));

    private static string Losses(Study study)
    {
        if (study.Losses.Count < 2)
            return "";

        var table = TextTable.Of(
            study.Losses.Take(MostLosses),
            ("component", true, loss => new(loss.Component) { Aside = study.Model.Labels.GetValueOrDefault(loss.Component) }),
            ("share of the loss", true, loss => new(Rounding.Share(loss.Share)) { Bar = loss.Share }),
            ("gain if perfect", true, loss => NumberText.Rounded(loss.Gain, Digits)));
        var more = study.Losses.Count > MostLosses
            ? study.Model.Worded(Refusal.Text($" These are the first {MostLosses} of {study.Losses.Count}; {Remedy.Rank} lists more."))
            : "";
        var remark = $"At the nominal values. {ProductionTables.LossesMeaning}{more}";
        return HtmlWriter.Write(new Section("Who loses how much", table, remark), "The losses");
    }

    private static string Rules(Study study) =>
        string.Concat(PlantText.Section(study.System.Structure, MostCapacities).Select(rules => HtmlWriter.Write(rules, "The rules")));
}
