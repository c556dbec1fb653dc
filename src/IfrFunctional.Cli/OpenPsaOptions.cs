using System.CommandLine;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Documents;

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
        HelpName = "c|mean",
        Description =
            "For Open-PSA: each random deviate as its mean alone, or as its median and a central interval such as 0.95. [default: its mean and its central 90%]",
    };
    private readonly Option<string> histograms = new("--histograms")
    {
        HelpName = "values|weights",
        Description = "For Open-PSA: what a histogram's bins hold; the format has values, and SCRAM has weights.",
    };
    private readonly Option<string[]> includeFrom = new("--include-from")
    {
        HelpName = "folder",
        Description = "For Open-PSA: a folder besides the model's own that it may include files from; may be repeated.",
    };

    public IReadOnlyList<Option> All => [sequences, deviates, histograms, includeFrom];

    /// <summary>The options for the reader, which tells <paramref name="onInclude"/> of each file that it includes.</summary>
    public ModelOptions Read(ParseResult call, Terminal terminal, Arguments arguments, Action<string> onInclude)
    {
        byte[] Include(string path)
        {
            onInclude(path);
            return InputFile.Read(terminal.PathOf(path)).Content;
        }

        string Folder(string path) =>
            path.Length > 0 && Directory.Exists(terminal.PathOf(path))
                ? path
                : throw Arguments.Bad($"'{path}' is no folder; name the one that holds the included files.");

        var atMeans = "mean".Equals(call.GetValue(deviates)?.Trim(), StringComparison.OrdinalIgnoreCase);
        return new()
        {
            Include = Include,
            Locate = terminal.PathOf,
            IncludeFrom = arguments.Each(includeFrom, Folder),
            Sequences = call.GetValue(sequences),
            DeviatesAtMeans = atMeans,
            Deviates = atMeans ? null : arguments.One<double?>(deviates, text => Share(text), null),
            Histograms = arguments.One<HistogramBins?>(
                histograms,
                text => Arguments.Choice(text, HistogramBins.Values, HistogramBins.Weights),
                null),
        };
    }

    private static double Share(string text) =>
        NumberText.TryParse(text, out var share)
            ? share
            : throw Arguments.Bad($"'{text}' will not do; write mean, or a share such as 0.9.");
}
