using IfrFunctional.Core.Engine.Numerics.Rounding;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using LanguageExt;

namespace IfrFunctional.Core.Rigour;

/// <summary>Numbers as plain reals.</summary>
internal static class Reals
{
    /// <summary>
    /// The nominal value as a typed-in real. For a formula of reals it remembers how far rounding can have moved it,
    /// so that rigorous bounds hold for the formula itself. For any other number they are refused.
    /// It also remembers the crisp named parameters in it, so that a spread widens each of them once.
    /// </summary>
    public static Validation<Problem, Trapezoidal> Nominal(Number number)
    {
        if (number is Formula { Function: Naming, Operands: [Trapezoidal { IsPoint: true, IsPlainSet: true } typed] })
            return typed with { Derivation = typed.Derivation with { Origin = number } };

        var value = Cuts.Nominal(number);
        var point = new Trapezoid(value, value, value, value);
        var origin = number.IsPlainSet && Cuts.OuterSupport(number).IsPoint ? number : null;
        return Trapezoidal.Create(point, point).Derived(DerivationOf(number, value) with { Origin = origin });
    }

    private static Derivation DerivationOf(Number number, double value)
    {
        if (Obstacles.Of([number]) is { } obstacle)
            return new(Obstacle: obstacle);
        if (!Cuts.OuterSupport(number).IsPoint)
            return new(Obstacle: "the nominal value of an uncertain number");

        var cut = Rigorous.OuterSupport(number);
        var error = (cut.Lower.Value.Hull(cut.Upper.Value) - Outward.Read(value)).Magnitude;
        return double.IsFinite(error)
            ? new(Directed.QuotientUp(error, Outward.ReadingError))
            : new(Obstacle: "a formula that rounding leaves open");
    }
}
