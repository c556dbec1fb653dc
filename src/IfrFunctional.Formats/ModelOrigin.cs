using System.Security.Cryptography;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Formats;

/// <summary>One file that was read, as it then was.</summary>
internal sealed class InputPrint(string path, byte[] content)
{
    // The caller may change its array, and most runs never ask for the hash.
    private readonly byte[] content = [.. content];

    public string Path => path;

    /// <summary>Its name without its folders, since what is written is sent to others.</summary>
    public string Name => System.IO.Path.GetFileName(path);

    public string Sha256 => field ??= Convert.ToHexStringLower(SHA256.HashData(content));
}

/// <summary>The files and the options that a model was made from, so that a reader can make its results again.</summary>
internal sealed record ModelOrigin(IReadOnlyList<InputPrint> Files, IReadOnlyList<Remedy> Options)
{
    public static ModelOrigin None { get; } = new([], []);

    public static string Product => $"IfrFunctional {typeof(ModelOrigin).Assembly.GetName().Version!.ToString(3)}";

    public static ModelOrigin Of(IEnumerable<(string Name, byte[] Content)> files) =>
        new([.. files.Select(file => new InputPrint(file.Name, file.Content))], []);

    public static Remedy? Given(Remedy option, string? value) => value is null ? null : option.With(value);

    public static Remedy? Given(Remedy option, double? value) => value is { } real ? option.With(real) : null;

    public static Remedy? Given(Remedy option, (double, double)? pair) =>
        pair is var (first, second) ? option.With($"{NumberText.Exact(first)},{NumberText.Exact(second)}") : null;

    public static Remedy? Given(Remedy option, bool isGiven) => isGiven ? option : null;

    public static IEnumerable<Remedy> Each(Remedy option, IEnumerable<KeyValuePair<string, string>> settings) =>
        settings.Select(setting => option.With($"{setting.Key}={setting.Value}"));

    public ModelOrigin And(ModelOrigin? other) =>
        other is null ? this : new([.. Files.Union(other.Files)], [.. Options, .. other.Options.Except(Options)]);

    public ModelOrigin With(params IEnumerable<Remedy?> options) => this with { Options = [.. Options, .. options.OfType<Remedy>()] };

    public ModelOrigin With(ComponentTableOptions options) =>
        With([
            .. Each(Remedy.Columns, options.Columns),
            .. options.IgnoreColumns.Select(header => Remedy.IgnoreColumns.With(header)),
            .. options.Sheets.Select(sheet => Remedy.Sheets.With(sheet)),
        ]);

    /// <summary>The folders to include from are left out. What came from them is among the files.</summary>
    public ModelOrigin With(ModelOptions options) =>
        With([
            .. Each(Remedy.Set, options.Set),
            .. options.Given.Select(name => Remedy.Given.With(name)),
            .. options.GivenNot.Select(name => Remedy.GivenNot.With(name)),
            Given(Remedy.TimeUnit, options.TimeUnit),
            Given(Remedy.Sequences, options.Sequences),
            options.DeviatesAtMeans ? Remedy.Deviates.With("mean") : Given(Remedy.Deviates, options.Deviates),
            Given(Remedy.Histograms, options.Histograms?.ToString().ToLowerInvariant()),
        ]);

    public ModelOrigin With(SolveOptions options) =>
        With(
            Given(Remedy.Rigorous, options.Rigorous),
            options.SearchEffort == SolveOptions.Default.SearchEffort ? null : Remedy.SearchEffort.With(options.SearchEffort),
            options.MemoryMegabytes == SolveOptions.Default.MemoryMegabytes ? null : Remedy.MemoryMegabytes.With(options.MemoryMegabytes));

    /// <summary>The options on one line, in the words of the model's front end.</summary>
    public string OptionsIn(Model model) => Options.Count == 0 ? "none" : model.Worded(string.Join(' ', Options));
}
