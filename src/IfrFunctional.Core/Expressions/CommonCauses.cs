using MathNet.Numerics;

namespace IfrFunctional.Core.Expressions;

/// <summary>
/// The chance of one cause that fails exactly k given members of a common-cause group of n, from Q, the chance that one
/// member fails at all (NUREG/CR-5485).
/// </summary>
internal static class CommonCauses
{
    /// <summary>
    /// The beta-factor model: a member fails alone, or with the share β together with all the others.
    /// </summary>
    public static Expression BetaFactor(Expression total, Expression beta, bool isCommon, string? place = null)
    {
        var share = isCommon ? beta : Complement(beta, place);
        return Expression.Of("mul", place, total, share);
    }

    /// <summary>
    /// The multiple Greek letters ρ₂ … ρₙ, where ρₖ is the chance that a cause shared by k − 1 members is shared by k.
    /// </summary>
    public static Expression GreekLetters(
        Expression total,
        IReadOnlyList<Expression> letters,
        int n,
        int k,
        string? place = null)
    {
        ArgumentNullException.ThrowIfNull(letters);
        var spreadsThisFar = letters.Take(k - 1);
        var stopsHere = k <= letters.Count ? Complement(letters[k - 1], place) : Expression.Of(1);
        var ofThisSize = Expression.Of("mul", place, [total, .. spreadsThisFar, stopsHere]);
        return Expression.Of("div", place, ofThisSize, CausesOfAMember(n, k));
    }

    /// <summary>
    /// The alpha factors α₁ … αₙ, where αₖ is the share of all failure events that take k members.
    /// Tests are not staggered.
    /// </summary>
    public static Expression AlphaFactors(
        Expression total,
        IReadOnlyList<Expression> alphas,
        int n,
        int k,
        string? place = null)
    {
        ArgumentNullException.ThrowIfNull(alphas);
        Expression[] membersFailed =
        [
            .. alphas.Select((alpha, i) => Expression.Of("mul", place, Expression.Of(i + 1), alpha)),
        ];
        var share = Expression.Of("div", place, membersFailed[k - 1], Expression.Of("add", place, membersFailed));
        return Expression.Of("div", place, Expression.Of("mul", place, total, share), CausesOfAMember(n, k));
    }

    /// <summary>The phi factors φ₁ … φₙ, where φₖ·Q is the chance of each cause of k members.</summary>
    public static Expression PhiFactors(Expression total, IReadOnlyList<Expression> phis, int k, string? place = null)
    {
        ArgumentNullException.ThrowIfNull(phis);
        return Expression.Of("mul", place, total, phis[k - 1]);
    }

    private static Expression Complement(Expression share, string? place) =>
        Expression.Of("sub", place, Expression.Of(1), share);

    private static Expression CausesOfAMember(int n, int k) =>
        Expression.Of(Math.Round(SpecialFunctions.Binomial(n - 1, k - 1)));
}
