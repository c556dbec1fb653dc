using static IfrFunctional.Formats.JsonLayout;

namespace IfrFunctional.Formats;

/// <summary>The member <c>restsOn</c> of a JSON document.</summary>
internal static class GroundsJson
{
    public static string Member(Grounds grounds)
    {
        var estimates = grounds.Estimates.Select(each =>
            $"{{\"name\": {Text(each.Input)}, {Members(("confidence", each.Confidence))}}}");
        string[] members =
        [
            $"\"condition\": {Text(grounds.Condition)}",
            Members(("confidence", grounds.Confidence)),
            $"\"estimates\": [{string.Join(", ", estimates)}]",
            $"\"deviates\": {(grounds.HasDeviatesAtMeans ? Text("mean") : Number(grounds.DeviateShare))}",
        ];
        return $"\"restsOn\": {{{string.Join(", ", members)}}}";
    }
}
