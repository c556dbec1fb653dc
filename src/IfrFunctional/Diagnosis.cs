using IfrFunctional.Core;
using IfrFunctional.Core.Analysis.Evidence;

namespace IfrFunctional;

/// <summary>One unit's chance of having failed, before some evidence and after it.</summary>
/// <param name="Name">The unit's name.</param>
/// <param name="Before">Its chance with nothing known.</param>
/// <param name="After">Its chance given the evidence.</param>
/// <param name="MoreProbableThan">
/// The causes that it is more probable than given the evidence, for every value in the outer supports of the inputs.
/// </param>
public sealed record Cause(string Name, FuzzyNumber Before, FuzzyNumber After, IReadOnlyList<string> MoreProbableThan)
{
    /// <summary>The causes that it is more probable than, the most probable of them first.</summary>
    public IReadOnlyList<string> MoreProbableThan { get; } = ValueList.Of(MoreProbableThan);
}

/// <summary>What has probably failed, from <see cref="Block.Diagnose"/>.</summary>
/// <param name="Causes">The units, by falling nominal chance given the evidence.</param>
/// <param name="InspectNext">
/// Of the causes that the evidence has made more probable but not certain, the most probable. After it come the others
/// that it is not proved more probable than. There are none where the evidence points to no such cause.
/// </param>
/// <param name="OpenPairs">How many pairs of causes a budget has left undecided. No order is claimed for them.</param>
public sealed record Diagnosis(IReadOnlyList<Cause> Causes, IReadOnlyList<string> InspectNext, long OpenPairs)
{
    /// <summary>The units, by falling nominal chance given the evidence.</summary>
    public IReadOnlyList<Cause> Causes { get; } = ValueList.Of(Causes);

    /// <summary>The cause to inspect next, and then those that could take its place for other values of the inputs.</summary>
    public IReadOnlyList<string> InspectNext { get; } = ValueList.Of(InspectNext);

    internal static Diagnosis Of(CauseRanking ranking)
    {
        var causes = ranking.Causes.Select(cause => new Cause(cause.Name, new(cause.Before), new(cause.After), cause.MoreProbableThan));
        var suspects = ranking.Causes.Where(cause => cause.IsSuspect).ToArray();
        var beaten = suspects.Take(1).SelectMany(first => first.MoreProbableThan);
        return new([.. causes], [.. suspects.Select(cause => cause.Name).Except(beaten)], ranking.OpenPairs);
    }
}
