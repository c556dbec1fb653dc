using System.CommandLine;
using IfrFunctional.Formats;

namespace IfrFunctional.Cli;

/// <summary>The options that say how to read an Open-PSA model.</summary>
internal sealed class OpenPsaOptions
{
    private readonly Option<bool> sequences = new("--sequences")
    {
        Description = "For Open-PSA: the sequences of the event trees, in place of the top gates.",
    };
    private readonly Option<string> deviates = new("--deviates")
    {
        HelpName = "c",
        Description =
            "For Open-PSA: makes each random deviate fuzzy, from its median and its central interval, such as 0.9.",
    };

    public IReadOnlyList<Option> All => [sequences, deviates];

    /// <summary>The options for the reader, which tells <paramref name="onInclude"/> of each file that it includes.</summary>
    public ModelOptions Read(ParseResult call, Terminal terminal, Arguments arguments, Action<string> onInclude)
    {
        byte[] Include(string path)
        {
            onInclude(path);
            return InputFile.Read(terminal.PathOf(path)).Content;
        }

        return new()
        {
            Include = Include,
            Sequences = call.GetValue(sequences),
            Deviates = arguments.One<double?>(deviates, text => Arguments.Real(text), null),
        };
    }
}
