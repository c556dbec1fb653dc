using System.Numerics;
using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Numbers;

/// <summary>
/// The algebra of a typed-in number, over any kind of number. The library runs it on doubles and vector lanes;
/// the proofs run the same code on symbols. <c>power</c> raises to δ.
/// </summary>
internal static class CutFormulas
{
    /// <summary>How far an α-cut's ends have come from the feet to the shoulders: (α/μ̂)^δ.</summary>
    public static T AlphaShare<T>(T alpha, T mu, Func<T, T> power)
        where T : IDivisionOperators<T, T, T> => power(alpha / mu);

    /// <summary>How far a β-cut's ends have come from the shoulders to the feet: (β^δ − ν̂^δ)/(1 − ν̂^δ).</summary>
    public static T BetaShare<T>(T beta, T nu, Func<T, T> power)
        where T : ISubtractionOperators<T, T, T>, IDivisionOperators<T, T, T>, IMultiplicativeIdentity<T, T> =>
        (power(beta) - power(nu)) / (T.MultiplicativeIdentity - power(nu));

    /// <summary>The point a share of the way from one corner to another.</summary>
    public static T Along<T>(T from, T to, T share)
        where T : IAdditionOperators<T, T, T>, ISubtractionOperators<T, T, T>, IMultiplyOperators<T, T, T> =>
        from + ((to - from) * share);

    /// <summary>
    /// The way that each end of a cut takes: along a side of μ for an α-cut and of ν for a β-cut, from its foot or from
    /// its shoulder.
    /// </summary>
    public static (Way<T> Lower, Way<T> Upper) Ways<T>(
        bool isAlpha,
        (T, T, T, T) membership,
        (T, T, T, T) nonMembership,
        bool fromFoot)
    {
        var (a, b, c, d) = isAlpha ? membership : nonMembership;
        return fromFoot ? (new(a, b), new(d, c)) : (new(b, a), new(c, d));
    }

    /// <summary>How far a cut's ends have come from the feet, beside how far they are from the shoulders.</summary>
    public static WithComplement<T> ShareFromFoot<T>(bool isAlpha, T level, T mu, T nu, Func<T, T> power)
        where T : ISubtractionOperators<T, T, T>, IDivisionOperators<T, T, T>, IMultiplicativeIdentity<T, T>
    {
        var share = isAlpha ? AlphaShare(level, mu, power) : BetaShare(level, nu, power);
        var rest = T.MultiplicativeIdentity - share;
        return isAlpha ? new(share, rest) : new(rest, share);
    }

    /// <summary>The inverse of <see cref="Along"/>.</summary>
    public static T ShareAt<T>(T from, T to, T x)
        where T : ISubtractionOperators<T, T, T>, IDivisionOperators<T, T, T> => (x - from) / (to - from);

    /// <summary>Baloui Jamkhaneh's η = β^δ/(1 − α^δ).</summary>
    public static T Eta<T>(T alpha, T beta, Func<T, T> power)
        where T : ISubtractionOperators<T, T, T>, IDivisionOperators<T, T, T>, IMultiplicativeIdentity<T, T> =>
        power(beta) / (T.MultiplicativeIdentity - power(alpha));

    /// <summary>
    /// Baloui Jamkhaneh's k₁ = (b − a)/(b − a₁) and k₂ = (d − c)/(d₁ − c): a side's run, as a share of the outer
    /// side's.
    /// </summary>
    public static T SideRatio<T>(T shoulder, T foot, T outerFoot)
        where T : ISubtractionOperators<T, T, T>, IDivisionOperators<T, T, T> => ShareAt(shoulder, outerFoot, foot);
}

/// <summary>From one corner of a trapezoid to the next.</summary>
internal readonly record struct Way<T>(T From, T To);
