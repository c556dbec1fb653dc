using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Solving;

namespace IfrFunctional.Reports.Diagrams;

/// <summary>The nominal numbers that a drawing of event trees shows. A path that has none gets empty text.</summary>
internal sealed class PathCaptions(IReadOnlyDictionary<TreePath, PathValues> values, string? timeUnit)
{
    private const int Digits = 3;

    public bool HasNumbers => values.Count > 0;

    public static PathCaptions Of(Model model, double? time, SolveOptions options) =>
        new(PathValues.Of(model, time, options), model.TimeUnit);

    /// <summary>Only the frequencies at the start, for trees whose barriers are not yet decided.</summary>
    public static PathCaptions None(Model model) => new(new Dictionary<TreePath, PathValues>(), model.TimeUnit);

    public string Start(PathTable tree) =>
        tree.Frequency is { } frequency ? Often(frequency.Nominal())
        : tree.HasFrequency && values.GetValueOrDefault(tree.Paths[0]) is { } first ? Often(first.Start)
        : "";

    public string Chance(TreePath path, int fork) =>
        values.GetValueOrDefault(path)?.Chances[fork] is { } chance ? NumberText.Rounded(chance, Digits) : "";

    public string End(PathTable tree, TreePath path) =>
        values.GetValueOrDefault(path) is not { End: var end } ? ""
        : !tree.HasFrequency ? NumberText.Rounded(end, Digits)
        : Often(end);

    private string Often(double frequency) => $"{NumberText.Rounded(frequency, Digits)} per {timeUnit ?? "unit of time"}";
}
