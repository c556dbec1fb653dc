using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Expressions;

/// <summary>
/// An event whose probability at each time is an <see cref="Expressions.Expression"/> that describes no other kind of
/// unit, such as a share of a failure model.
/// </summary>
internal sealed record EventProbability : Behaviour
{
    private readonly TimeFunction function;

    private EventProbability(Expression expression, TimeFunction function)
        : base(function.Inputs)
    {
        (Expression, this.function) = (expression, function);
        IsRepaired = TimeCourse.HasRepair(expression);
    }

    /// <summary>The chance that the event has occurred.</summary>
    public Expression Expression { get; }

    /// <summary>The place of each fuzzy number in its failure model, such as <c>failure rate</c>.</summary>
    public override ImmutableArray<string> ParameterNames => function.InputNames;

    internal override bool IsRepaired { get; }

    internal override bool HasSteadyState => false;

    internal override bool HasKnownCourse => TimeCourse.IsKnown(Expression);

    internal override IEnumerable<TestTimes> Tests => TimeCourse.Tests(Expression);

    internal override double FastestRate => TimeCourse.FastestRate(Expression);

    /// <summary>
    /// The unit that an expression describes: a fixed probability if the time is not in it; a lifetime, a repairable
    /// or a tested unit if it is such a failure model of the time; and otherwise one of this kind.
    /// </summary>
    public static Validation<Problem, Behaviour> Create(Expression probability)
    {
        ArgumentNullException.ThrowIfNull(probability);
        if (!probability.ChangesWithTime)
            return Fixed(probability);
        return FailureModelUnits.Of(probability)
            ?? Valid(ShareOfUnit.Of(probability) ?? new EventProbability(probability, new(probability)));
    }

    /// <summary>
    /// The same event as a probability at each time and nothing more, so that a spread widens that probability.
    /// </summary>
    public static Behaviour Snapshots(Expression probability) =>
        new VaryingProbability(time => Fixed(probability.At(time)));

    /// <summary>Whether both have the very same expression.</summary>
    public bool Equals(EventProbability? other) => Expression == other?.Expression;

    /// <inheritdoc/>
    public override int GetHashCode() => Expression.GetHashCode();

    /// <summary>For example <c>periodic-test(4.1e-06, 2160, 0, t)</c>.</summary>
    public override string ToString() => Expression.ToString();

    internal override Validation<Problem, Behaviour> InForceAt(double time) => Fixed(Expression.At(time));

    internal override Chances<T> ChancesAt<T>(Real time, ReadOnlySpan<WithComplement<T>> inputs)
    {
        var occurred = T.Within(function.At<T>((double)time, [.. Complements.Values(inputs)]), Bounds.ZeroToOne);
        return new(Works: 1 - occurred, Fails: occurred);
    }

    internal override Behaviour WithParameters(ImmutableArray<Number> parameters)
    {
        var changed = Expression.WithUncertain(part =>
            function.PlaceOf(part) is >= 0 and var place ? parameters[place] : null);
        return new EventProbability(changed, new(changed));
    }

    internal override Effect EffectOf(int input) => function.EffectOf(input).Reversed();

    internal override Validation<Problem, Behaviour> Widened(Widen widen)
    {
        if (Expression.FailureModels().Count > 0)
        {
            return Create(
                Expression.WithArguments(
                    (role, value) =>
                        role.Name is "failure rate" or "scale" && value.Number is not null
                            ? Expression.Of(widen(value.Number).Value())
                            : value));
        }

        // With no rate to widen, the probability itself widens at each time.
        var one = Expression.Of(1);
        return Expression.IsFuzzy
            ? this
            : from factor in widen(one.Number!)
              let scaled = Expression.Of("mul", Expression.Place, Expression.Of(factor), Expression)
              let most = Expression.Of("max", Expression.Place, one, Expression)
              from unit in Create(Expression.Of("min", Expression.Place, scaled, most))
              select unit;
    }

    private static Validation<Problem, Behaviour> Fixed(Expression probability)
    {
        if (probability.Fault is { } fault)
            return fault;
        if (probability.Constant is { } value && !IsFraction(value))
            return Bad($"the probability is {value}; give one from 0 to 1.");
        return FixedProbability.OfUnreliability(probability.Number!);
    }
}
