using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Extension.Operations;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Expressions;

/// <summary>
/// Applies an operator: checks its arguments, and works out its value if that is the same at all times.
/// </summary>
internal static class Application
{
    private const int MostValuesShown = 6;

    public static Expression Of(Operator applied, ImmutableArray<Expression> arguments, string? place)
    {
        if (applied.IsChoice && Decided(arguments) is { } chosen)
            return chosen;
        if (FirstFault(applied, arguments) is { } fault)
            return Expression.Refused(fault, place);

        var changes = arguments.Any(argument => argument.ChangesWithTime || argument.Fault is not null);
        var isFuzzy = arguments.Any(argument => argument.IsFuzzy);
        double? constant =
            changes || isFuzzy ? null : applied.Compute([.. arguments.Select(argument => argument.Constant!.Value)]);
        if (constant is { } value && !double.IsFinite(value))
            return Expression.Refused(NoValue(applied, arguments), place);

        var uncertain = !changes && isFuzzy ? Extended(applied, arguments) : null;
        if (!changes && isFuzzy && uncertain is null)
            return Expression.Refused(NoValue(applied, arguments), place);

        var hasNames = constant is not null && applied.TakesFuzzy && arguments.Any(each => each.HasNames);
        var keepsSign = applied.KeepsSign && arguments.All(argument => argument.IsNeverNegative);
        return new()
        {
            Operator = applied,
            Arguments = arguments,
            Place = place,
            Constant = constant,
            Origin = hasNames ? AsFormula(applied, arguments) : null,
            Uncertain = uncertain,
            ChangesWithTime = changes,
            IsFuzzy = isFuzzy,
            IsNeverNegative =
                applied.IsFailureModel
                || keepsSign
                || constant >= 0
                || (uncertain is not null && Cuts.OuterSupport(uncertain).Lower >= 0),
        };
    }

    /// <summary>What a greater value of one argument does to the result.</summary>
    public static Effect EffectOf(Operator applied, ImmutableArray<Expression> arguments, int argument) =>
        applied.EffectIfNoneIsNegative is { } effectOf && arguments.All(each => each.IsNeverNegative)
            ? effectOf(argument)
            : applied.OperationOn(arguments.Length).EffectOf(argument);

    // The value that a choice takes at every time, or the fault of the condition that decides it.
    private static Expression? Decided(ImmutableArray<Expression> arguments)
    {
        var chosen = Choice.Chosen(arguments.Length, condition => arguments[condition].Constant != 0);
        if (chosen % 2 == 0 || arguments[chosen - 1].Constant is not null)
            return arguments[chosen];
        return arguments[chosen - 1].Fault is null ? null : arguments[chosen - 1];
    }

    private static Problem? FirstFault(Operator applied, ImmutableArray<Expression> arguments)
    {
        foreach (var (index, argument) in arguments.Index())
        {
            var role = applied.Arguments.ElementAtOrDefault(index);
            if (argument.Fault is not null && !applied.IsChoice)
                return argument.Fault;

            var mustBeCrisp =
                !applied.TakesFuzzy
                || role is { MustBeCrisp: true }
                || (applied.IsChoice && Choice.IsCondition(index, arguments.Length));
            if (argument.IsFuzzy && mustBeCrisp)
            {
                return Bad(
                    $"the {role?.Name ?? "argument"} of {applied} is fuzzy, through {argument}; only a crisp value can stand there.");
            }

            if (
                role is not null
                && argument.Range is { } range
                && !(role.Allows(range.Lower) && role.Allows(range.Upper)))
            {
                return Bad(
                    $"the {role.Name} of {applied} is {(object?)argument.Constant ?? range}; give one {role.Range}.");
            }
        }

        return null;
    }

    private static Problem NoValue(Operator applied, ImmutableArray<Expression> arguments)
    {
        var shown = arguments
            .Take(MostValuesShown + 1)
            .Select((argument, i) => i < MostValuesShown ? argument.ToString() : "…");
        return Bad($"{applied} of {string.Join(", ", shown)} has no finite value; check its arguments.");
    }

    private static Number? Extended(Operator applied, ImmutableArray<Expression> arguments)
    {
        var ranges = arguments.Select(each => (each.Range!.Value.Lower, each.Range.Value.Upper));
        if (applied.IsDefinedOver?.Invoke([.. ranges]) == false)
            return null;

        var number = AsFormula(applied, arguments);

        // A failure model is a probability wherever it is defined, and only its crisp arguments decide whether it is.
        if (applied.IsFailureModel)
        {
            return double.IsNaN(applied.Compute([.. arguments.Select(each => each.Range!.Value.Lower)]))
                ? null
                : number;
        }

        var range = Cuts.OuterSupport(number);
        return double.IsFinite(range.Lower) && double.IsFinite(range.Upper) ? number : null;
    }

    private static Number AsFormula(Operator applied, ImmutableArray<Expression> arguments)
    {
        // These arguments take no range, so a spread must not find the parameters in them.
        Number Operand(Expression argument, int place) =>
            applied.Arguments.ElementAtOrDefault(place) is { MustBeCrisp: true } && argument.HasNames
                ? Expression.Of(argument.Constant!.Value).Number!
                : argument.Number!;

        ImmutableArray<Number> operands = [.. arguments.Select(Operand)];
        return applied.OperationOn(arguments.Length) switch
        {
            Chained chained => operands.Skip(1).Aggregate(operands[0], (x, y) => ExtensionPrinciple.Apply(chained.OfTwo, [x, y])),
            var operation => ExtensionPrinciple.Apply(operation, operands),
        };
    }
}
