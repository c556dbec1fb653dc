using IfrFunctional.Core.Approximate;
using IfrFunctional.Reports.Explanations;

namespace IfrFunctional.Reports.Claims;

/// <summary>The ways by which a published result may have been found.</summary>
internal static class KnownMethods
{
    // Among many pairings one would match a few digits by chance, and each takes as long as the result.
    private const int MostInputsPaired = 5;
    private const int FewestDigitsPaired = 5;

    private const string WhyComplement = "It is the chance of the opposite event, so ask for that measure.";
    private const string WhyEndsOnly = "That gives the range only where all inputs move the result the same way, and none turns it round.";

    /// <summary>Those that apply. Studies that report one value mostly take it from the triangle through their ends.</summary>
    public static IEnumerable<Method> Of(Subject subject, bool forOneValue)
    {
        Method[] all = [.. Comparison.MethodsOf(subject), RareEvents(subject), .. AllLowAllHigh(subject)];
        var methods = Array.FindAll(all, method => method.Value is not null);
        return forOneValue
            ? methods.Concat(methods.Where(method => method.Value!.MembershipCorners is null).SelectMany(ThroughItsEnds))
            : methods.Where(method => method.Value!.MembershipCorners is null);
    }

    /// <summary>Slips that only many printed digits can show.</summary>
    public static IEnumerable<Method> Slips(Subject subject, PrintedNumber printed)
    {
        if (subject.Kind.IsProbability)
            yield return new("1 minus the result", "complement", subject.Result.Value.Complement(), WhyComplement);

        var digits = printed.Groups.SelectMany(group => group).Sum(figure => figure.Digits);
        if (digits < FewestDigitsPaired || EndsOf(subject) is not { Names: { Length: <= MostInputsPaired } names } ends)
            yield break;

        // The last input is never crossed, since crossing all gives the same two points.
        for (var crossed = 1; crossed < 1 << names.Length >> 1; crossed++)
        {
            var pattern = crossed;
            bool IsCrossed(int input) => ((pattern >> input) & 1) == 1;
            string Listed(bool side) => string.Join(", ", names.Where((_, input) => IsCrossed(input) == side));
            yield return new(
                $"The low ends of {Listed(true)} with the high ends of {Listed(false)}",
                "crossed ends",
                new(ends.Of(IsCrossed)),
                "Those two points of the inputs' cuts are not the ones that give the least and the greatest result.");
        }
    }

    private static Method RareEvents(Subject subject) =>
        Comparison.OfChance(
            subject,
            "Rare events, gate by gate",
            "rare events",
            "It adds the chances under an OR gate, which counts twice the cases in which several events occur.",
            () => new(Approximations.RareEvents(subject.Block.Measured, subject.Result.Time, subject.Model.IsFaultTree).OrThrow()));

    private static IEnumerable<Method> AllLowAllHigh(Subject subject) =>
        EndsOf(subject) is { Names.Length: > 0 } ends
            ? [new("Taking all inputs low, and then all high", "ends only", new(ends.Of(_ => false)), WhyEndsOnly)]
            : [];

    private static PairedEnds? EndsOf(Subject subject) =>
        subject.Of(subject.NamedTop()).Number is Core.Parameters.Formula formula ? new(formula) : null;

    private static IEnumerable<Method> ThroughItsEnds(Method method) =>
        Approximations.Triangle(method.Value!.Number).OrNull() is { } triangle
            ? [method with { Name = $"{method.Name}, and then the triangle through the ends", Value = new(triangle) }]
            : [];
}
