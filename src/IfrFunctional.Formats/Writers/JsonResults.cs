using IfrFunctional.Formats.Writing;

namespace IfrFunctional.Formats.Writers;

/// <summary>Results as JSON.</summary>
internal static class JsonResults
{
    public static string Write(Analysis analysis) =>
        JsonWriter.Write(analysis.Model, NotesOf(analysis), json =>
        {
            json.RestsOn(analysis.Grounds);
            json.Records("results", analysis.Results, result => Entry(json, result));
        });

    // Why a result's cuts are empty stands beside its heights.
    private static string[] NotesOf(Analysis analysis)
    {
        var onHeights = analysis.Results.Select(result => result.WhyEmpty).OfType<string>().Select(analysis.Model.Worded).ToHashSet();
        return [.. analysis.Notes.Where(note => !onHeights.Contains(note))];
    }

    private static void Entry(JsonWriter json, Result result)
    {
        Subject(json, result);
        json.Flag("exact", result.IsExact);
        if (result.IsRigorous)
            json.Flag("rigorous", true);
        json.Number("delta", result.Value.Heights.Delta);
        json.Number("mu", result.Value.Heights.Mu);
        json.Number("nu", result.Value.Heights.Nu);
        if (result.WhyEmpty is not null)
            json.Text("whyEmpty", result.WhyEmpty);
        json.Shape(result);
        Claims(json, result);
        if (result.Shares.Count > 0)
            json.Records("shares", result.Shares, row => Share(json, row));
        if (result.Outputs.Count > 0)
            json.Records("outputs", result.Outputs, level => ProductionTables.Level(json, level));
        SummaryText.Write(json, result.Summary);
        if (result.Expected is { } mean)
            json.Record("expected", () => json.Pair(mean.Alpha, mean.Beta));
        else
            json.Null("expected");
    }

    private static void Subject(JsonWriter json, Result result)
    {
        json.Text("measure", result.MeasureName);
        json.Number("time", result.Time);
        if (result.IsMean)
            json.Flag("mean", true);
        json.Span(result);
        json.Text("top", result.Top);
        if (result.Set.Count > 0)
            json.Record("set", () => Settings(json, result.Set));
    }

    private static void Settings(JsonWriter json, IEnumerable<SweptValue> settings)
    {
        foreach (var setting in settings)
        {
            if (setting.Number is null)
                json.Text(setting.Name, setting.Text);
            else
                json.Number(setting.Name, setting.Number);
        }
    }

    private static void Claims(JsonWriter json, Result result)
    {
        void Claim(string key, double value, Exceedance chance)
        {
            json.Number(key, value);
            json.Credibility(chance);
        }

        json.Records("grades", result.Grades, row =>
        {
            json.Number("value", row.Value);
            json.Number("membership", row.Grade.Membership);
            json.Number("nonMembership", row.Grade.NonMembership);
            json.Number("hesitation", row.Grade.Hesitation);
        });
        json.Records("targets", result.Targets, row => Claim("value", row.Value, row.Exceedance));
        if (result.AtMost.Count > 0)
            json.Records("atMost", result.AtMost, row => Claim("value", row.Value, row.Credibility));
        if (result.Sil is not { } sil)
            return;

        json.Number("silCertain", sil.Certain);
        json.Number("silPossible", sil.Possible);
        ConstraintText.Write(json, sil);
        json.Records("sil", sil.Levels, row => Claim("level", row.Level, row.Credibility));
    }

    private static void Share(JsonWriter json, ShareRow row)
    {
        json.Text("subsystem", row.Subsystem);
        json.Number("nominal", row.Nominal);
        json.Number("share", row.Share);
    }
}
