using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Expressions;

/// <summary>Random deviates as fuzzy numbers.</summary>
internal static class DeviateNumbers
{
    /// <summary>
    /// The triangle of the mean or the median and the central interval, as a named parameter: a deviate is drawn once
    /// for all its uses.
    /// </summary>
    public static Expression Triangle(Expression deviate, double confidence, string name, bool peaksAtMean)
    {
        if (deviate.Operator?.Quantile is not { } quantile)
            return deviate;
        if (ProperFraction("the confidence of the deviates", confidence).Case is Problem problem)
            return Expression.Refused(problem, null);
        if (deviate.ChangesWithTime)
        {
            return Expression.Refused(
                Bad($"{deviate.Operator} changes with time, so it is no one fuzzy number; give it fixed arguments."),
                deviate.Place);
        }

        double[] arguments = [.. deviate.Arguments.Select(argument => argument.Constant!.Value)];
        var tail = (1 - confidence) / 2;
        var lower = quantile(arguments, tail);
        var peak = peaksAtMean ? deviate.Constant!.Value : quantile(arguments, 0.5);
        var upper = quantile(arguments, 1 - tail);
        if (!double.IsFinite(lower) || !double.IsFinite(upper))
        {
            return Expression.Refused(
                Bad($"{deviate.Operator} has no quantiles; check its arguments, and give a level such as 0.95."),
                deviate.Place);
        }

        // The mean of a very skewed deviate lies outside its central interval.
        (lower, upper) = (Math.Min(lower, peak), Math.Max(upper, peak));
        if (lower == upper)
            return Expression.Of(peak);

        // A normal deviate of a rate or a probability has a tail below 0, which means nothing.
        if (deviate.Operator.Name == "normal-deviate" && peak > 0)
            lower = Math.Max(lower, 0);
        var corners = new Trapezoid(lower, peak, peak, upper);
        return Trapezoidal
            .Create(corners, corners)
            .Bind(number => NamedParameters.Create(name, number))
            .Match(Expression.Of, problems => Expression.Refused(problems.Head, deviate.Place));
    }
}
