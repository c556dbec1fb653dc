using IfrFunctional.Formats.Solving;
using IfrFunctional.Formats.Specs;
using IfrFunctional.Formats.Writers;

namespace IfrFunctional.Formats;

/// <summary>One of two designs that are compared.</summary>
/// <param name="Name">Its part's name or its settings.</param>
/// <param name="Nominal">Its nominal value.</param>
/// <param name="Range">Its outer support, or the cut that was asked for.</param>
/// <param name="Wins">How credible it is that it is at least as good as the other.</param>
public sealed record Rival(string Name, Cut Nominal, Cut Range, Exceedance Wins);

/// <summary>Which of two designs is better, ready to be written in any format.</summary>
public sealed class DesignComparison
{
    // A proof of directions spares a search at each level, and a comparison has few.
    private const double LevelsWorthAWholeProof = 48;

    private DesignComparison(Model model, ComparisonRequest request, DesignQuestion question, Grounds grounds) =>
        (Model, Request, Question, Grounds) = (model, request, question, grounds);

    /// <summary>What was asked.</summary>
    public ComparisonRequest Request { get; }

    /// <summary>The first design.</summary>
    public Rival First { get; private init; } = null!;

    /// <summary>The second design.</summary>
    public Rival Second { get; private init; } = null!;

    /// <summary>The first minus the second, where what they share has one value in both.</summary>
    public Result Difference { get; private init; } = null!;

    /// <summary>Which is better, and what that rests on, in plain words.</summary>
    public string Verdict => ComparisonText.Verdict(this);

    /// <summary>What a reader must know besides the numbers. Every format but CSV holds them.</summary>
    public IReadOnlyList<string> Notes { get; private init; } = [];

    /// <summary>False when a search ran out of budget, so that some cut only encloses the true one.</summary>
    public bool IsExact => Difference.IsExact && First.Wins.IsExact && Second.Wins.IsExact;

    /// <summary>The first design's model.</summary>
    internal Model Model { get; }

    internal Model SecondModel { get; private init; } = null!;

    internal DesignQuestion Question { get; }

    /// <summary>What the verdict rests on, in either design.</summary>
    internal Grounds Grounds { get; }

    /// <summary>The comparison in a format. Lines end in a line feed.</summary>
    public string ToString(OutputFormat format) =>
        ComparisonText.Write(this, format, showsLevels: Request.Levels is not null);

    /// <summary>The comparison as text for a screen.</summary>
    public override string ToString() => ToString(OutputFormat.Table);

    internal static DesignComparison Of(
        (string Name, Model Model) first,
        (string Name, Model Model) second,
        ComparisonRequest asked,
        SolveOptions? options)
    {
        options ??= SolveOptions.Default;
        var (request, levels) = (asked.By, asked.Levels ?? 2);
        if (request is not { Requirement: null, Budget: null, ByNominal: false })
            throw Refusal.Bad($"a comparison has no target or budget, and takes all values; leave those out.");
        if (levels < 2)
            throw Refusal.Bad($"the number of levels is {levels}; give 2 or more.");

        Observations.RequireNone(first.Model, "a comparison of designs");
        Observations.RequireNone(second.Model, "a comparison of designs");
        var (one, other) = (first.Model.OnlyTop("compared"), second.Model.OnlyTop("compared"));
        var question = new DesignQuestion(
            first.Model with
            {
                Tops = [one with { Name = null }],
            },
            request,
            options,
            alongside: other);
        var comparison = question.Compare(one, other, options with { ShareForProof = Math.Min(1, levels / LevelsWorthAWholeProof) });
        if (levels > Limits.Levels)
            throw Refusal.Limit($"there are more levels than the limit of {Limits.Levels:N0}; ask for fewer.");

        static Cut Point(double value) => Cut.Between(value, value);
        Rival RivalOf(string name, FuzzyNumber measure, Exceedance wins) =>
            new(
                name,
                Point(measure.Nominal()),
                request.Cut is var (alpha, beta) ? measure.Cut(alpha, beta) : measure.BetaCut(1),
                wins);
        var rivals = (
            First: RivalOf(first.Name, comparison.First, comparison.FirstWins()),
            Second: RivalOf(second.Name, comparison.Second, comparison.SecondWins()));

        var cutting = new Cutting(new() { Levels = levels, Cuts = request.Cut is { } cut ? [cut] : [] }, options)
        {
            WithExpected = false,
        };
        var difference = cutting.Cut(new([new(question.Kind.Measure, null, comparison.Difference)])).Single();
        string[] enclosed = difference.IsExact
            ? []
            :
            [
                $"A search ran out of budget, so some cuts are not exact but contain the true ones; a higher {Remedy.SearchEffort} may close it.",
            ];
        return new(first.Model, asked, question, Grounds.Of(first.Model).And(Grounds.Of(second.Model)))
        {
            First = rivals.First,
            Second = rivals.Second,
            SecondModel = second.Model,
            Difference = difference,
            Notes = [.. first.Model.Notes.Union(second.Model.Notes), .. enclosed.Select(first.Model.Worded)],
        };
    }
}
