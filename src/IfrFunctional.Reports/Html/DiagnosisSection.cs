using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Specs;
using IfrFunctional.Formats.Writers;
using IfrFunctional.Formats.Writing;
using IfrFunctional.Reports.Figures;
using static IfrFunctional.Reports.Html.Markup;

namespace IfrFunctional.Reports.Html;

/// <summary>What has probably failed, with a picture of each cause before and after.</summary>
internal static class DiagnosisSection
{
    // More of a model's own times than this would drown the page, so only the last is diagnosed.
    private const int MostTimes = 3;

    private const string HowToRead =
        "Each cause's chance of having occurred. A dot is the nominal value, a bar the support, and a line the outer support.";

    /// <summary>The opening of a page whose model has evidence; else nothing. The rest of such a page is without it.</summary>
    public static string OfEvidence(Model model, SolveOptions options)
    {
        if (Observations.Of(model) is [])
            return "";

        double[] times = [.. model.Times.Distinct().Order()];
        var diagnosis = DiagnosisAnalysis.Of(model with { Times = times.Length > MostTimes ? times[^1..] : times }, new(), options);
        var first = diagnosis.Results[0];
        var answer = $"{Headline(first, ReadableDiagnosis.Circumstances(first, model))} {ReadableDiagnosis.Advice(first, diagnosis)}";
        return $"<p class=\"answer\">{Text(answer)}</p>\n"
            + Of(diagnosis)
            + Section("What was observed", Observed(model))
            + Section("Before the evidence", Paragraph("The rest of this page is about the model with nothing observed."));
    }

    /// <summary>For a top with causes that only sometimes act, the diagnosis given that it has occurred; else nothing.</summary>
    public static string OfTop(Study study)
    {
        var hasChances = Folds.Parts(study.System.Structure).OfType<ChanceGate>().Any();
        if (!hasChances || study.Top.Outcome is not null || study.IsTested || study.Ranking.Count < 2)
            return "";

        try
        {
            var model = study.Model with { Tops = [study.Top], Times = study.Time is { } time ? [time] : [] };
            return Of(DiagnosisAnalysis.Of(model, new(), study.Options));
        }
        catch (IfrException refusal)
        {
            return Aside(study.Model.Worded($"The diagnosis is left out: {refusal.Message}"));
        }
    }

    private static string Headline(DiagnosisResult result, string circumstances)
    {
        static string Short(Result chance) => NumberText.Rounded(chance.Nominal, 3, chance.NominalComplement);
        return result.TopEvent is { } top
            ? $"The nominal chance of “{top.Name}” is {Short(top.After)} {circumstances}, and {Short(top.Before)} with nothing known."
            : $"This is a diagnosis {circumstances}.";
    }

    private static string Of(DiagnosisAnalysis diagnosis)
    {
        string Picture(DiagnosisResult result)
        {
            Drawing LaidOut(double room) =>
                DiagnosisPlot.Of(result.Causes, diagnosis.Request.Rows, new() { Width = (int)Math.Min(room, 640) });
            return result.Causes.Count == 0 ? "" : StructureSection.Drawn(LaidOut, "The causes before and after") + Aside(HowToRead);
        }

        string One(DiagnosisResult result) =>
            Section(
                $"What has probably failed, {ReadableDiagnosis.Circumstances(result, diagnosis.Model)}",
                [
                    Picture(result),
                    .. ReadableDiagnosis.Sections(result, diagnosis).Select(section => HtmlWriter.Write(section, section.Heading!)),
                ]);

        return string.Concat(diagnosis.Results.Select(One)) + List(diagnosis.Notes.Except(diagnosis.Model.Notes));
    }

    /// <summary>The observed events that the rest of the page does not show, with the inputs that only they have.</summary>
    private static string Observed(Model model)
    {
        var inTops = Observations.Without(model).Tops.SelectMany(top => Folds.Parts(top.Block.Structure)).Select(NameOf).ToHashSet();
        Structure[] outside = [.. Observations.Of(model).Select(seen => seen.Event).Where(part => !inTops.Contains(NameOf(part)))];
        var owners = outside.SelectMany(Folds.Parts).Select(NameOf).Except(inTops).ToHashSet();
        var inputs = model.Inputs.Where(input => owners.Contains(input.Owner));
        var rows = inputs.Select(input => new[] { $"{input.Owner}.{input.Quantity.Name}", input.Given });
        var table = new TextTable(["input", "as given"], rows);
        var drawings = StructureSection.WithKey([.. outside.Select(part => new Block(part))], model);
        return drawings + HtmlWriter.Write(table, "Inputs of the evidence");
    }

    private static string NameOf(Structure part) => part is Unit unit ? unit.Component.Name : part.ToString();
}
