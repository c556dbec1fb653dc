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
                    ranking.IsOverMission ? $"\"measure\": \"pfd\", {Members(("pfd", ranking.Failed))}" : null,
                    Members((ranking.SumMeasure?.Kind().Name ?? "unreliability", ranking.Failed)),
                    $"\"units\": {List(ranking.Units.Select(unit => Unit(unit, ranking)))}",
                    $"\"widthLevel\": {Object((ranking.WidthLevel.IsAlpha ? "alpha" : "beta", ranking.WidthLevel.Value))}",
                    $"\"widthShares\": {List(ranking.Widths.Where(share => !share.IsParameter).Select(Width))}",
                    ranking.Widths.Where(share => share.IsParameter).ToArray() is [_, ..] named
                        ? $"\"parameterShares\": {List(named.Select(Width))}"
                        : null,
                    $"\"cutSets\": {(ranking.CutSets is null ? "null" : List(ranking.CutSets.Select(Set)))}")));

    private static string Unit(Importance unit, Ranking ranking)
    {
        var range = ranking.BirnbaumRanges.TryGetValue(unit.Unit, out var cut)
            ? $", \"birnbaumRange\": {{{Range(cut)}, {Exact(cut.IsExact)}}}"
            : "";
        var measures = RankingTables
            .Keys.Zip(RankingTables.Measures(unit), (key, value) => (key, (double?)value))
            .Append((RankingTables.FussellVeselyKey, unit.TextbookFussellVesely));
        return $"{{\"name\": {Text(unit.Unit)}, {Members([.. measures])}{range}}}";
    }

    private static string Width(WidthShare share) =>
        $"{{\"name\": {Text(share.Component)}, {Members(("reduction", share.Reduction), ("share", share.Share))}, {Exact(share.IsExact)}}}";

    private static string Set(MinimalCutSet set) =>
        $"{{{Members(("probability", set.Probability))}, \"units\": [{string.Join(", ", set.Units.Select(Text))}]}}";
}
