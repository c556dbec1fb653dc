using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Models.Units;
using IfrFunctional.Formats.Writers;
using IfrFunctional.Reports.Figures;

namespace IfrFunctional.Reports;

public sealed partial class Figure
{
    // More steps than this are finer than a screen shows.
    private const int MostSteps = 1000;

    /// <summary>
    /// The bands of one measure against the values of one sweep.
    /// The request's targets and limits, and any others, are lines.
    /// </summary>
    /// <exception cref="IfrException">
    /// The analysis has not one sweep, or not one result for each of its values.
    /// </exception>
    public static Figure Sweep(Analysis analysis, FigureOptions? options = null, params IEnumerable<double> targets)
    {
        ArgumentNullException.ThrowIfNull(analysis);
        if (analysis.Sweeps is not [{ Values.Count: > 1 } sweep])
            throw Refusal.Bad($"a plot shows one sweep of at least two values; fix any other setting with {Remedy.Set}.");
        if (analysis.Results.Count != sweep.Values.Count)
        {
            throw Refusal.Bad(
                $"a sweep is drawn for one top, measure and time; choose them with {Remedy.Tops}, {Remedy.Measure} and {Remedy.Times}.");
        }

        var (results, request, unit) = (analysis.Results, analysis.Request, analysis.Model.TimeUnit);
        var areNumbers = results.All(result => result.Set[0].Number is not null);
        var stations = results.Select(
            (result, i) =>
                new Station(
                    areNumbers ? result.Set[0].Number!.Value : i,
                    result.Nominal,
                    result.NominalComplement ?? 1 - result.Nominal,
                    [result.OuterSupport, result.Support, .. result.Cuts.Take(1).Select(cut => cut.Cut)]));
        var written = areNumbers ? new Clock(unit).DimensionOf(sweep.Values[^1]) : null;
        var plot = new RangePlot(
            [.. stations.OrderBy(station => station.Place)],
            sweep.Name,
            ["β = 1", "α = 0", .. request.Cuts.Take(1).Select(CutName)])
        {
            Targets = [.. request.Targets, .. request.AtMost, .. targets],
            AcrossUnit = written is { } dimension ? Labels.UnitOf(dimension, unit) : null,
            Names = areNumbers ? null : sweep.Values,
        };
        var labelled = Labelled(options?.Checked(), results[0], analysis.Model);
        return new(plot.Draw(labelled), labelled.Title, $"{labelled.Quantity} against {sweep.Name}");
    }

    /// <summary>The range of the best design that each cost buys, as steps.</summary>
    /// <param name="designs">A whole front, from a request with no target and no budget.</param>
    /// <param name="options">The labels and the size.</param>
    /// <param name="targets">Values to draw as lines.</param>
    /// <exception cref="IfrException">There are fewer than two designs.</exception>
    public static Figure Front(
        DesignAnalysis designs,
        FigureOptions? options = null,
        params IEnumerable<double> targets)
    {
        ArgumentNullException.ThrowIfNull(designs);
        if (designs.Designs is not { Count: > 1 } front)
        {
            throw Refusal.Bad(
                $"a plot needs a front of at least two designs; give the components costs, and leave a count or a choice open.");
        }

        var stride = (front.Count + MostSteps - 1) / MostSteps;
        var stations = front
            .Where((_, i) => i % stride == 0 || i == front.Count - 1)
            .Select(design => new Station(design.Cost, design.Nominal, design.NominalComplement, [design.Cut]));
        var name = designs.Request.Cut is { } cut ? CutName(cut) : "β = 1";
        var plot = new RangePlot([.. stations], designs.IsExact ? "Cost" : "Cost (better designs may exist)", [name])
        {
            Targets = [.. targets],
            IsStepped = true,
        };
        var labelled = Labelled(options?.Checked(), designs.Question.Example, designs.Model.Example);
        return new(plot.Draw(labelled), labelled.Title, $"{labelled.Quantity} of the best design for each cost");
    }

    private static string CutName((double Alpha, double Beta) cut) =>
        $"({NumberText.Exact(cut.Alpha)}, {NumberText.Exact(cut.Beta)})-cut";

    private static FigureOptions Labelled(FigureOptions? options, Result result, Model model)
    {
        var (given, titles) = (options ?? new(), new Titles(model));
        return given with
        {
            Quantity = given.Quantity ?? titles.Quantity(result) + titles.When(result),
            Unit = given.Unit ?? Labels.Of(result.Measure, model.TimeUnit).Unit,
        };
    }
}
