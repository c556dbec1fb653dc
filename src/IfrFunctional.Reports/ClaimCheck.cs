using IfrFunctional.Formats;
using IfrFunctional.Formats.Writing;
using IfrFunctional.Reports.Claims;
using IfrFunctional.Reports.Explanations;

namespace IfrFunctional.Reports;

/// <summary>What a published result is, to the digits that it was printed with.</summary>
public enum ClaimVerdict
{
    /// <summary>The exact result, or a cut or a summary of it.</summary>
    Exact,

    /// <summary>Not that, but what a known approximation or slip gives.</summary>
    Reproduced,

    /// <summary>Neither, but within one unit of the last digit of the exact result.</summary>
    LastDigit,

    /// <summary>None of these.</summary>
    Unexplained,
}

/// <summary>A result as a paper prints it, checked against a model.</summary>
public sealed class ClaimCheck
{
    private readonly Document document;

    private ClaimCheck(ClaimVerdict verdict, IEnumerable<string> methods, string conclusion, Document document) =>
        (Verdict, Methods, Conclusion, this.document) = (verdict, [.. methods.Distinct()], conclusion, document);

    /// <summary>What it is.</summary>
    public ClaimVerdict Verdict { get; }

    /// <summary>The methods that reproduce a result that is not exact, such as <c>triangle</c> or <c>gate by gate</c>.</summary>
    public IReadOnlyList<string> Methods { get; }

    /// <summary>The verdict in words.</summary>
    public string Conclusion { get; }

    /// <summary>Checks one result, at the model's first time.</summary>
    /// <param name="model">The paper's model.</param>
    /// <param name="claimed">
    /// The result in any notation, with all its printed digits and perhaps a unit. One value may be any summary.
    /// </param>
    /// <param name="request">The measure; by default the model's own.</param>
    /// <param name="cut">The levels at which an interval is a cut. With none it may be a support or the core.</param>
    /// <param name="options">Budgets and cancelling.</param>
    /// <exception cref="IfrException">The text is no number, or the model does not offer the one result.</exception>
    public static ClaimCheck Of(
        Model model,
        string claimed,
        AnalysisRequest? request = null,
        (double Alpha, double Beta)? cut = null,
        SolveOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(claimed);
        var subject = Subject.Of(model, request, options);
        var inquiry = new Inquiry(subject, PrintedNumber.Parse(claimed, subject.Kind, model.TimeUnit), cut);
        var (verdict, methods, conclusion) = inquiry.Finding;
        var document = new Document($"{model.Name}: {subject.Title}, printed as {claimed.Trim()}", [.. inquiry.Sections()]);
        return new(verdict, methods, conclusion, document);
    }

    /// <summary>The verdict, each figure beside the exact one, and the band: as plain text, Markdown or a whole LaTeX document.</summary>
    public string ToString(OutputFormat format) =>
        format == OutputFormat.Latex ? LatexWriter.WriteWhole(document) : document.ToString(format);

    /// <summary>The same as plain text.</summary>
    public override string ToString() => ToString(OutputFormat.Table);
}
