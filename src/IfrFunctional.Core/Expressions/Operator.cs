using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Expressions;

/// <summary>
/// An operator of an <see cref="Expression"/>: arithmetic, a comparison, a failure model or a random deviate.
/// </summary>
internal sealed class Operator
{
    internal const int Many = int.MaxValue;

    private readonly Func<double[], double>? ofCrisp;
    private readonly IOperation? ofAny;

    /// <summary>An operator whose arguments must all be crisp.</summary>
    internal Operator(int least, int most, Func<double[], double> compute) =>
        (LeastArguments, MostArguments, ofCrisp) = (least, most, compute);

    /// <summary>An operator that takes fuzzy arguments too, as many as its operation does.</summary>
    internal Operator(int least, int most, IOperation operation) =>
        (LeastArguments, MostArguments, ofAny) = (least, most, operation);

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

    internal Argument[] Arguments { get; init; } = [];

    internal bool TakesFuzzy => ofAny is not null;

    /// <summary>Whether it has a value everywhere in the ranges of its arguments.</summary>
    internal Func<(double Lower, double Upper)[], bool>? IsDefinedOver { get; init; }

    /// <summary>Whether the result is never negative when no argument is.</summary>
    internal bool KeepsSign { get; init; }

    /// <summary>What a greater argument does where none is negative, if that says more than the operation does.</summary>
    internal Func<int, Effect>? EffectIfNoneIsNegative { get; init; }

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
        var found = Operators.For(name, arguments) ?? FailureModels.For(name, arguments) ?? Deviates.For(name, arguments);
        found?.Name = name;
        return found;
    }

    /// <summary>Its name in angle brackets.</summary>
    public override string ToString() => $"<{Name}>";

    /// <summary>The operator as one step of a formula.</summary>
    internal IOperation OperationOn(int count) =>
        ofAny ?? new CrispFunction(ofCrisp!) { Name = Name, ArgumentEffects = [.. Enumerable.Repeat(Effect.Unknown, count)] };

    /// <summary>Its value at crisp arguments; NaN where it has none.</summary>
    internal double Compute(double[] x)
    {
        if (ofAny is null)
            return ofCrisp!(x);

        var isDefined = IsDefinedOver?.Invoke(Array.ConvertAll(x, value => (value, value))) ?? true;
        return isDefined && (IsChoice || !Array.Exists(x, double.IsNaN))
            ? (double)ofAny.At<Real>(Array.ConvertAll(x, value => Complements.Of<Real>(value))).Value
            : double.NaN;
    }
}
