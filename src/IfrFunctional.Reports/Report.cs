using IfrFunctional.Formats;
using IfrFunctional.Reports.Html;
using Study = IfrFunctional.Formats.Studies.Study;

namespace IfrFunctional.Reports;

/// <summary>A model's results as one page to hand to a colleague.</summary>
public static class Report
{
    /// <summary>
    /// One HTML file that works offline: the answer, the structure, the numbers and bands with sliders for the cut, and
    /// what matters most.
    /// </summary>
    /// <exception cref="IfrException">A limit is reached.</exception>
    public static string ToHtml(Model model, SolveOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        return ReportPage.Of(model.WithoutPaths(), options ?? SolveOptions.Default);
    }

    /// <summary>The page of a study's model, or where that is open, the page of its best designs.</summary>
    /// <exception cref="IfrException">A limit is reached.</exception>
    public static string ToHtml(this Study study, SolveOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(study);
        return study.IsOpen ? OfDesigns(study.Design(null, options)) : ToHtml(study.Model, options);
    }

    /// <summary>One HTML file with the best design for each cost, as a plot and a table.</summary>
    /// <exception cref="IfrException">The analysis has no design.</exception>
    public static string OfDesigns(DesignAnalysis front)
    {
        ArgumentNullException.ThrowIfNull(front);
        return
            front.Request is { Requirement: null, Budget: null, Cut: null, ByNominal: false } && front.Designs.Count > 0
            ? FrontPage.Of(front)
            : throw Refusal.Bad(
                $"a report shows the whole front by the outer support; leave the target, the budget and the cut out of the request.");
    }
}
