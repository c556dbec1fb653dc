using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Expressions;

/// <summary>A function that is written once for every arithmetic, so that its arguments may be fuzzy.</summary>
internal interface IFuzzyFunction
{
    T At<T>(T[] x)
        where T : IReal<T>;
}

/// <summary>The value of an argument that is known to be crisp.</summary>
internal static class Crisp
{
    public static double Of<T>(T x)
        where T : IReal<T> => (double)T.RangeOf(x).Low;
}

/// <summary>
/// An operator of an <see cref="Expression"/>: arithmetic, a comparison, a failure model or a random deviate.
/// </summary>
public sealed class Operator
{
    internal const int Many = int.MaxValue;

    internal Operator(int least, int most, Func<double[], double> compute) =>
        (LeastArguments, MostArguments, Compute) = (least, most, compute);

    /// <summary>Its name in the Open-PSA format, such as <c>mul</c> or <c>periodic-test</c>.</summary>
    public string Name { get; internal set; } = "";

    /// <summary>The fewest arguments that it takes.</summary>
    public int LeastArguments { get; }

    /// <summary>The most arguments that it takes.</summary>
    public int MostArguments { get; }

    /// <summary>True for a random deviate, which counts as its mean.</summary>
    public bool IsDeviate => Quantile is not null;

    /// <summary>True for a failure model, whose last argument is the time.</summary>
    public bool IsFailureModel { get; internal init; }

    /// <summary>The names of a failure model's or a deviate's arguments, in order.</summary>
    public IReadOnlyList<string> ArgumentNames => [.. Arguments.Select(argument => argument.Name)];

    internal Func<double[], double> Compute { get; }

    internal Argument[] Arguments { get; init; } = [];

    /// <summary>Null where the arguments must all be crisp.</summary>
    internal IFuzzyFunction? Function { get; init; }

    /// <summary>
    /// From the arguments and a probability, the value that the deviate stays below with that probability.
    /// </summary>
    internal Func<double[], double, double>? Quantile { get; init; }

    /// <summary>
    /// True for pairs of a condition and a value, then a default, of which only the chosen one must be sound.
    /// </summary>
    internal bool IsChoice => Name is "ite" or "switch";

    /// <summary>The operator of this name, in its form for so many arguments; null if there is none.</summary>
    public static Operator? Named(string name, int arguments)
    {
        var found = Operators.For(name) ?? FailureModels.For(name, arguments) ?? Deviates.For(name, arguments);
        found?.Name = name;
        return found;
    }

    /// <summary>Its name in angle brackets.</summary>
    public override string ToString() => $"<{Name}>";

    internal static double InDoubles(IFuzzyFunction operation, double[] x) =>
        (double)operation.At(Array.ConvertAll(x, value => (Real)value));
}
