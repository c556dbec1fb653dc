using IfrFunctional.Laws.Oracles;

namespace IfrFunctional.Laws;

/// <summary>
/// The chance of working beside the chance of having failed, so that neither is found by subtraction.
/// </summary>
internal readonly record struct Chance(double Works, double Fails)
{
    public Chance Swapped => new(Fails, Works);

    public static Chance Lower(Cut cut) => new(cut.Lower, cut.Complement().Upper);

    public static Chance Upper(Cut cut) => new(cut.Upper, cut.Complement().Lower);

    /// <summary>
    /// exp(−H). Kahan's quotient cancels the rounding of the exponential; Math.NET's Expm1 is off by 1e-8 near 0.01.
    /// </summary>
    public static Chance Survives(double hazard) =>
        Math.Exp(-hazard) is var works && works == 1
            ? new(1, hazard)
            : new(works, hazard > 1 ? 1 - works : (1 - works) * hazard / -Math.Log(works));

    /// <summary>Both of two independent things work.</summary>
    public static Chance Both(Chance x, Chance y) => new(x.Works * y.Works, x.Fails + (x.Works * y.Fails));

    public static Chance Any(Chance x, Chance y) => Both(x.Swapped, y.Swapped).Swapped;

    /// <summary>The point a share of the way through a cut.</summary>
    public static Chance Within(Cut cut, double share) =>
        new(
            Textbook.Mix(cut.Lower, cut.Upper, share),
            Textbook.Mix(cut.Complement().Upper, cut.Complement().Lower, share));
}
