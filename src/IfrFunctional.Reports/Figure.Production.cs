using IfrFunctional.Formats;
using IfrFunctional.Formats.Solving;
using IfrFunctional.Reports.Figures;

namespace IfrFunctional.Reports;

public sealed partial class Figure
{
    /// <summary>A plant's output against the chance of less: at the model's one time, or with none in the steady state.</summary>
    /// <exception cref="IfrException">The model has several tops or times, or no capacities.</exception>
    public static Figure Output(Model model, FigureOptions? options = null, SolveOptions? solving = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        var top = model.OnlyTop("drawn");
        if (!ProductionKinds.IsPlant(top))
            throw Refusal.Bad($"the model has no levels of output; give its components a capacity.");
        if (model.Times.Count > 1)
            throw Refusal.Bad($"the levels of output are drawn at one time; choose it with {Remedy.Times}.");

        var valid = (options ?? new()).Checked();
        if (valid.Cut is not null)
            throw Refusal.Bad($"the levels of output are drawn with their two supports, and no other cut; leave the cut out.");

        var levels = top.Block.OutputLevels(model.Times is [var time] ? time : null, solving);
        return new(OutputPlot.Of(levels, valid), valid.Title, OutputPlot.Description);
    }

    internal static Figure OfLosses(IReadOnlyList<ProductionLoss> losses, FigureOptions? options)
    {
        if (losses.Count == 0)
            throw Refusal.Bad($"the ranking is empty; rank a system that has at least one unit.");

        var valid = (options ?? new()).Checked();
        var bars = ImportancePlot.Of([.. losses.Select(loss => (loss.Component, loss.Share))], "Share of the loss", valid);
        return new(bars, options?.Title, "The components by their share of the lost production");
    }
}
