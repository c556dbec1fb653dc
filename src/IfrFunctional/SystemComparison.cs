using IfrFunctional.Core.Designs;
using IfrFunctional.Core.EventTrees;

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

    /// <summary>
    /// Compares two outcomes by their <see cref="Outcome.Frequency"/>, of which less is better.
    /// They also share the frequency of an initiating event that is the same in both.
    /// </summary>
    /// <param name="first">One outcome.</param>
    /// <param name="second">The other.</param>
    /// <param name="time">The time; null for the long run.</param>
    /// <param name="isInstant">True for the frequencies at that time itself, even behind a tested barrier.</param>
    /// <param name="options">The budgets.</param>
    public static SystemComparison Of(
        Outcome first,
        Outcome second,
        double? time = null,
        bool isInstant = false,
        SolveOptions? options = null)
    {
        var isMean = !isInstant && (NotNull(first).IsMean || NotNull(second).IsMean);
        CompiledOutcome Compiled(Outcome outcome) =>
            CompiledOutcome.Compile(NotNull(outcome).During(time, isMean, options).Scenarios, options).OrThrow();
        return new(Comparisons.Of(Compiled(first), Compiled(second), time, isInstant, options).OrThrow(), moreIsBetter: false);
    }

    /// <summary>The same comparison of two chances, by 1 minus each.</summary>
    public SystemComparison Complement() =>
        new(new(First.Complement().Number, Second.Complement().Number, (-Difference).Number), !moreIsBetter);

    /// <summary>The possibility and the necessity that the first is at least as good as the second.</summary>
    public Exceedance FirstWins() => moreIsBetter ? Difference.AtLeast(0) : Difference.AtMost(0);

    /// <summary>The possibility and the necessity that the second is at least as good as the first.</summary>
    public Exceedance SecondWins() => moreIsBetter ? Difference.AtMost(0) : Difference.AtLeast(0);
}
