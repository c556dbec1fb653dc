using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension.Operations;

namespace IfrFunctional.Core.Lifetimes.Written;

/// <summary>How fast a part x of a formula moves with the time.</summary>
/// <param name="Plain">x′.</param>
/// <param name="Relative">x′/x, found without a division where there is a rule for it, as for e^u.</param>
internal readonly record struct Slope<T>(T Plain, T Relative);

/// <summary>The rules of differentiation.</summary>
internal static class Slopes
{
    /// <summary>The slope of the whole, from the values of all parts.</summary>
    public static Slope<T> Of<T>(TimeFormula formula, T[] values)
        where T : IReal<T>
    {
        var slopes = new Slope<T>[values.Length];
        foreach (var part in formula.Parts)
            slopes[part.Place] = part.HasTime ? Of(part, values, slopes) : new(0, 0);
        return slopes[^1];
    }

    private static Slope<T> Of<T>(Part part, T[] values, Slope<T>[] slopes)
        where T : IReal<T>
    {
        var value = values[part.Place];
        Slope<T> Plainly(T slope) => new(slope, slope / value);
        if (part.IsTime)
            return Plainly(1);

        var (x, dx) = (values[part.Operands[0]], slopes[part.Operands[0]]);
        var (y, dy) = (values[part.Operands[^1]], slopes[part.Operands[^1]]);
        return part.Operation switch
        {
            WeightedSum { Weights: [var weight] } => new(weight * dx.Plain, dx.Relative),
            WeightedSum sum => Plainly(Total(sum, part.Operands, slopes)),
            OneMinus => Plainly(-dx.Plain),
            Product => new((dx.Plain * y) + (x * dy.Plain), dx.Relative + dy.Relative),
            Quotient => new((dx.Plain - (value * dy.Plain)) / y, dx.Relative - dy.Relative),
            Exponential => new(value * dx.Plain, dx.Plain),
            Logarithm => Plainly(dx.Relative),
            Power => OfPower(value, x, dx, y, dy),
            _ => OfChoice(part, values, slopes),
        };
    }

    private static T Total<T>(WeightedSum sum, int[] terms, Slope<T>[] slopes)
        where T : IReal<T>
    {
        T total = 0;
        for (var i = 0; i < terms.Length; i++)
            total += sum.Weights[i] * slopes[terms[i]].Plain;
        return total;
    }

    /// <summary>(x^y)′ = y·x^(y − 1)·x′ + x^y·ln x·y′.</summary>
    private static Slope<T> OfPower<T>(T power, T x, Slope<T> dx, T y, Slope<T> dy)
        where T : IReal<T>
    {
        var throughExponent = T.RangeOf(dy.Plain).IsZero ? 0 : T.Log(x) * dy.Plain;
        var throughBase = y * T.Pow(x, y - 1) * dx.Plain;
        return new(throughBase + (power * throughExponent), (y * dx.Relative) + throughExponent);
    }

    private static Slope<T> OfChoice<T>(Part choice, T[] values, Slope<T>[] slopes)
        where T : IReal<T>
    {
        if (TimeFormula.Chosen(choice, values) is { } chosen)
            return slopes[chosen];

        // At the corner itself, the operand counts that is chosen just after it.
        var (x, y) = (choice.Operands[0], choice.Operands[1]);
        var gap = values[x] - values[y];
        if (T.IsNumber(gap))
            return slopes[TimeFormula.Chosen(choice, Array.ConvertAll(slopes, slope => slope.Plain)) ?? x];
        return new(
            T.Apply(Either.OfTwo, gap, slopes[x].Plain, slopes[y].Plain),
            T.Apply(Either.OfTwo, gap, slopes[x].Relative, slopes[y].Relative));
    }

    /// <summary>The second argument or the third, over a box in which the first has either sign.</summary>
    private sealed class Either : IFunction
    {
        public static Either OfTwo { get; } = new();

        public Real At(ReadOnlySpan<Real> point) => point[1];

        public Bounds Over(ReadOnlySpan<Bounds> box) => box[1].With(box[2].Low).With(box[2].High);

        public Bounds SlopeOver(ReadOnlySpan<Bounds> box, int argument) => argument == 0 ? Bounds.Entire : Bounds.ZeroToOne;
    }
}
