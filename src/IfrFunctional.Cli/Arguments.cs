using System.CommandLine;
using IfrFunctional.Formats.Text;

namespace IfrFunctional.Cli;

/// <summary>The options of one call.</summary>
internal sealed class Arguments(ParseResult call) : Entries
{
    public ParseResult Call => call;

    /// <summary>The option's value, or the fallback where it is absent or wrong.</summary>
    public T One<T>(Option<string> option, Func<string, T> read, T fallback) =>
        Read(option.Name, call.GetValue(option) is { } text ? [text] : [], read) is [var value] ? value : fallback;

    public (double Alpha, double Beta)? Cut(Option<string> option) =>
        One<(double, double)?>(option, text => Pair(text, "0.5,0.5"), null);

    /// <summary>The values of an option that may be repeated.</summary>
    public IReadOnlyList<T> Each<T>(Option<string[]> option, Func<string, T> read) =>
        Read(option.Name, call.GetValue(option) ?? [], read);
}
