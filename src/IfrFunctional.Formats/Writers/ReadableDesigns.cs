using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Writing;

namespace IfrFunctional.Formats.Writers;

/// <summary>Designs for people: the front as a table, or the answer to a target in plain words.</summary>
internal sealed class ReadableDesigns(DesignAnalysis analysis)
{
    private readonly DesignRequest request = analysis.Request;
    private readonly bool moreIsBetter = analysis.Question.Kind.MoreIsBetter;

    private string Quantity => new Titles(analysis.Model.Example).Of(analysis.Question.Example);

    private string CutName =>
        request.Cut is var (alpha, beta)
            ? $"cut (α = {NumberText.Rounded(alpha)}, β = {NumberText.Rounded(beta)})"
            : "outer support";

    private string Basis => request.ByNominal ? "on nominal values" : $"at the worse end of the {CutName}";

    private string WorstCaseHolds => $"A design's worst case holds only {analysis.Grounds.Condition}.";

    // Where the search did not end, nothing may be claimed of the designs that it did not see.
    private string Found => analysis.IsExact ? "" : " found";

    public static string Write(DesignAnalysis analysis, OutputFormat format) =>
        new Document(
            analysis.Model.Name,
            [.. new ReadableDesigns(analysis).Sections(), .. analysis.Notes.Select(Section.Note)]).ToString(format);

    private static string Cost(Design design) => NumberText.Exact(design.Cost);

    private static string Nominal(Design design) => NumberText.Rounded(design.Nominal, 6, design.NominalComplement);

    private IEnumerable<Section> Sections()
    {
        if (request is { Requirement: null, Budget: null })
        {
            var hint =
                $"{(moreIsBetter ? Remedy.Target : Remedy.AtMost).With("X")} names the cheapest design that meets X, and {Remedy.Budget.With("C")} the best that C buys.";
            var heading = $"{Quantity}: the best design{Found} for each cost, {Basis}";
            return
            [
                new(heading, Table(analysis.Designs)),
                .. analysis.Grounds.AreAllStated ? [] : new[] { Section.Note(WorstCaseHolds) },
                .. analysis.Designs.Count > 1 ? [Section.Note(analysis.Model.Example.Worded(hint))] : Array.Empty<Section>(),
            ];
        }

        string?[] wanted =
        [
            request.Requirement is { } target
                ? $"{(moreIsBetter ? "at least" : "at most")} {NumberText.Exact(target)}"
                : null,
            request.Budget is { } budget ? $"for a cost of at most {NumberText.Exact(budget)}" : null,
        ];
        Design?[] shown = [.. analysis.Designs, analysis.Closest, analysis.OnNominalValues];
        var settings = analysis
            .Designs.SelectMany(DesignData.Settings)
            .Select(each => analysis.Model.Example.Worded($"{Remedy.Set.With($"{each.Name}={each.Value}")}"));
        return
        [
            new($"{Quantity}: {string.Join(", ", wanted.OfType<string>())}", null, [.. Verdict()]),
            new("In figures", Table(shown.OfType<Design>().DistinctBy(design => design.ToString()))),
            .. settings.Any()
                ? [Section.Note($"To analyse this design: {string.Join(' ', settings)}")]
                : Array.Empty<Section>(),
        ];
    }

    public IEnumerable<string> Verdict()
    {
        var meets = $"meets it {Basis}";
        if (analysis.Designs is [var design])
        {
            var price = $"costs {Cost(design)}: {design}.";
            yield return request.Requirement is null ? $"The best design{Found}, {Basis}, {price}"
            : analysis.IsSure ? $"The cheapest design{Found} that is sure to meet it, {analysis.Grounds.Condition}, {price}"
            : $"The cheapest design{Found} that {meets} {price}";
            yield return Values(design);
            if (analysis.Doubt is { } doubt)
                yield return $"  That is not sure, since {doubt}.";
            else if (!analysis.IsSure && !analysis.Grounds.AreAllStated)
                yield return $"  {WorstCaseHolds}";
        }
        else if (analysis.Closest is { } cheapest && cheapest.Cost > request.Budget)
        {
            yield return $"No design{Found} costs so little. The cheapest costs {Cost(cheapest)}: {cheapest}.";
        }
        else if (analysis.Closest is { } closest)
        {
            yield return $"No design{Found}{(request.Budget is null ? "" : " at that cost")} {meets}. The closest costs {Cost(closest)}: {closest}.";
            yield return Values(closest);
        }

        if (analysis.OnNominalValues is { } hopeful)
        {
            yield return $"On nominal values a design for {Cost(hopeful)} meets it: {hopeful}.";
            yield return Values(hopeful);
        }
    }

    private string Values(Design design)
    {
        var worst = moreIsBetter ? design.Cut.LowerText(6) : design.Cut.UpperText(6);
        return $"  It gives {Nominal(design)} on nominal values, and {worst} at worst{(request.Cut is null ? "" : " within the cut")}.";
    }

    private TextTable Table(IEnumerable<Design> designs) =>
        new(
            ["cost", "nominal", CutName, "design"],
            designs.Select(design =>
                new[] { Cost(design), Nominal(design), design.Cut.WithAttained(), design.ToString() }));
}
