namespace IfrFunctional.Core.Tests.Examples;

/// <summary>Assertions that say what was compared. The laws of the internals use them too.</summary>
internal static class Expect
{
    public static void Same<T>(string what, IEnumerable<T> actual, IEnumerable<T> expected)
    {
        if (!actual.SequenceEqual(expected))
            Laws.Tolerance.Demand(false, $"{what} is {string.Join(", ", actual)}, not {string.Join(", ", expected)}");
    }

    public static void Is<T>(string what, T actual, T expected) => Same(what, [actual], [expected]);

    /// <summary>Something is refused, with a message that holds some words.</summary>
    public static void IsRefused(string words, Func<object?> refused)
    {
        var refusal = Record.Exception(refused);
        Laws.Tolerance.Demand(refusal is IfrException && refusal.Message.Contains(words, StringComparison.Ordinal),
            $"no refusal says '{words}': {refusal?.Message}");
    }
}
