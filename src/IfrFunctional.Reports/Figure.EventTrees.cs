using IfrFunctional.Formats;
using IfrFunctional.Reports.Diagrams;

namespace IfrFunctional.Reports;

public sealed partial class Figure
{
    /// <summary>
    /// A model's event trees, one above another, with the nominal chance of each branch and the frequency of each path
    /// at the model's last time. Of a large tree the first paths are drawn.
    /// </summary>
    /// <exception cref="IfrException">The model has none.</exception>
    public static Figure EventTrees(Model model, FigureOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        double? lastTime = model.Times.Count == 0 ? null : model.Times.Max();
        return model.Paths.Count == 0
            ? throw new IfrException(
                new Problem(
                    $"the model has no event tree to draw; add event-trees, or read an Open-PSA file with {Remedy.Sequences}."))
            : new(EventTreeLayout.Of(model.Paths, PathCaptions.Of(model, lastTime, SolveOptions.Default)), options?.Title, "Event trees");
    }
}
