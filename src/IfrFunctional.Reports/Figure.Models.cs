using IfrFunctional.Core.Structures;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Solving;

namespace IfrFunctional.Reports;

public sealed partial class Figure
{
    /// <summary>
    /// A measure of a model's one top, labelled with its units: μ and ν at the model's one time, or where the measure
    /// has none, and otherwise a band over its times. With no time given, the band runs until the system has mostly
    /// failed.
    /// </summary>
    /// <exception cref="IfrException">The model has several tops, or does not offer the measure.</exception>
    public static Figure Of(
        Model model,
        Measure? measure = null,
        FigureOptions? options = null,
        SolveOptions? solving = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        var top = model.OnlyTop("drawn");
        var system = top.Block;
        var chosen = measure ?? AnalysisRequest.DefaultMeasures(model, system)[0];
        var labels = Labels.Of(chosen, model.TimeUnit);
        var isTimed = chosen < Measure.Mttf && (model.Times.Count > 0 ? system.Traits.TakesTime : system.Traits.ChangesWithTime);
        options = (options ??= new()) with
        {
            Title = options.Title ?? (system.Structure is Observed observed ? $"{observed.Label}, {observed.Condition}" : null),
            Unit = options.Unit ?? labels.Unit,
            TimeUnit = options.TimeUnit ?? labels.TimeUnit,
        };
        if (isTimed && top.Outcome is null && model.Times.Distinct().Count() != 1 && (model.Times.Count > 0 || !system.HasEvidence))
        {
            var times = model.Times.Count > 0 ? [.. model.Times.Order()] : Timeline.For(system, [], solving);
            return Of(
                Bands.Of(system, chosen, times, solving),
                options with
                {
                    Quantity = options.Quantity ?? labels.Quantity,
                });
        }

        // A measure that has no band over time, such as the PFD or any of an outcome, is drawn for the latest time.
        double[] drawn =
            isTimed || (chosen > Measure.Mttf && chosen.Kind().IsTimed) ? [.. model.Times.Order().TakeLast(1)] : [];
        var result = Analysis
            .Of(model with { Times = drawn }, new() { Measures = [chosen], Levels = 2 }, solving)
            .Results[0];
        return Of(result.Value, Labelled(options, result, model));
    }
}
