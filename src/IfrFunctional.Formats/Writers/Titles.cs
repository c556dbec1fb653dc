using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Solving;

namespace IfrFunctional.Formats.Writers;

/// <summary>What the results of a model are called.</summary>
internal sealed class Titles(Model model)
{
    private readonly string? unit = model.TimeUnit;
    private readonly string given = model.Tops is [{ Block.Structure: Observed observed }, ..] ? $" {observed.Condition}" : "";
    private readonly Lazy<bool> changesWithTime = new(() => model.Tops.Any(top => top.Block.Traits.ChangesWithTime));

    /// <summary>With its top, its time and what a sweep has set.</summary>
    public string Of(Result result) =>
        $"{(result.Top is null ? "" : $"{result.Top}: ")}{Heading(result)}{When(result)}"
        + string.Concat(result.Set.Select(setting => $", {setting.Name} = {setting.Text}"));

    /// <summary>The measure with its unit, for a table of several results.</summary>
    public string Heading(Result result) =>
        result switch
        {
            { Between: var (from, to) } => $"Chance that life ends between {NumberText.Exact(from)} and {Time(to)}",
            { At: { } reliability } =>
                $"Life until reliability falls to {NumberText.Exact(reliability)}{UnitOf(result.Kind)}",
            _ => Quantity(result) + UnitOf(result.Kind),
        };

    /// <summary>The measure without its unit, for an axis.</summary>
    public string Quantity(Result result) =>
        result switch
        {
            { Measure: Measure.Pfd or Measure.Pfh, Time: null } => $"Long-run {result.Kind.Title}",
            { Measure: Measure.Pfd or Measure.Pfh } => result.Kind.Title,
            { IsMean: true, Time: null } => $"Long-run mean {result.MeasureName}",
            { IsMean: true } => $"Mean {result.MeasureName}",
            { Kind.HasSteadyState: true, Time: null } when changesWithTime.Value =>
                $"Steady-state {result.MeasureName}",
            _ => result.Kind.Title,
        } + given;

    /// <summary>Words to follow the measure, with a space before them; nothing where there is no time.</summary>
    public string When(Result result) =>
        result switch
        {
            { Time: null } => "",
            { IsMean: true } or { Measure: Measure.Pfd or Measure.Pfh or Measure.Failures } =>
                $" from 0 to {Time(result.Time.Value)}",
            _ => $" at t = {Time(result.Time.Value)}",
        };

    private string Time(double time) => $"{NumberText.Exact(time)} {unit}".TrimEnd();

    private string UnitOf(MeasureKind kind) =>
        (kind.Dimension, unit) switch
        {
            (Dimension.Time, not null) => $" ({unit})",
            (Dimension.Rate, not null) => $" (per {unit})",
            _ => "",
        };
}
