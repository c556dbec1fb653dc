using IfrFunctional.Formats;
using IfrFunctional.Reports.Explanations;
using IfrFunctional.Reports.Figures;

namespace IfrFunctional.Reports;

public sealed partial class Figure
{
    /// <summary>
    /// The exact membership function of one result, at the model's first time, under those of the usual approximations.
    /// </summary>
    /// <exception cref="IfrException">The model has several tops, or does not offer the measure.</exception>
    public static Figure OfComparison(
        Model model,
        AnalysisRequest? request = null,
        FigureOptions? options = null,
        ComparisonOptions? comparing = null,
        SolveOptions? solving = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        var subject = Subject.Of(model, request, solving);
        var valid = (options ?? new() { Width = 640, Height = 380 }).Checked();
        var plot = ComparisonPlot.Of(
            Comparison.Of(subject, comparing ?? new()),
            valid with
            {
                Quantity = valid.Quantity ?? subject.Title,
            });
        return new(plot, valid.Title, $"{subject.Title}: the exact result and its approximations");
    }
}
