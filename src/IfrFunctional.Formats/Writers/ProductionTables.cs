using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Writing;

namespace IfrFunctional.Formats.Writers;

/// <summary>A plant's levels of output and its losses, for reading and as JSON.</summary>
internal static class ProductionTables
{
    public const string LevelsTitle = "Levels of output";

    public const string LossesMeaning =
        "A gain is the share of the demand that would be won if no unit of the component ever failed or degraded. The shares divide the sum of the gains.";

    public static TextTable Levels(IReadOnlyList<OutputLevel> levels) =>
        TextTable.Of(
            levels,
            ("output", levels.Any(level => level.Output != level.Share), level => NumberText.Rounded(level.Output, 10)),
            ("of the demand", true, level => Percent(level.Share, 6)),
            ("chance", true, level => NumberText.Rounded(level.Chance, 4)),
            ("at least this", true, level => NumberText.Rounded(level.AtLeast, 6, ChanceOfLess(level, levels))),
            ("support", levels.Any(level => level.Support.Width > 0), level => level.Support.WithAttained(4)),
            ("outer support", levels.Any(level => level.OuterSupport != level.Support), level => level.OuterSupport.WithAttained(4)));

    /// <summary>The chances of the levels below add up to it, with all its digits.</summary>
    public static double ChanceOfLess(OutputLevel level, IReadOnlyList<OutputLevel> levels) =>
        levels.Where(other => other.Share < level.Share).Sum(other => other.Chance);

    public static TextTable Losses(IEnumerable<ProductionLoss> losses) =>
        new(
            ["component", "share of the loss", "gain if perfect"],
            losses.Select(loss => new[] { loss.Component, Percent(loss.Share, 3), NumberText.Rounded(loss.Gain, 4) }));

    public static void Level(JsonWriter json, OutputLevel level)
    {
        json.Number("output", level.Output);
        json.Number("share", level.Share);
        json.Number("probability", level.Chance);
        json.Record("atLeast", () =>
        {
            json.Number("nominal", level.AtLeast);
            json.Flag("exact", level.Support.IsExact && level.OuterSupport.IsExact);
            json.Record("support", () => json.Range(level.Support));
            json.Record("outerSupport", () => json.Range(level.OuterSupport));
        });
    }

    public static void Loss(JsonWriter json, ProductionLoss loss)
    {
        json.Text("name", loss.Component);
        json.Number("share", loss.Share);
        json.Number("gain", loss.Gain);
    }

    private static string Percent(double share, int digits) => $"{NumberText.Rounded(100 * share, digits)}%";
}
