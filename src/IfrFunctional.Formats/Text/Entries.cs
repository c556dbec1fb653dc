using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.Units;

namespace IfrFunctional.Formats.Text;

/// <summary>
/// What a user typed beside a model, as an option or into a field. It is read the same in every culture, and every
/// error is gathered under the name of its place.
/// </summary>
internal abstract class Entries
{
    private readonly List<Problem> problems = [];

    public static IfrException Bad(string message, string? place = null) => new(new Problem(message) { Place = place });

    public static double Real(string text) =>
        NumberText.TryParse(text, out var value)
            ? value
            : throw Bad($"'{text}' is not a finite number; write one such as 0.9, 1.2e-6 or 95%.");

    public static int Whole(string text, int least) =>
        NumberText.TryParse(text, out var value) && double.IsInteger(value) && value >= least
            ? (int)Math.Min(value, int.MaxValue)
            : throw Bad($"'{text}' will not do; give a whole number, {least} or more.");

    public static (double First, double Second) Pair(string text, string example) =>
        text.Trim().Trim('(', ')', '[', ']').Split(',') is [var first, var second]
            ? (Real(first), Real(second))
            : throw Bad($"'{text}' is not two numbers; write them as {example}.");

    /// <summary>A name and a value, parted by the last equals sign.</summary>
    public static KeyValuePair<string, string> Assignment(string text, string example)
    {
        var at = text.LastIndexOf('=');
        var name = text[..Math.Max(at, 0)].Trim();
        var value = text[(at + 1)..].Trim();
        return name.Length > 0 && value.Length > 0
            ? new(name, value)
            : throw Bad($"'{text}' is not a name, = and a value; write it as {example}.");
    }

    /// <summary>One of an enumeration's names, in any case.</summary>
    public static T Choice<T>(string text, params T[] choices)
        where T : struct, Enum
    {
        string[] names = [.. choices.Select(choice => Spelling.Hyphenated(choice.ToString()))];
        return choices[Array.IndexOf(names, Word(text, names))];
    }

    /// <summary>One of some words in lower case, given in any case.</summary>
    public static string Word(string text, string[] words) =>
        Array.Find(words, word => word.Equals(text.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw Bad(
            $"'{text}' is not known; {(Spelling.Nearest(text, words) is { } near ? $"did you mean '{near}'? Use" : "use")} one of {string.Join(", ", words)}.");

    public static string UnitOfTime(string text) =>
        WrittenUnit.Parse(text) is { Time: not null }
            ? text
            : throw Bad($"'{text}' is no unit of time; give one such as h, d, yr or cycles.");

    public static (double Inner, double Outer)? Spreads(string text)
    {
        var (inner, outer) = text.Contains(',', StringComparison.Ordinal)
            ? Pair(text, "0.15,0.25")
            : (Real(text), Real(text));
        if (text.Split(',') is ["0", [>= '0' and <= '9', ..] digits] && outer >= 1 && digits.All(char.IsAsciiDigit))
        {
            throw Bad(
                $"'{text}' may be a decimal comma; write 0.{digits} for one spread, or 0.0,{digits} for two.");
        }

        // The library has the rules for a spread.
        return Core.Estimation.Spreads.Unfit(inner, outer).Somes().ToArray() is [_, ..] problems
            ? throw new IfrException(problems)
            : (inner, outer);
    }

    /// <summary>Runs a step and keeps its errors with the others.</summary>
    public T? Try<T>(Func<T> step, string? place = null)
    {
        try
        {
            return step();
        }
        catch (IfrException refusal)
        {
            problems.AddRange(refusal.Problems.Select(problem => problem with { Place = problem.Place ?? place }));
            return default;
        }
    }

    public void ThrowIfAny()
    {
        if (problems.Count > 0)
            throw new IfrException(problems);
    }

    /// <summary>The values of those texts that can be read.</summary>
    protected T[] Read<T>(string place, IEnumerable<string> texts, Func<string, T> read) =>
        [.. texts.SelectMany(text => Try<T[]>(() => [read(text)], place) ?? [])];
}
