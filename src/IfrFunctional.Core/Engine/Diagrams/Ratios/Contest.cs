namespace IfrFunctional.Core.Engine.Diagrams.Ratios;

/// <summary>
/// Two states of a system that has failed, whose chances are compared. In the first a unit has failed and its rival
/// works, and in the second it is the other way round. With no rival, the first's share is the unit's posterior.
/// </summary>
internal readonly record struct Contest(int Unit, int? Rival = null)
{
    public int[] Units => Rival is { } rival ? [Unit, rival] : [Unit];

    /// <summary>Whether one of its units works in the first state, or in the second.</summary>
    public bool Works(int unit, bool inFirst) => (unit == Unit) != inFirst;
}

/// <summary>The chances of a contest's two states, or any multiple of both.</summary>
internal readonly record struct Odds(double For, double Against)
{
    public Odds Swapped => new(Against, For);

    /// <summary>False where neither state can happen.</summary>
    public bool IsDefined => For + Against > 0;

    /// <summary>The same odds as two shares of 1.</summary>
    public Odds Normalized => new(For / (For + Against), Against / (For + Against));

    /// <summary>Above 0 where these odds are the greater. It is linear in them, which their ratio is not.</summary>
    public double LeadOver(Odds other) => (For * other.Against) - (Against * other.For);
}
