using IfrFunctional.Formats.Solving;
using IfrFunctional.Formats.Writing;

namespace IfrFunctional.Formats.Writers;

/// <summary>Rankings as JSON, with every unit.</summary>
internal static class RankingJson
{
    public static string Write(Model model, Ranking[] rankings) =>
        JsonWriter.Write(model, Ranking.Notes(model, rankings), json =>
            json.Records("results", rankings, ranking => Entry(json, ranking)));

    private static void Entry(JsonWriter json, Ranking ranking)
    {
        Subject(json, ranking);
        json.Records("units", ranking.Units, unit => Unit(json, unit, ranking));
        if (ranking.Members.Count > 0)
            json.Records("members", ranking.Members, unit => Member(json, unit, ranking));
        if (ranking.Losses.Count > 0)
            json.Records("losses", ranking.Losses, loss => ProductionTables.Loss(json, loss));
        if (ranking.Elasticities.Count > 0)
            json.Records("elasticities", ranking.Elasticities, input => Input(json, input));
        if (ranking.Limiter is { } limiter)
            json.Record("limiter", () => Limiting(json, limiter));

        var level = ranking.WidthLevel;
        json.Record("widthLevel", () => json.Number(level.IsAlpha ? "alpha" : "beta", level.Value));
        json.Records("widthShares", ranking.Widths.Where(share => !share.IsParameter), share => Width(json, share));
        if (ranking.Widths.Where(share => share.IsParameter).ToArray() is [_, ..] named)
            json.Records("parameterShares", named, share => Width(json, share));
        json.Records("cutSets", ranking.CutSets, set =>
        {
            json.Number("probability", set.Probability);
            json.Texts("units", set.Units);
        });
    }

    private static void Subject(JsonWriter json, Ranking ranking)
    {
        var (measure, query) = (ranking.Measure.Kind().Name, ranking.Query);
        json.Text("top", ranking.Top);
        json.Number("time", ranking.Time);
        json.Text("measure", measure);
        json.NumberIfAny("from", query.Window?.From);
        json.NumberIfAny("to", query.Window?.To);
        json.NumberIfAny("at", query.EndOfLife);
        json.NumberIfAny("age", query.Age);
        json.Number(measure, ranking.Nominal);

        // Q has the key of the units' own chances too, whichever chance of being down it is.
        if (ranking.Units is not null && ranking.Measure is Measure.Pfd or Measure.Unavailability)
            json.Number("unreliability", ranking.Nominal);
    }

    private static void Member(JsonWriter json, MemberImportance unit, Ranking ranking)
    {
        json.Text("name", unit.Unit);
        json.Number("ifPerfect", unit.IfPerfect);
        json.Number("change", unit.Change);
        if (ranking.MemberRanges.TryGetValue(unit.Unit, out var cut))
            MarkedRange(json, "ifPerfectRange", cut);
    }

    private static void Input(JsonWriter json, Elasticity input)
    {
        json.Text("name", input.Input);
        json.Number("nominal", input.Nominal);
        json.Number("elasticity", input.Value);
    }

    private static void Limiting(JsonWriter json, Limiter limiter)
    {
        json.Text("name", limiter.Component);
        json.Number("share", limiter.Share);
        MarkedRange(json, "ifNominal", limiter.IfNominal);
    }

    private static void Unit(JsonWriter json, Importance unit, Ranking ranking)
    {
        json.Text("name", unit.Unit);
        foreach (var (key, value) in RankingTables.Keys.Zip(RankingTables.Measures(unit)))
            json.Number(key, value);
        json.Number(RankingTables.FussellVeselyKey, unit.FussellVesely);
        if (ranking.BirnbaumRanges.TryGetValue(unit.Unit, out var cut))
            MarkedRange(json, "birnbaumRange", cut);
    }

    private static void MarkedRange(JsonWriter json, string key, Cut cut) =>
        json.Record(key, () =>
        {
            json.Range(cut);
            json.Flag("exact", cut.IsExact);
        });

    private static void Width(JsonWriter json, WidthShare share)
    {
        json.Text("name", share.Component);
        json.Number("reduction", share.Reduction);
        json.Number("share", share.Share);
        json.Flag("exact", share.IsExact);
    }
}
