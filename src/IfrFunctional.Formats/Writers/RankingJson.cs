using static IfrFunctional.Formats.JsonLayout;

namespace IfrFunctional.Formats;

/// <summary>Rankings as JSON, with every unit.</summary>
internal static class RankingJson
{
    public static string Write(Model model, Ranking[] rankings) =>
        Document(
            model,
            Ranking.Notes(model, rankings),
            rankings.Select(ranking =>
                Entry(
                    $"\"top\": {Text(ranking.Top)}",
                    Members(("time", ranking.Time)),
                    $"\"measure\": {Text(ranking.Measure.Kind().Name)}",
                    Members([.. Given(ranking.Query), .. Values(ranking)]),
                    $"\"units\": {(ranking.Units is null ? "null" : List(ranking.Units.Select(unit => Unit(unit, ranking))))}",
                    ranking.Elasticities.Count > 0 ? $"\"elasticities\": {List(ranking.Elasticities.Select(Input))}" : null,
                    ranking.Limiter is { } limiter ? $"\"limiter\": {Limiting(limiter)}" : null,
                    $"\"widthLevel\": {Object((ranking.WidthLevel.IsAlpha ? "alpha" : "beta", ranking.WidthLevel.Value))}",
                    $"\"widthShares\": {List(ranking.Widths.Where(share => !share.IsParameter).Select(Width))}",
                    ranking.Widths.Where(share => share.IsParameter).ToArray() is [_, ..] named
                        ? $"\"parameterShares\": {List(named.Select(Width))}"
                        : null,
                    $"\"cutSets\": {(ranking.CutSets is null ? "null" : List(ranking.CutSets.Select(Set)))}")));

    private static IEnumerable<(string, double?)> Given(Query query) =>
        new (string Key, double? Value)[]
        {
            ("from", query.Window?.From),
            ("to", query.Window?.To),
            ("at", query.EndOfLife),
            ("age", query.Age),
        }.Where(member => member.Value is not null);

    /// <summary>Q has the key of the units' own chances too, whichever chance of being down it is.</summary>
    private static IEnumerable<(string, double?)> Values(Ranking ranking)
    {
        var isChance = ranking.Units is not null && ranking.Measure is Measure.Pfd or Measure.Unavailability;
        string[] keys = [ranking.Measure.Kind().Name, .. isChance ? ["unreliability"] : Array.Empty<string>()];
        return keys.Select(key => (key, (double?)ranking.Nominal));
    }

    private static string Input(Elasticity input) =>
        $"{{\"name\": {Text(input.Input)}, {Members(("nominal", input.Nominal), ("elasticity", input.Value))}}}";

    private static string Limiting(Limiter limiter) =>
        $"{{\"name\": {Text(limiter.Component)}, {Members(("share", limiter.Share))}, \"ifNominal\": {{{Range(limiter.IfNominal)}, {Exact(limiter.IfNominal.IsExact)}}}}}";

    private static string Unit(Importance unit, Ranking ranking)
    {
        var range = ranking.BirnbaumRanges.TryGetValue(unit.Unit, out var cut)
            ? $", \"birnbaumRange\": {{{Range(cut)}, {Exact(cut.IsExact)}}}"
            : "";
        var measures = RankingTables
            .Keys.Zip(RankingTables.Measures(unit), (key, value) => (key, (double?)value))
            .Append((RankingTables.FussellVeselyKey, unit.FussellVesely));
        return $"{{\"name\": {Text(unit.Unit)}, {Members([.. measures])}{range}}}";
    }

    private static string Width(WidthShare share) =>
        $"{{\"name\": {Text(share.Component)}, {Members(("reduction", share.Reduction), ("share", share.Share))}, {Exact(share.IsExact)}}}";

    private static string Set(MinimalCutSet set) =>
        $"{{{Members(("probability", set.Probability))}, \"units\": [{string.Join(", ", set.Units.Select(Text))}]}}";
}
