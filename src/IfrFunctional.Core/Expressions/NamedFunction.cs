using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Expressions;

/// <summary>An operation of the Open-PSA format that numbers do not have already. It is written as a call.</summary>
internal abstract record NamedFunction : IOperation
{
    public string Name { get; init; } = "";

    /// <summary>What a greater value of each argument does.</summary>
    public ImmutableArray<Effect> ArgumentEffects { get; init; } = [];

    public Precedence Precedence => Precedence.Atom;

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T> => Complements.Of(Of<T>(Complements.Values(inputs)));

    public Effect EffectOf(int input) => ArgumentEffects[input];

    public string Print(Func<int, Precedence, string> operand) => FormulaText.Call(Name, ArgumentEffects.Length, operand);

    public virtual bool Equals(NamedFunction? other) =>
        other?.EqualityContract == EqualityContract && Name == other.Name && ArgumentEffects.SequenceEqual(other.ArgumentEffects);

    public override int GetHashCode() => StringComparer.Ordinal.GetHashCode(Name);

    protected abstract T Of<T>(T[] x)
        where T : IReal<T>;
}

/// <summary>A function whose arguments must all be crisp, such as a comparison.</summary>
internal sealed record CrispFunction(Func<double[], double> Value) : NamedFunction
{
    protected override T Of<T>(T[] x) => Value(Array.ConvertAll(x, Crisp.Of));
}

internal sealed record SquareRoot : NamedFunction
{
    protected override T Of<T>(T[] x) => T.Pow(x[0], 0.5);
}

internal sealed record CommonLogarithm : NamedFunction
{
    // ln x / ln 10 would miss the whole numbers.
    private static readonly Curve Function = new(Math.Log10, x => 1 / (x * Math.Log(10)));

    protected override T Of<T>(T[] x) => T.Apply(Function, T.Within(x[0], Bounds.NotNegative));
}

internal sealed record Least : NamedFunction
{
    protected override T Of<T>(T[] x) => x.Aggregate((a, b) => -T.Apply(Greater.OfTwo, -a, -b));
}

internal sealed record Average : NamedFunction
{
    protected override T Of<T>(T[] x) => x.Aggregate((a, b) => a + b) / x.Length;
}

/// <summary>Its arguments are pairs of a condition and a value, and then a default.</summary>
internal sealed record Choice : NamedFunction
{
    public static bool IsCondition(int argument, int count) => argument % 2 == 0 && argument < count - 1;

    /// <summary>The place of the value after the first condition that holds, or else of the default.</summary>
    public static int Chosen(int count, Func<int, bool> holds)
    {
        for (var condition = 0; condition + 1 < count; condition += 2)
        {
            if (holds(condition))
                return condition + 1;
        }

        return count - 1;
    }

    protected override T Of<T>(T[] x) => x[Chosen(x.Length, condition => Crisp.Of(x[condition]) != 0)];
}

/// <summary>The value of an argument that is known to be crisp.</summary>
internal static class Crisp
{
    public static double Of<T>(T x)
        where T : IReal<T> => (double)T.RangeOf(x).Low;
}
