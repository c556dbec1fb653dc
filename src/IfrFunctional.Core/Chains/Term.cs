using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Chains;

/// <summary>The way in which an input x enters a <see cref="Term"/>.</summary>
internal enum FactorForm
{
    /// <summary>x, as a rate or a coverage does.</summary>
    Itself,

    /// <summary>1 − x, as the share of the failures that a test misses does.</summary>
    Complement,

    /// <summary>1/x, as a mean time does.</summary>
    Reciprocal,
}

/// <summary>One input of a chain, by its place among them, in one form and raised to a power.</summary>
internal readonly record struct Factor(int Input, FactorForm Form, int Power = 1)
{
    public T At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : INonNegative<T>
    {
        var input = inputs[Input];
        var value = Form switch
        {
            FactorForm.Itself => input.Value,
            FactorForm.Complement => input.Complement,
            _ => 1 / input.Value,
        };
        return Power == 1 ? value : T.Pow(value, Power);
    }
}

/// <summary>A rate or a chance in a chain: a constant times some of the chain's inputs.</summary>
internal sealed record Term(double Constant, ImmutableArray<Factor> Factors)
{
    public static Term One { get; } = new(1, []);

    public static Term Zero { get; } = new(0, []);

    public bool IsZero => Constant == 0;

    public static Term operator *(double constant, Term term) => term with { Constant = constant * term.Constant };

    public static Term operator *(Term one, Term other) =>
        ReferenceEquals(other, One) ? one
        : ReferenceEquals(one, One) ? other
        : new(one.Constant * other.Constant, [.. one.Factors, .. other.Factors]);

    public bool Equals(Term? other) => Constant == other?.Constant && Factors.SequenceEqual(other.Factors);

    public override int GetHashCode() => Factors.Aggregate(Constant.GetHashCode(), HashCode.Combine);

    public static Term Of(int input, FactorForm form = FactorForm.Itself) => new(1, [new(input, form)]);

    public Term ToThe(int power) =>
        power == 0
            ? One
            : new(
                Math.Pow(Constant, power),
                [.. Factors.Select(factor => factor with { Power = factor.Power * power })]);

    /// <summary>The same product in a chain that has so many other inputs before these.</summary>
    public Term After(int inputs) =>
        this with
        {
            Factors = [.. Factors.Select(factor => factor with { Input = inputs + factor.Input })],
        };

    public T At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : INonNegative<T>
    {
        T value = Constant;
        foreach (var factor in Factors)
            value *= factor.At(inputs);
        return value;
    }
}

/// <summary>
/// A chance beside 1 minus it.
/// One that is exactly 0 or 1 is a constant, so that no chain gets states that it cannot reach.
/// </summary>
internal sealed record Share(Term Yes, Term No)
{
    public static Share All { get; } = new(Term.One, Term.Zero);

    public static Share None { get; } = new(Term.Zero, Term.One);

    public Share Opposite => new(No, Yes);

    /// <param name="input">Its place among the inputs.</param>
    /// <param name="range">All values that it can take.</param>
    public static Share Of(int input, Cut range)
    {
        if (range.Upper == 0)
            return None;
        return range.Low.Complement == 0 ? All : new(Term.Of(input), Term.Of(input, FactorForm.Complement));
    }
}
