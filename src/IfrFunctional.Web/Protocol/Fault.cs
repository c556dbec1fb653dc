namespace IfrFunctional.Web.Protocol;

/// <summary>A problem in the page's words, with the fields that would mend it.</summary>
internal sealed record Fault(string Message, string? Place, string[] Remedies)
{
    public static Fault Of(Problem problem) =>
        new(
            Wording.Of(problem.Message),
            problem.Place is { } place ? Wording.Of(place) : null,
            [.. Remedy.In($"{problem.Place} {problem.Message}").Select(remedy => remedy.Name).Distinct()]);
}
