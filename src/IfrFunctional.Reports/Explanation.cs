using IfrFunctional.Formats;
using IfrFunctional.Reports.Explanations;

namespace IfrFunctional.Reports;

/// <summary>A cut worked out step by step, as on a blackboard. Every value in it comes from the library's own evaluation.</summary>
public sealed class Explanation
{
    private readonly string title;
    private readonly Section[] sections;

    private Explanation(string title, IEnumerable<Section> sections) => (this.title, this.sections) = (title, [.. sections]);

    /// <summary>The (α, β)-cut of one number; by default the one half way up each height.</summary>
    /// <exception cref="IfrException">The number's δ does not admit the pair of levels.</exception>
    public static Explanation Of(FuzzyNumber number, (double Alpha, double Beta)? cut = null)
    {
        ArgumentNullException.ThrowIfNull(number);
        var steps = NumberSteps.For(number.Heights, cut);
        return new(
            $"The {steps.Pair}-cut of {number}",
            [steps.Levels(number), new("The two cuts", null, [.. steps.Cuts(number)]), .. steps.Result(number, "x")]);
    }

    /// <summary>The (α, β)-cut of a model's chance of working, or of a fault tree's top event, at the model's first time.</summary>
    /// <exception cref="IfrException">The levels are not admitted, a time is needed, or there are more steps than anyone would read.</exception>
    public static Explanation Of(Model model, (double Alpha, double Beta)? cut = null, SolveOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        var (numbers, steps) = ModelSteps.Of(model, cut, options);
        return new($"{model.Name}: the {numbers.Pair}-cut, step by step", steps);
    }

    /// <summary>The steps as plain text (<see cref="OutputFormat.Table"/>), as Markdown, or as a whole LaTeX document.</summary>
    public string ToString(OutputFormat format) => Layout.WriteWhole(format, title, sections);

    /// <summary>The steps as plain text.</summary>
    public override string ToString() => ToString(OutputFormat.Table);
}
