using LanguageExt;

namespace IfrFunctional;

/// <summary>Turns the core's results into plain C#.</summary>
internal static class Outcomes
{
    public static T OrThrow<T>(this Validation<Problem, T> result) =>
        result.Match(value => value, problems => throw new IfrException(problems));

    public static T? OrNull<T>(this Validation<Problem, T> result)
        where T : class => result.IsSuccess ? result.OrThrow() : null;

    /// <summary>Refuses null under the name of the caller's argument.</summary>
    public static T NotNull<T>(
        T value,
        [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(value))] string? name = null)
        where T : class => value ?? throw new ArgumentNullException(name);
}
