using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Expressions;

/// <summary>
/// A formula of numbers and of the time, as the Open-PSA format has them. Whatever does not depend on the time is
/// worked out as it is built. An error is a value, its <see cref="Fault"/>, so that a branch which is not taken does no
/// harm.
/// </summary>
internal sealed class Expression
{
    private const int LongestText = 200;

    internal Expression() { }

    /// <summary>The time at which a measure is taken.</summary>
    public static Expression Time { get; } = new() { ChangesWithTime = true, IsNeverNegative = true };

    /// <summary>What is applied to the arguments; null for a number and for the time.</summary>
    public Operator? Operator { get; internal init; }

    /// <summary>The operator's arguments.</summary>
    public ImmutableArray<Expression> Arguments { get; internal init; } = [];

    /// <summary>The value, if it is crisp and the same at all times.</summary>
    public double? Constant { get; internal init; }

    /// <summary>The value, if it is fuzzy and the same at all times.</summary>
    public Number? Uncertain { get; internal init; }

    /// <summary>Why it has no value at any time.</summary>
    public Problem? Fault { get; internal init; }

    /// <summary>True when the time stands in it.</summary>
    public bool ChangesWithTime { get; internal init; }

    /// <summary>True for a constant that a named parameter has a part in.</summary>
    public bool HasNames => Origin is not null;

    /// <summary>A constant as a formula of the named parameters in it; null if it has none.</summary>
    internal Number? Origin { get; init; }

    /// <summary>Where it is written, for messages.</summary>
    internal string? Place { get; init; }

    internal bool IsFuzzy { get; init; }

    internal bool IsNeverNegative { get; init; }

    /// <summary>The range of a value that does not change with time.</summary>
    internal Interval? Range =>
        Constant is { } value ? new(value, value)
        : Uncertain is not null && Cuts.OuterSupport(Uncertain) is var cut ? new(cut.Lower, cut.Upper)
        : null;

    /// <summary>
    /// Its value as a number, if that is the same at all times.
    /// What an operator has worked out has lost track of its rounding.
    /// </summary>
    internal Number? Number =>
        Constant is not { } value
            ? Uncertain
            : Trapezoidal.Point(DecimalText.Typed(value)) with
            {
                Derivation = new(
                    Obstacle: Operator is null ? null : $"the expression {Operator}, which is worked out in doubles")
                {
                    Origin = Origin,
                },
            };

    /// <summary>A crisp value.</summary>
    public static Expression Of(double value) => new() { Constant = value, IsNeverNegative = value >= 0 };

    /// <summary>Any number. Give it a name if it is to be one value wherever it occurs.</summary>
    public static Expression Of(Number number)
    {
        ArgumentNullException.ThrowIfNull(number);
        var range = Cuts.OuterSupport(number);
        return number is Trapezoidal { IsPoint: true, IsPlainSet: true }
            ? Of(range.Lower)
            : new()
            {
                Uncertain = number,
                IsFuzzy = true,
                IsNeverNegative = range.Lower >= 0,
            };
    }

    /// <summary>The operator of this name, applied to some arguments. The place is for messages.</summary>
    public static Expression Of(string name, string? place, params IEnumerable<Expression> arguments)
    {
        ImmutableArray<Expression> all = [.. arguments];
        return
            Operator.Named(name, all.Length) is { } found
            && all.Length >= found.LeastArguments
            && all.Length <= found.MostArguments
            ? Application.Of(found, all, place)
            : Refused(
                Bad($"there is no operator '{name}' of {all.Length} arguments; see the manual's page on Open-PSA."),
                place);
    }

    /// <summary>A constant as a named parameter, which a spread widens once for all its uses.</summary>
    public Expression Named(string name) =>
        Constant is null
            ? this
            : new()
            {
                Operator = Operator,
                Arguments = Arguments,
                Place = Place,
                Constant = Constant,
                IsNeverNegative = IsNeverNegative,
                Origin = NamedParameters.Create(name, Number!).Value(),
            };

    /// <summary>Its value at one time: a constant, an uncertain number or a fault.</summary>
    public Expression At(double time) =>
        ChangesWithTime ? Rewritten((part, _) => part == Time ? Of(time) : null) : this;

    /// <summary>The failure models that stand in it.</summary>
    public IReadOnlyList<Expression> FailureModels() =>
        [.. Parts().Where(part => part.Operator is { IsFailureModel: true })];

    /// <summary>
    /// The same expression with one argument of its failure models replaced, by a name of
    /// <see cref="Operator.ArgumentNames"/>.
    /// </summary>
    public Expression With(string argument, Expression value) =>
        WithArguments((role, old) => role.Name == argument ? value : old);

    /// <summary>
    /// The same expression with the second number of each histogram's bins read as a weight, where the format has a
    /// value.
    /// </summary>
    public Expression WithHistogramWeights() =>
        Rewritten(
            (part, arguments) =>
                part is { Operator.Name: "histogram", Constant: not null }
                    ? Application.Of(Deviates.WeightedHistogram, arguments, part.Place)
                    : null);

    /// <summary>
    /// A deviate as the triangular number of its median and its central interval, such as that of 0.9.
    /// </summary>
    public Expression AsTriangle(double confidence, string name) =>
        DeviateNumbers.Triangle(this, confidence, name, peaksAtMean: false);

    /// <summary>The same with the peak at the deviate's mean. The interval grows to hold a mean that it lacks.</summary>
    public Expression AsTriangleAtMean(double confidence, string name) =>
        DeviateNumbers.Triangle(this, confidence, name, peaksAtMean: true);

    /// <summary>The expression as it would be typed.</summary>
    public override string ToString()
    {
        var text = FormulaText.Of(this, part =>
            part switch
            {
                { Fault: not null } => Spelled<Expression>.Leaf("no value"),
                { Constant: { } value } => Spelled<Expression>.Leaf(NumberText.Exact(value)),
                { Uncertain: Formula { Function: IOperation { Precedence: < Precedence.Atom } } formula } =>
                    Spelled<Expression>.Leaf($"({formula})"),
                { Uncertain: { } number } => Spelled<Expression>.Leaf(number.ToString()),
                { Operator: { } applied } =>
                    Spelled<Expression>.Applying(applied.OperationOn(part.Arguments.Length), part.Arguments),
                _ => Spelled<Expression>.Leaf("t"),
            });
        return text is null ? "a long formula" : text.Length <= LongestText ? text : text[..LongestText] + "…";
    }

    internal static Expression Refused(Problem fault, string? place) =>
        new() { Fault = fault with { Place = fault.Place ?? place } };

    /// <summary>Every part, each after its arguments.</summary>
    internal List<Expression> Parts() => Walk.PostOrder([this], part => part.Arguments);

    internal Expression WithArguments(Func<Argument, Expression, Expression> replace) =>
        Rewritten(
            (part, arguments) =>
                part.Operator is { IsFailureModel: true } failureModel
                    ? Application.Of(failureModel, [.. failureModel.Arguments.Zip(arguments, replace)], part.Place)
                    : null);

    /// <summary>
    /// The same expression with some of its fuzzy parts replaced. They stay inputs even where the new number is crisp.
    /// </summary>
    internal Expression WithUncertain(Func<Expression, Number?> replace) =>
        Rewritten(
            (part, _) =>
                replace(part) is { } number
                    ? new()
                    {
                        Uncertain = number,
                        IsFuzzy = true,
                        IsNeverNegative = Cuts.OuterSupport(number).Lower >= 0,
                    }
                    : null);

    /// <summary>
    /// Builds it again from the leaves up. The function may replace a part, given that part's new arguments.
    /// </summary>
    private Expression Rewritten(Func<Expression, ImmutableArray<Expression>, Expression?> replace)
    {
        var rewritten = new Dictionary<Expression, Expression>();
        foreach (var part in Parts())
        {
            ImmutableArray<Expression> arguments = [.. part.Arguments.Select(argument => rewritten[argument])];
            rewritten[part] = replace(part, arguments)
                ?? (
                    arguments.SequenceEqual(part.Arguments)
                        ? part
                        : Application.Of(part.Operator!, arguments, part.Place));
        }

        return rewritten[this];
    }
}
