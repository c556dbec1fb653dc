using System.Text.Json.Serialization;
using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using IfrFunctional.Json;
using LanguageExt;

namespace IfrFunctional;

/// <summary>
/// How a component fails, such as by a <see cref="FixedProbability"/>, after a <see cref="Lifetime"/>, or as a
/// <see cref="Repairable"/> unit.
/// Each kind answers for its own chance of working; no measure asks which kind it is.
/// </summary>
[JsonConverter(typeof(SystemJsonConverter<Behaviour>))]
public abstract record Behaviour
{
    private protected Behaviour(ImmutableArray<Number> parameters) => Parameters = parameters;

    /// <summary>The uncertain quantities, as they were given.</summary>
    public ImmutableArray<Number> Parameters { get; private init; }

    /// <summary>What each of them is called, such as <c>rate</c>.</summary>
    public virtual ImmutableArray<string> ParameterNames =>
        [.. Parameters.Select((_, i) => FormattableString.Invariant($"input {i + 1}"))];

    /// <summary>The numbers that its formulas take, in their order.</summary>
    internal virtual ImmutableArray<Number> Inputs => Parameters;

    /// <summary>What a unit that fails at most once knows of its life; null for any other.</summary>
    internal virtual ILife? Life => null;

    internal virtual bool ChangesWithTime => true;

    /// <summary>Whether it can work again after it has failed.</summary>
    internal virtual bool IsRepaired => false;

    /// <summary>Whether its chance of working has a known limit in the long run.</summary>
    internal virtual bool HasSteadyState => true;

    /// <summary>Whether it works, where that is certain at all times; else null.</summary>
    internal virtual bool? Switch => null;

    /// <summary>
    /// The unit as a Markov chain over its inputs, if all its rates are constant and finite; else null.
    /// </summary>
    internal virtual Chain? AsChain => null;

    /// <summary>The instants at which its chance of working can jump or bend.</summary>
    internal virtual IEnumerable<TestTimes> Tests => [];

    /// <summary>
    /// Whether its chance of working is known to be sound at all times, and to jump only at its tests.
    /// </summary>
    internal virtual bool HasKnownCourse => true;

    /// <summary>For a unit that is no chain, the greatest rate at which its chance of working can change.</summary>
    internal virtual double FastestRate => 0;

    /// <summary>Whether two behaviours are of one kind and have equal parameters.</summary>
    public virtual bool Equals(Behaviour? other) =>
        other?.EqualityContract == EqualityContract && Parameters.SequenceEqual(other.Parameters);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(EqualityContract, Parameters.FirstOrDefault());

    /// <summary>The chance that it works at a time, for crisp inputs. An infinite time is the steady state.</summary>
    internal abstract Chances<T> ChancesAt<T>(Real time, ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>;

    /// <summary>
    /// The same at time × haste, where the haste may be a range, so that the chance has a slope in the time.
    /// Null where that is not known, as across a test.
    /// </summary>
    internal virtual Chances<T>? ChancesAt<T>(Real time, T haste, ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T> => ChangesWithTime ? null : ChancesAt(time, inputs);

    /// <summary>The same at the many times of an integral.</summary>
    internal virtual Func<Real, Chances<T>> ChancesOverTime<T>(WithComplement<T>[] inputs)
        where T : IReal<T> => time => ChancesAt<T>(time, inputs);

    /// <summary>The formula of its rate of failing at a time, given that it works then; null if it has none.</summary>
    internal virtual IMeasure? FailureRateAt(double time) => Life is null ? null : new UnitFailureRate(Life, time);

    /// <summary>Its chances, and if asked its rate of failing, at many times for the same inputs.</summary>
    internal virtual Course<T> CourseOf<T>(WithComplement<T>[] inputs, bool withRate)
        where T : INonNegative<T> =>
        Courses.TimeByTime<T>((start, offset) =>
        {
            WithComplement<T> Then(Func<double, IMeasure> formulaAt) =>
                Life?.Onset is { } onset && double.IsFinite(start)
                    ? T.Of(new SinceStart(formulaAt(offset), onset, start), inputs)
                    : T.Of(formulaAt(start + offset), inputs);

            var (works, fails) = Then(time => new UnitChance(this, time));
            var failureRate = withRate && !works.IsZero ? Then(time => FailureRateAt(time)!).Value : 0;
            return new(new(works, fails), failureRate);
        });

    /// <summary>Its course once its start is forgotten: steady, or the same in each cycle of its tests.</summary>
    internal Course<T> LongRunCourseOf<T>(WithComplement<T>[] inputs, bool withRate)
        where T : INonNegative<T>
    {
        if (AsChain is { Tests.IsEmpty: false } tested)
            return Courses.Of(tested.Settled(), inputs);

        var steady = CourseOf(inputs, withRate).At(double.PositiveInfinity, 0);
        return Courses.TimeByTime((_, _) => steady);
    }

    /// <summary>What a greater input is known to do to that chance, at any one time.</summary>
    internal abstract Effect EffectOf(int input);

    /// <summary>The same unit with its crisp failure data widened.</summary>
    internal abstract Validation<Problem, Behaviour> Widened(Widen widen);

    /// <summary>The same unit over other numbers, which the caller knows to be in range.</summary>
    internal virtual Behaviour WithParameters(ImmutableArray<Number> parameters) =>
        this with
        {
            Parameters = parameters,
        };

    /// <summary>The behaviour that holds at a time. Only one that is given time by time differs from itself.</summary>
    internal virtual Validation<Problem, Behaviour> InForceAt(double time) => this;

    /// <summary>Its chance of working at a time, as a fuzzy number.</summary>
    internal virtual Number ChanceOfWorking(double time, SolveOptions options) =>
        ExtensionPrinciple.Apply(new UnitChance(this, time), Inputs, options);

    private protected static Option<Problem> OutOfRange(string what, Number number, bool mayBeZero)
    {
        var range = Cuts.OuterSupport(number);
        var isFinite = double.IsFinite(range.Upper);
        if (isFinite && (mayBeZero ? range.Lower >= 0 : range.Lower > 0))
            return NoProblem;

        var end = isFinite ? End.Lower : End.Upper;
        var reached = Reached(number, range.At(end).Value, end);
        if (number is Shaped { Bell: not null })
            return Bad($"the {what} is a bell that reaches {reached}; cut it off above 0, as with within: [0.5, 5].");
        return Bad(
            $"the {what} {number} reaches {reached}; keep all of it finite and {(mayBeZero ? "at or above" : "above")} 0.");
    }

    /// <summary>An end of a number, and for a formula the values of the parameters that give it.</summary>
    private protected static string Reached(Number number, double value, End end) =>
        number is Trapezoidal ? NumberText.Exact(value)
        : Cuts.OuterSupport(number).IsExact ? NumberText.Rounded(value) + NamedParameters.Where(number, end)
        : $"{NumberText.Rounded(value)}, as far as a search can bound it";
}

/// <summary>Makes a crisp number fuzzy, and leaves any other as it is. A probability stays at or below 1.</summary>
internal delegate Validation<Problem, Number> Widen(Number number, bool isProbability = false);
