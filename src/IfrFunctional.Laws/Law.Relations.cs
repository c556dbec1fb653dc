using System.Diagnostics.Contracts;
using System.Runtime.CompilerServices;
using IfrFunctional.Laws.Cases;

namespace IfrFunctional.Laws;

// In each of these the compiler fills in `what`, so that a failure quotes the law's own left side.
public sealed partial class Law
{
    /// <summary>Two numbers have the same cuts.</summary>
    [Pure]
    public static Relation Equal(
        FuzzyNumber left,
        FuzzyNumber right,
        Tolerance within,
        [CallerArgumentExpression(nameof(left))] string what = "") => OfCuts(left, right, what, within.Equal);

    /// <summary>Two cuts have the same ends.</summary>
    [Pure]
    public static Relation Equal(
        Cut left,
        Cut right,
        Tolerance within,
        [CallerArgumentExpression(nameof(left))] string what = "") => new(_ => within.Equal(what, left, right));

    /// <summary>A cut has these ends.</summary>
    [Pure]
    public static Relation Equal(
        Cut left,
        (double Lower, double Upper) right,
        Tolerance within,
        [CallerArgumentExpression(nameof(left))] string what = "") => new(_ => within.Equal(what, left, right.Lower, right.Upper));

    /// <summary>The same for chances, whose complements must agree too.</summary>
    [Pure]
    internal static Relation Equal(
        Cut left,
        (Chance Lower, Chance Upper) right,
        Tolerance within,
        [CallerArgumentExpression(nameof(left))] string what = "") => new(_ => within.Equal(what, left, right.Lower, right.Upper));

    /// <summary>Two values that are no numbers, such as verdicts or forms, are equal.</summary>
    [Pure]
    internal static Relation Same<T>(T left, T right, [CallerArgumentExpression(nameof(left))] string what = "") =>
        new(_ => Tolerance.Demand(EqualityComparer<T>.Default.Equals(left, right), $"{what} is {left}, not {right}"));

    /// <summary>Two values agree.</summary>
    [Pure]
    public static Relation Equal(
        double left,
        double right,
        Tolerance within,
        [CallerArgumentExpression(nameof(left))] string what = "") => new(_ => within.Equal(what, left, right));

    /// <summary>Each cut of one number lies in that of another.</summary>
    [Pure]
    public static Relation Inside(
        FuzzyNumber inner,
        FuzzyNumber outer,
        Tolerance within,
        [CallerArgumentExpression(nameof(inner))] string what = "") => OfCuts(inner, outer, what, within.Inside);

    /// <summary>One cut lies in another.</summary>
    [Pure]
    public static Relation Inside(
        Cut inner,
        Cut outer,
        Tolerance within,
        [CallerArgumentExpression(nameof(inner))] string what = "") => new(_ => within.Inside(what, inner, outer));

    /// <summary>A value lies in a cut.</summary>
    [Pure]
    public static Relation Inside(
        double value,
        Cut outer,
        Tolerance within,
        [CallerArgumentExpression(nameof(value))] string what = "") => new(_ => within.Holds(what, outer, value));

    /// <summary>The same for a chance, whose complement must lie in that of the cut.</summary>
    [Pure]
    internal static Relation Inside(
        Chance value,
        Cut outer,
        Tolerance within,
        [CallerArgumentExpression(nameof(value))] string what = "") => new(_ => within.Holds(what, outer, value));

    /// <summary>Neither end of a cut of one number is above that end of another's.</summary>
    [Pure]
    public static Relation AtMost(
        FuzzyNumber lesser,
        FuzzyNumber greater,
        Tolerance within,
        [CallerArgumentExpression(nameof(lesser))] string what = "") => OfCuts(lesser, greater, what, within.AtMost);

    /// <summary>One value is not above another.</summary>
    [Pure]
    public static Relation AtMost(
        double lesser,
        double greater,
        Tolerance within,
        [CallerArgumentExpression(nameof(lesser))] string what = "") => new(_ => within.AtMost(what, lesser, greater));

    /// <summary>All of some relations hold.</summary>
    [Pure]
    public static Relation All(IEnumerable<Relation> relations) =>
        new(depth =>
        {
            foreach (var relation in relations)
                relation.CheckAt(depth);
        });

    /// <summary>
    /// Skips the case unless the law's condition holds. Another is drawn in its place, and a law that skips more than
    /// about a third of its cases fails.
    /// </summary>
    public static void Assume([System.Diagnostics.CodeAnalysis.DoesNotReturnIf(false)] bool condition)
    {
        if (!condition)
            throw new SkippedException();
    }

    private static Relation OfCuts(
        FuzzyNumber left, FuzzyNumber right, string what, Action<string, Cut, Cut> compare) =>
        new(depth =>
        {
            var level = depth.InAll(left, right);
            compare($"{what} at {level}", left.At(level), right.At(level));
        });
}

/// <summary>Ends the check of a case that the law says nothing of. It never leaves the law.</summary>
internal sealed class SkippedException : Exception;
