using IfrFunctional.Formats;
using IfrFunctional.Reports.Html;

namespace IfrFunctional.Reports;

/// <summary>A model's results as one page to hand to a colleague.</summary>
public static class Report
{
    /// <summary>
    /// One HTML file that works offline: the answer, the structure, the numbers and bands with sliders for the cut, and what matters most.
    /// </summary>
    /// <exception cref="IfrException">A limit is reached.</exception>
    public static string ToHtml(Model model, SolveOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        return ReportPage.Of(model, options ?? SolveOptions.Default);
    }
}
