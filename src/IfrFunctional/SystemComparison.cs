using IfrFunctional.Core.Designs;

namespace IfrFunctional;

/// <summary>
/// Two systems side by side. Their bands may overlap though one always wins, and their difference shows it.
/// </summary>
public sealed class SystemComparison
{
    private readonly bool moreIsBetter;

    private SystemComparison(MeasurePair pair, bool moreIsBetter) =>
        (First, Second, Difference, this.moreIsBetter) = (
            new(pair.First),
            new(pair.Second),
            new(pair.Difference),
            moreIsBetter);

    /// <summary>The measure of the first system.</summary>
    public FuzzyNumber First { get; }

    /// <summary>The measure of the second.</summary>
    public FuzzyNumber Second { get; }

    /// <summary>The first minus the second, where what they share has one value in both.</summary>
    public FuzzyNumber Difference { get; }

    /// <summary>
    /// Compares by a goal's measure.
    /// The two share each named parameter, and each value of a component that has the same name and that value in both.
    /// </summary>
    /// <exception cref="IfrException">One of them does not have the measure.</exception>
    public static SystemComparison Of(Block first, Block second, Goal goal, SolveOptions? options = null) =>
        new(
            Comparisons
                .Of(NotNull(first).Measured, NotNull(second).Measured, NotNull(goal).Objective, options)
                .OrThrow(),
            goal.Objective.MoreIsBetter);

    /// <summary>The possibility and the necessity that the first is at least as good as the second.</summary>
    public Exceedance FirstWins() => moreIsBetter ? Difference.AtLeast(0) : Difference.AtMost(0);

    /// <summary>The possibility and the necessity that the second is at least as good as the first.</summary>
    public Exceedance SecondWins() => moreIsBetter ? Difference.AtMost(0) : Difference.AtLeast(0);
}
