using IfrFunctional.Formats;
using IfrFunctional.Formats.Writing;
using IfrFunctional.Reports.Explanations;

namespace IfrFunctional.Reports;

/// <summary>
/// A cut worked out step by step, as on a blackboard. Every value in it comes from the library's own evaluation.
/// </summary>
public sealed class Explanation
{
    private readonly Document document;

    private Explanation(string title, IEnumerable<Section> sections) => document = new(title, [.. sections]);

    /// <summary>
    /// The (α, β)-cut of one number; by default the one half way up each height.
    /// A formula of named numbers is traced to the values that give its ends.
    /// </summary>
    /// <exception cref="IfrException">The number's δ does not admit the pair of levels.</exception>
    public static Explanation Of(FuzzyNumber number, (double Alpha, double Beta)? cut = null)
    {
        ArgumentNullException.ThrowIfNull(number);
        var steps = NumberSteps.For(number.Heights, cut);
        var title = $"The {steps.Pair}-cut of {number}";
        return ArithmeticSteps.IsFormula(number)
            ? new(title, ArithmeticSteps.Of(number, steps))
            : new(
                title,
                [steps.Levels(number), new("The two cuts", null, [.. steps.Cuts(number)]), .. steps.Result(number, "x")]);
    }

    /// <summary>
    /// The (α, β)-cut of a model's chance of working, or of a fault tree's top event, at the model's first time.
    /// </summary>
    /// <exception cref="IfrException">
    /// The levels are not admitted, a time is needed, or there are more steps than anyone would read.
    /// </exception>
    public static Explanation Of(Model model, (double Alpha, double Beta)? cut = null, SolveOptions? options = null) =>
        OfMeasure(model, new(), cut, options);

    /// <summary>The (α, β)-cut of one measure, window of time or life, at the model's first time.</summary>
    /// <exception cref="IfrException">
    /// Several results are asked for, the model does not offer the measure, or it has too many steps.
    /// </exception>
    public static Explanation OfMeasure(
        Model model,
        AnalysisRequest request,
        (double Alpha, double Beta)? cut = null,
        SolveOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(request);
        var subject = Subject.Of(model, request, options);
        var numbers = NumberSteps.For(subject.Result.Value.Heights, cut);
        var what = subject.IsAskedFor ? $"{subject.Title}, " : "";
        return new($"{model.Name}: {what}the {numbers.Pair}-cut, step by step", ModelSteps.Of(subject, numbers));
    }

    /// <summary>
    /// One exact result beside what published studies compute for it, and beside a Monte Carlo run, with where and why
    /// they differ.
    /// </summary>
    /// <exception cref="IfrException">
    /// Several results are asked for, or the model does not offer the measure.
    /// </exception>
    public static Explanation OfComparison(
        Model model,
        AnalysisRequest? request = null,
        (double Alpha, double Beta)? cut = null,
        ComparisonOptions? comparing = null,
        SolveOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        var subject = Subject.Of(model, request, options);
        return new(
            $"{model.Name}: {subject.Title}, beside its approximations",
            ComparisonSteps.Of(Comparison.Of(subject, comparing ?? new()), cut));
    }

    /// <summary>
    /// The steps as plain text (<see cref="OutputFormat.Table"/>), as Markdown, or as a whole LaTeX document.
    /// </summary>
    public string ToString(OutputFormat format) =>
        format == OutputFormat.Latex ? LatexWriter.WriteWhole(document) : document.ToString(format);

    /// <summary>The steps as plain text.</summary>
    public override string ToString() => ToString(OutputFormat.Table);
}
