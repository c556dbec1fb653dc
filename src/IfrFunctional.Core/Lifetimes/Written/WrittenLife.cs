using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension.Operations;
using IfrFunctional.Core.Lifetimes.Families;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using LanguageExt;

namespace IfrFunctional.Core.Lifetimes.Written;

/// <summary>A life whose reliability is a formula of the time, such as (1 + t/scale)^−shape.</summary>
internal sealed class WrittenLife : Distribution
{
    // Stands in for an infinite time, at which a formula might give ∞ − ∞.
    private static readonly Real Forever = Real.Exp(1e12);

    private readonly string[] names;
    private readonly Effect[] effects;
    private readonly bool[] sizes;

    private WrittenLife(TimeFormula formula, string[] names, Bounds[] box)
    {
        (Formula, this.names) = (formula, names);
        HasCorners = formula.Parts.Any(part => part is { HasTime: true, Operation: Call });
        effects = EffectsOver(formula, box);
        sizes = TimeScales.Among(formula, names.Length);
        Parameters = [.. effects.Select((effect, input) => new LifetimeParameter(Label(input), Public(effect), MayBeZero: true))];
    }

    public TimeFormula Formula { get; }

    /// <summary>The formula, with the names of its inputs; null where it is too long.</summary>
    public string? Text => Formula.Text(input => names[input]);

    public override string Name => "formula";

    public override IReadOnlyList<LifetimeParameter> Parameters { get; }

    public override bool HasCorners { get; }

    private string? Pattern => field ??= Formula.Text(input => FormattableString.Invariant($"#{input}+{Formula.ShiftOf(input)}"));

    /// <summary>The life whose reliability is a number that was computed from <see cref="Transcript.Time"/>.</summary>
    public static Validation<Problem, Behaviour> Of(Number reliability)
    {
        var transcript = new Transcript(reliability);
        var names = transcript.Inputs.Select(input => input.Name).ToArray();
        ImmutableArray<Number> inputs = [.. transcript.Inputs.Select(input => input.Value)];
        if (inputs.Any(Transcript.HasTime))
            return Bad($"the time stands in a function whose slope is not known; use + - * / ^, exp, ln, sqrt, min and max.");
        if (!transcript.Result.Parts[^1].HasTime)
            return Bad($"the reliability {reliability} does not depend on t; write a formula such as exp(-rate * t), or give it as a fixed reliability.");
        if (names.Contains(Transcript.TimeName))
            return Bad($"t is the time in the formula of a life; give the parameter t another name.");
        return Over(transcript.Result, names, inputs);
    }

    /// <summary>The formula must be a life over the new ranges too.</summary>
    public override Validation<Problem, Behaviour> Widened(ImmutableArray<Number> parameters) =>
        !sizes.Contains(true) && parameters.All(input => Cuts.OuterSupport(input).IsPoint)
            ? Bad($"a spread finds no named rate or scale to widen in {Text}; make that value a parameter.")
            : Over(Formula, names, parameters);

    /// <summary>H(t) = −ln(R(t)/R(0)), as R(0) is 1.</summary>
    public override T CumulativeHazard<T>(Real time, ReadOnlySpan<T> parameters) =>
        time.IsZero ? 0 : Gain(0, Real.Min(time, Forever), parameters);

    public override T HazardGain<T>(double from, double span, ReadOnlySpan<T> parameters) =>
        Gain(from, Real.Min(span, Forever), parameters);

    /// <summary>h = −R′/R. It is infinite once a life that has a last moment is over.</summary>
    public override T Hazard<T>(Real time, ReadOnlySpan<T> parameters)
    {
        var values = Formula.ValuesAt(T.Of(Real.Min(time, Forever)), parameters);
        var isOver = HasCorners && T.RangeOf(values[^1]).High <= 0;
        return isOver ? double.PositiveInfinity : NeverNegative(-Slopes.Of(Formula, values).Relative);
    }

    public override double[] CornersAt(ReadOnlySpan<double> parameters) => Crossings.Of(Formula, [.. parameters]);

    public override Effect EffectOnReliability(int parameter) => effects[parameter];

    public override bool SetsSize(int parameter) => sizes[parameter];

    /// <summary>An input as it was given, with its name in the formula.</summary>
    public (string Name, Number Value) Given(int input, Number used) =>
        (names[input], Formula.ShiftOf(input) > 0 && used is Applied shifted ? shifted.Operands[0] : used);

    /// <summary>Two formulas are equal whatever their inputs are called.</summary>
    public override bool Equals(object? obj) =>
        ReferenceEquals(this, obj) || (obj is WrittenLife other && Pattern is not null && Pattern == other.Pattern);

    public override int GetHashCode() => Formula.Parts.Length;

    private static Validation<Problem, Behaviour> Over(TimeFormula formula, string[] names, ImmutableArray<Number> inputs)
    {
        Bounds[] box = [.. inputs.Select(Cuts.OuterSupport).Select(cut => new Bounds(cut.Lower, cut.Upper))];
        var life = new WrittenLife(formula, names, box);
        return Lifetime.Create(life, inputs).Bind(unit => Unless([new LifeCheck(formula, names, box).Fault()], () => unit));
    }

    /// <summary>
    /// The signs of R's slopes, over all times and the whole box. R itself and its logarithm each show some that the
    /// other does not.
    /// </summary>
    private static Effect[] EffectsOver(TimeFormula formula, Bounds[] box)
    {
        Effect[] Signs(Func<Gradient[], Gradient> of)
        {
            Gradient[] Variables() => [.. box.Select((side, input) => Gradient.Variable(input, side, isRelative: false))];
            return Array.ConvertAll(Tape.Record(box.Length, () => of(Variables())).Slopes, Effects.OfSlope);
        }

        var allTimes = Gradient.Constant(new(0, Forever));
        var plain = Signs(inputs => formula.ValuesAt<Gradient>(allTimes, inputs)[^1]);
        var byLogarithm = Signs(inputs => new Changes<Gradient>(formula, 0, allTimes, inputs).OfWhole.Log);
        return [.. plain.Zip(byLogarithm, (one, other) => one.HasOneDirection() ? one : other)];
    }

    private static ParameterEffect Public(Effect effect) =>
        effect switch
        {
            Effect.Lowers => ParameterEffect.Shortens,
            Effect.Raises => ParameterEffect.Lengthens,
            _ => ParameterEffect.Reshapes,
        };

    // ∞/∞ comes only so late that nothing is left alive.
    private static T NeverNegative<T>(T value)
        where T : IReal<T> => T.RangeOf(value).Low.IsNaN ? double.PositiveInfinity : T.Within(value, Bounds.NotNegative);

    private string Label(int input) =>
        Formula.ShiftOf(input) is > 0 and var shift ? $"{names[input]} + {NumberText.Exact(shift)}" : names[input];

    private T Gain<T>(Real from, Real span, ReadOnlySpan<T> parameters)
        where T : IReal<T> => NeverNegative(-new Changes<T>(Formula, from, T.Of(span), parameters).OfWhole.Log);
}
