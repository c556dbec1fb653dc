using System.Globalization;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core;

/// <summary>Bad input as a value: each check may give a problem, and all problems are gathered.</summary>
internal static class Check
{
    public static Option<Problem> NoProblem => Option<Problem>.None;

    public static Problem Bad(FormattableString message) =>
        new(
            string.Format(
                CultureInfo.InvariantCulture,
                message.Format,
                [
                    .. message
                        .GetArguments()
                        .Select(argument => argument is double value ? NumberText.Exact(value) : argument),
                ]));

    public static Problem Limit(FormattableString message) => Bad(message) with { IsLimit = true };

    public static Validation<Problem, T> Valid<T>(T value) => Validation<Problem, T>.Success(value);

    /// <summary>Builds the value only when there is no problem.</summary>
    public static Validation<Problem, T> Unless<T>(IEnumerable<Option<Problem>> problems, Func<T> build) =>
        UnlessThen(problems, () => Valid(build()));

    /// <summary>Goes on to checks that make sense only when there is no problem so far.</summary>
    public static Validation<Problem, T> UnlessThen<T>(
        IEnumerable<Option<Problem>> problems,
        Func<Validation<Problem, T>> next) =>
        problems.Somes().Distinct().ToArray() is { Length: > 0 } found
            ? Validation<Problem, T>.Fail(found.ToSeq())
            : next();

    public static IEnumerable<Problem> Problems<T>(this Validation<Problem, T> result) =>
        result.Match<IEnumerable<Problem>>(_ => [], problems => problems);

    /// <summary>
    /// Whether a result is valid and meets a condition. LanguageExt's Exists would make the native command hold a family
    /// of sequence types for every type of result, and take longer to start.
    /// </summary>
    public static bool Satisfies<T>(this Validation<Problem, T> result, Func<T, bool> condition) => result.Match(condition, _ => false);

    /// <summary>The first problem, where the later ones would only follow from it.</summary>
    public static Option<Problem> FirstOf(params IEnumerable<Option<Problem>> problems) =>
        problems.FirstOrDefault(problem => problem.IsSome);

    /// <summary>The value of a result that is already known to be valid.</summary>
    public static T Value<T>(this Validation<Problem, T> result) =>
        result.Match(value => value, problems => throw new InvalidOperationException(problems.Head.Message));

    public static Validation<Problem, ImmutableArray<T>> All<T>(IEnumerable<Validation<Problem, T>> results)
    {
        var each = results.ToArray();
        return Unless([.. each.SelectMany(Problems)], () => each.Select(Value).ToImmutableArray());
    }

    public static Option<Problem> Finite(string what, double value) =>
        double.IsFinite(value) ? NoProblem : Bad($"{what} is {value}; give a finite number.");

    public static Option<Problem> NotNegative(string what, double value) =>
        double.IsFinite(value) && value >= 0
            ? NoProblem
            : Bad($"{what} is {value}; give a finite number that is 0 or more.");

    public static Option<Problem> Positive(string what, double value) =>
        double.IsFinite(value) && value > 0 ? NoProblem : Bad($"{what} is {value}; give a finite number above 0.");

    public static bool IsFraction(double value) => value is >= 0 and <= 1;

    public static Option<Problem> Fraction(string what, double value) =>
        IsFraction(value) ? NoProblem : Bad($"{what} is {value}; give a number from 0 to 1.");

    public static Option<Problem> ProperFraction(string what, double value) =>
        value is > 0 and < 1 ? NoProblem : Bad($"{what} is {value}; give a number above 0 and below 1, such as 0.9.");
}
