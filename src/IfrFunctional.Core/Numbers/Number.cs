using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Json;

namespace IfrFunctional.Core.Numbers;

/// <summary>
/// A generalized intuitionistic fuzzy number: its heights and a function from levels to cuts.
/// It is either typed in, as a <see cref="Trapezoidal"/>, or computed from other numbers.
/// </summary>
[JsonConverter(typeof(NumberJsonConverter))]
public abstract record Number : IFormattable
{
    private protected Number(Heights heights) => Heights = heights;

    /// <summary>μ̂, ν̂ and δ.</summary>
    public Heights Heights { get; }

    /// <summary>A real or an interval at full height, whose cuts are the same whatever δ is.</summary>
    internal abstract bool IsPlainSet { get; }

    /// <summary>The text that a computed number was made from, if it has one.</summary>
    internal virtual string? Written => null;

    /// <summary>
    /// The notation of a typed-in number, which parses back; a summary of a computed one, which does not.
    /// </summary>
    public sealed override string ToString() => Written ?? Notation.Print(this);

    /// <summary>
    /// The same, with each value in a format of <see cref="double"/>, such as <c>F3</c>, and a point in every culture.
    /// </summary>
    public string ToString(string? format, IFormatProvider? formatProvider = null) =>
        string.IsNullOrEmpty(format) ? ToString() : Notation.Print(this, format);
}

/// <summary>A function of other numbers, evaluated when its cuts are asked for.</summary>
internal record Computed : Number
{
    public Computed(ImmutableArray<Number> inputs, Func<InputCuts, CutTable> rule)
        : this(HeightsOf(inputs), inputs.All(input => input.IsPlainSet), inputs, rule) { }

    public Computed(Heights heights, bool isPlainSet, ImmutableArray<Number> inputs, Func<InputCuts, CutTable> rule)
        : base(heights)
    {
        IsPlainSet = isPlainSet;
        ComputedInputs = inputs.Any(input => input is Computed) ? [.. inputs.OfType<Computed>()] : [];
        Rule = rule;
    }

    /// <summary>The inputs that must be worked out before the rule runs.</summary>
    public ImmutableArray<Computed> ComputedInputs { get; }

    public Func<InputCuts, CutTable> Rule { get; }

    /// <summary>A quicker rule for cuts of which only one end is right, if it has one.</summary>
    public Func<InputCuts, End, CutTable>? RuleForEnd { get; init; }

    /// <summary>At how many levels its ends are known to bend, on their way through a range.</summary>
    public Func<Cut, double> Bends { get; init; } = _ => 0;

    internal override bool IsPlainSet { get; }

    /// <summary>
    /// A function of some inputs that is built anew each time it is cut, and takes no room in between.
    /// </summary>
    public static Computed Later(ImmutableArray<Number> inputs, Func<Number> build) =>
        new(HeightsOf(inputs), inputs.All(input => input.IsPlainSet), [], cuts =>
            InputCuts.Evaluate(build(), cuts.Levels, cuts.Allowance));

    /// <summary>A number whose cuts have the same end, and may be wrong in the other.</summary>
    public static Number Toward(End end, Number number) =>
        number is Computed { RuleForEnd: { } rule } whole
            ? new Computed(whole.Heights, whole.IsPlainSet, [.. whole.ComputedInputs], cuts => rule(cuts, end))
            : number;

    /// <summary>The least μ̂, the greatest ν̂, and the greatest δ among the inputs that have a say in it.</summary>
    public static Heights HeightsOf(ImmutableArray<Number> inputs)
    {
        var (mu, nu, delta) = (1.0, 0.0, 0.0);
        foreach (var input in inputs)
        {
            mu = Math.Min(mu, input.Heights.Mu);
            nu = Math.Max(nu, input.Heights.Nu);
            if (!input.IsPlainSet)
                delta = Math.Max(delta, input.Heights.Delta);
        }

        return (mu, nu, delta) is (1, 0, 0 or 1) ? Heights.Full : new(mu, nu, delta == 0 ? 1 : delta);
    }

    // Functions cannot be compared, and a walk through the inputs could be 100,000 deep.
    public virtual bool Equals(Computed? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);
}
