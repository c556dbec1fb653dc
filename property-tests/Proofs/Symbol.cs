using System.Globalization;
using System.Numerics;

namespace IfrFunctional.PropertyTests.Proofs;

/// <summary>A real number as a term of SMT-LIB. Generic code that is run on it writes down the formula that it computes.</summary>
internal readonly record struct Symbol(string Term) :
    IAdditionOperators<Symbol, Symbol, Symbol>,
    ISubtractionOperators<Symbol, Symbol, Symbol>,
    IMultiplyOperators<Symbol, Symbol, Symbol>,
    IDivisionOperators<Symbol, Symbol, Symbol>,
    IMultiplicativeIdentity<Symbol, Symbol>
{
    public static Symbol MultiplicativeIdentity => 1;

    public static implicit operator Symbol(int value) => new(value.ToString(CultureInfo.InvariantCulture) + ".0");

    public static Symbol operator +(Symbol x, Symbol y) => new($"(+ {x.Term} {y.Term})");

    public static Symbol operator -(Symbol x, Symbol y) => new($"(- {x.Term} {y.Term})");

    public static Symbol operator *(Symbol x, Symbol y) => new($"(* {x.Term} {y.Term})");

    public static Symbol operator /(Symbol x, Symbol y) => new($"(/ {x.Term} {y.Term})");

    public static Truth operator <(Symbol x, Symbol y) => new($"(< {x.Term} {y.Term})");

    public static Truth operator >(Symbol x, Symbol y) => y < x;

    public Truth Is(Symbol other) => new($"(= {Term} {other.Term})");
}

/// <summary>A statement about symbols.</summary>
internal readonly record struct Truth(string Term)
{
    public static Truth operator &(Truth x, Truth y) => new($"(and {x.Term} {y.Term})");

    public static Truth operator !(Truth x) => new($"(not {x.Term})");

    public static Truth InOrder(params Symbol[] values) => new($"(<= {string.Join(' ', values.Select(value => value.Term))})");

    public Truth Iff(Truth other) => new($"(= {Term} {other.Term})");
}
