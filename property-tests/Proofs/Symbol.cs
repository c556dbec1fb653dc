using System.Globalization;
using System.Numerics;

namespace IfrFunctional.PropertyTests.Proofs;

/// <summary>A real number as a term of SMT-LIB. Generic code that is run on it writes down the formula that it computes.</summary>
internal readonly record struct Symbol(string Term) : IReal<Symbol>, IMultiplicativeIdentity<Symbol, Symbol>, IComparisonOperators<Symbol, Symbol, bool>
{
    public static Symbol MultiplicativeIdentity => 1;

    public static implicit operator Symbol(double value) =>
        double.IsInteger(value) && value >= 0 ? new(value.ToString("F1", CultureInfo.InvariantCulture)) : throw NoPolynomial();

    public static Symbol operator -(Symbol x) => new($"(- {x.Term})");

    public static Symbol operator +(Symbol x, Symbol y) => new($"(+ {x.Term} {y.Term})");

    public static Symbol operator -(Symbol x, Symbol y) => new($"(- {x.Term} {y.Term})");

    public static Symbol operator *(Symbol x, Symbol y) => new($"(* {x.Term} {y.Term})");

    public static Symbol operator /(Symbol x, Symbol y) => new($"(/ {x.Term} {y.Term})");

    public static Truth operator <(Symbol x, Symbol y) => new($"(< {x.Term} {y.Term})");

    public static Truth operator >(Symbol x, Symbol y) => y < x;

    // Generic code that branches on a comparison is followed down both branches.
    static bool IComparisonOperators<Symbol, Symbol, bool>.operator <(Symbol x, Symbol y) => Branches.Decide(x < y);

    static bool IComparisonOperators<Symbol, Symbol, bool>.operator >(Symbol x, Symbol y) => Branches.Decide(x > y);

    static bool IComparisonOperators<Symbol, Symbol, bool>.operator <=(Symbol x, Symbol y) => !Branches.Decide(x > y);

    static bool IComparisonOperators<Symbol, Symbol, bool>.operator >=(Symbol x, Symbol y) => !Branches.Decide(x < y);

    static bool IEqualityOperators<Symbol, Symbol, bool>.operator ==(Symbol x, Symbol y) => Branches.Decide(x.Is(y));

    static bool IEqualityOperators<Symbol, Symbol, bool>.operator !=(Symbol x, Symbol y) => !Branches.Decide(x.Is(y));

    public static Symbol Of(Real value) => (double)value;

    public static Symbol Mean(Symbol xWeight, Symbol x, Symbol yWeight, Symbol y) => ((xWeight * x) + (yWeight * y)) / (xWeight + yWeight);

    public static Bounds RangeOf(Symbol x) => Bounds.Entire;

    public static Symbol Exp(Symbol x) => throw NoPolynomial();

    public static Symbol OneMinusExp(Symbol x) => throw NoPolynomial();

    public static Symbol Log(Symbol x) => throw NoPolynomial();

    public static Symbol Pow(Symbol x, Symbol exponent) => throw NoPolynomial();

    public static Symbol Apply(IFunction function, params ReadOnlySpan<Symbol> arguments) => throw NoPolynomial();

    public Truth Is(Symbol other) => new($"(= {Term} {other.Term})");

    private static NotSupportedException NoPolynomial() => new("Z3 decides only claims about polynomials.");
}

/// <summary>A statement about symbols.</summary>
internal readonly record struct Truth(string Term)
{
    public static Truth operator &(Truth x, Truth y) => new($"(and {x.Term} {y.Term})");

    public static Truth operator |(Truth x, Truth y) => new($"(or {x.Term} {y.Term})");

    public static Truth operator !(Truth x) => new($"(not {x.Term})");

    public static Truth InOrder(params Symbol[] values) => new($"(<= {string.Join(' ', values.Select(value => value.Term))})");

    public Truth Iff(Truth other) => new($"(= {Term} {other.Term})");
}
