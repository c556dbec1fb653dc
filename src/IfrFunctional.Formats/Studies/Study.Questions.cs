using IfrFunctional.Formats.Models.Units;

namespace IfrFunctional.Formats.Studies;

public sealed partial class Study
{
    /// <summary>The measures of each top at each time, with their cuts, targets and safety integrity levels.</summary>
    public Analysis Analyze(AnalysisRequest? request = null, SolveOptions? solving = null) =>
        Analysis.Of(Model, request, solving);

    /// <summary>The same for each value of a sweep, or for each combination of the values of several.</summary>
    public Analysis AnalyzeOver(IReadOnlyList<Sweep> sweeps, AnalysisRequest? request = null, SolveOptions? solving = null) =>
        sweeps is [] ? Analyze(request, solving) : Analysis.Over(sweeps, Fixed, request, solving);

    /// <summary>For each top and time: which unit matters most, which input to improve, and which to measure better.</summary>
    public RankingAnalysis Rank(RankingRequest? request = null, SolveOptions? solving = null)
    {
        request ??= new();
        return new(Model, request, Ranking.Of(Model, request, solving ?? SolveOptions.Default));
    }

    /// <summary>The best design for each cost, or the one that answers a target or a budget.</summary>
    public DesignAnalysis Design(DesignRequest? request = null, SolveOptions? solving = null) =>
        DesignAnalysis.Of(new(AnyDesign), request, solving);

    /// <summary>Which of two designs is better: the study's two tops, or its one top under two sets of settings.</summary>
    public DesignComparison Compare(ComparisonRequest request, SolveOptions? solving = null)
    {
        ArgumentNullException.ThrowIfNull(request);
        var tops = AnyDesign.Tops.Count;
        if (tops > 2 || (tops == 1 && request.First.Count + request.Second.Count == 0))
        {
            throw Refusal.Bad(
                $"name two designs: two parts, as in {Remedy.Tops.With("old")} {Remedy.Tops.With("new")}, or what differs, as in {Remedy.First.With("pump.count=2")} {Remedy.Second.With("pump.count=3")}.");
        }

        (string, Model) Side(int place, IReadOnlyList<KeyValuePair<string, string>> settings)
        {
            var model = Fixed(settings);
            var top = model.Tops[tops == 2 ? place : 0];
            return (NameOf(tops == 2 ? top.Name : null, settings), model with { Tops = [top] });
        }

        return DesignComparison.Of(Side(0, request.First), Side(1, request.Second), request, solving);
    }

    /// <summary>
    /// Which of two models is better. They share each named parameter, and each value of a component that has the same
    /// name and that value in both.
    /// </summary>
    public DesignComparison CompareWith(Study second, ComparisonRequest? request = null, SolveOptions? solving = null)
    {
        ArgumentNullException.ThrowIfNull(second);
        request ??= new();
        var (one, other) = (Fixed(request.First), second.Fixed(request.Second));
        if (!new Clock(one.TimeUnit).IsSameAs(new(other.TimeUnit)))
        {
            throw Refusal.Bad(
                $"'{one.Name}' counts in {one.TimeUnit ?? "h"} and '{other.Name}' in {other.TimeUnit ?? "h"}; give both the same time-unit.");
        }

        // Where the two name different times, the question must choose.
        one = one with { Times = [.. one.Times.Union(other.Times)] };
        return DesignComparison.Of(
            (NameOf(one.Name, request.First), one),
            (NameOf(other.Name, request.Second), other),
            request,
            solving);
    }

    private static string NameOf(string? part, IEnumerable<KeyValuePair<string, string>> settings)
    {
        string[] words = [.. settings.Select(each => $"{each.Key} = {each.Value}").Prepend(part).OfType<string>()];
        return words.Length == 0 ? "as it is" : string.Join(", ", words);
    }
}
