using IfrFunctional.Core.Chains;

namespace IfrFunctional.Core.Expressions;

/// <summary>What a mean over time must know of an expression, read off its form.</summary>
internal static class TimeCourse
{
    /// <summary>
    /// Whether it is a probability at all times, with no jump but at its tests: it is made of failure models and fixed
    /// probabilities by products, shares and complements.
    /// </summary>
    public static bool IsKnown(Expression expression)
    {
        var probabilities = new HashSet<Expression>();
        foreach (var part in expression.Parts())
        {
            var isProbability = (part.Operator?.Name, part.Arguments) switch
            {
                _ when part.Range is { } range => range.Lower >= 0 && range.Upper <= 1,
                _ when part.Operator is { IsFailureModel: true } => Speed(part) is not null && part.At(0).Fault is null,
                ("mul" or "min" or "max" or "mean", var all) => all.All(probabilities.Contains),
                ("div", [var whole, { Range.Lower: >= 1 }]) => probabilities.Contains(whole),
                ("sub", [{ Constant: 1 }, var other]) => probabilities.Contains(other),
                _ => false,
            };
            if (isProbability)
                probabilities.Add(part);
        }

        return probabilities.Contains(expression);
    }

    /// <summary>Whether one of its failure models of the time can work again after it has failed.</summary>
    public static bool HasRepair(Expression expression) =>
        expression
            .FailureModels()
            .Where(failureModel => failureModel.ChangesWithTime)
            .Any(failureModel =>
                ArgumentOf(failureModel, "repair rate") is { } repairRate
                    ? repairRate.Constant != 0
                    : ArgumentOf(failureModel, "test interval") is not null);

    /// <summary>When each test begins, and when each one that takes time ends.</summary>
    public static IEnumerable<TestTimes> Tests(Expression expression)
    {
        foreach (var failureModel in expression.FailureModels())
        {
            if (
                Speed(failureModel) is not { } speed
                || ArgumentOf(failureModel, "test interval")?.Constant is not { } interval)
            {
                continue;
            }

            var first = ArgumentOf(failureModel, "first test")!.Constant!.Value;
            yield return new(first / speed, interval / speed);
            if (ArgumentOf(failureModel, "test duration")?.Constant is > 0 and var duration)
                yield return new((first + duration) / speed, interval / speed);
        }
    }

    /// <summary>The greatest rate in its failure models, which says how quickly it can change.</summary>
    public static double FastestRate(Expression expression) =>
        expression
            .FailureModels()
            .SelectMany(failureModel =>
                new[] { ArgumentOf(failureModel, "failure rate"), ArgumentOf(failureModel, "repair rate") })
            .Max(rate => rate?.Range?.Upper)
        ?? 0;

    private static Expression? ArgumentOf(Expression failureModel, string name) =>
        Array.FindIndex(failureModel.Operator!.Arguments, argument => argument.Name == name) is >= 0 and var place
            ? failureModel.Arguments[place]
            : null;

    /// <summary>c, for a failure model whose time is c·t and whose other arguments are fixed; else null.</summary>
    public static double? Speed(Expression failureModel)
    {
        if (failureModel.Arguments[..^1].Any(argument => argument.ChangesWithTime))
            return null;

        var (time, speed) = (failureModel.Arguments[^1], 1.0);
        while (time != Expression.Time)
        {
            (Expression Inner, double Speed)? step = (time.Operator?.Name, time.Arguments) switch
            {
                ("mul", [{ Constant: > 0 and var factor }, var inner]) => (inner, speed * factor),
                ("mul", [var inner, { Constant: > 0 and var factor }]) => (inner, speed * factor),
                ("div", [var inner, { Constant: > 0 and var divisor }]) => (inner, speed / divisor),
                _ => null,
            };
            if (step is null)
                return null;
            (time, speed) = step.Value;
        }

        return speed;
    }
}
