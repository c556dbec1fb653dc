using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Models.Units;
using IfrFunctional.Formats.Solving;
using IfrFunctional.Formats.Writers;

namespace IfrFunctional.Formats;

/// <summary>Whether a requirement is sure to be met.</summary>
/// <param name="IsSure">True when it is met with necessity 1 over the whole outer support, by every result that is judged.</param>
/// <param name="Verdict">That in plain words, with what it rests on, or else what falls short.</param>
public sealed record Assurance(bool IsSure, string Verdict)
{
    private const int MostNamed = 3,
        HighestSil = 4,
        Digits = 6;

    /// <summary>Refuses a request that has nothing to require, before any work is done for it.</summary>
    internal static void Check(AnalysisRequest request, int? sil)
    {
        if (sil is < 1 or > HighestSil)
            throw Refusal.Bad($"there is no SIL {sil}; give a level from 1 to {HighestSil}.");
        if (sil is null && request.Targets.Count + request.AtMost.Count == 0)
            throw Refusal.Bad($"nothing is required; give {Remedy.Target}, {Remedy.AtMost} or {Remedy.Sil}.");
        if (Named(request) is [var one, var other, ..])
        {
            throw Refusal.Bad(
                $"a requirement is of one measure, but both {one.Kind().Name} and {other.Kind().Name} are asked for; require each on its own.");
        }
    }

    internal static Assurance Of(Analysis analysis, int? sil)
    {
        Check(analysis.Request, sil);
        var (judged, titles) = (Judged(analysis), new Titles(analysis.Model));
        foreach (var result in judged)
            CheckFit(result, sil);

        string[] shortfalls =
        [
            .. from result in judged
            from shortfall in Shortfalls(result, sil, analysis.Grounds)
            select $"{titles.Of(result)} {shortfall}.",
        ];
        if (shortfalls.Length > 0)
        {
            var more = shortfalls.Length > MostNamed ? Refusal.Text($" So it is for {shortfalls.Length - MostNamed} more.") : "";
            return new(false, $"The requirement is not sure to be met. {string.Join(' ', shortfalls.Take(MostNamed))}{more}");
        }

        var subject = judged is [var only] ? titles.Of(only) : Refusal.Text($"each of {judged.Length} results");
        return new(true, $"The requirement is sure to be met by {subject}, {analysis.Condition}.");
    }

    internal static Assurance Of(DesignAnalysis designs)
    {
        Check(designs.Request);
        var why =
            designs.Designs.Count == 0 ? $"No design{(designs.IsExact ? "" : " that was found")} meets it."
            : designs.Request.ByNominal ? "Nominal values say nothing of the worst case."
            : designs.Request.Cut is not null ? "A cut leaves out values that the inputs may have."
            : $"The design meets it at worst, but {designs.Doubt}.";
        return designs.IsSure
            ? new(true, $"The requirement is sure to be met by the design, {designs.Grounds.Condition}.")
            : new(false, $"The requirement is not sure to be met. {why}");
    }

    internal static void Check(DesignRequest request)
    {
        if (request.Requirement is null)
            throw Refusal.Bad($"nothing is required; give {Remedy.Target} or {Remedy.AtMost}.");
    }

    /// <summary>Refuses a target whose unit is not that of the measure. "0.5 yr" must not pass as a reliability of 0.5.</summary>
    internal static void CheckUnits(IEnumerable<string> targets, IEnumerable<MeasureKind> judged, Model model)
    {
        var clock = new Clock(model.TimeUnit);
        foreach (var text in targets)
        {
            if (clock.UnitIn(text) is { IsPerDemand: false } unit && judged.FirstOrDefault(kind => kind.Dimension != unit.Dimension) is { } kind)
                throw Refusal.Bad($"'{text}' is no value that the {kind.Name} can have; name the measure that is meant with {Remedy.Measure}.");
        }
    }

    private static Measure[] Named(AnalysisRequest request) =>
        [
            .. request.Measures
                .Concat(request.Between.Select(_ => Measure.Between))
                .Concat(request.LifeAt.Select(_ => Measure.Life))
                .Distinct(),
        ];

    /// <summary>The results of the measure that was named. With none, those of each top's first, and not its MTTF too.</summary>
    internal static Result[] Judged(Analysis analysis)
    {
        if (Named(analysis.Request) is [var named])
            return [.. analysis.Results.Where(result => result.Measure == named)];

        var first = analysis.Results.DistinctBy(result => result.Top).Select(result => (result.Top, result.Measure)).ToHashSet();
        return [.. analysis.Results.Where(result => first.Contains((result.Top, result.Measure)))];
    }

    // A PFD is always "at least 1e-9", and that must not open a gate.
    private static void CheckFit(Result result, int? sil)
    {
        var name = result.MeasureName;
        if (result.Kind.MoreIsBetter && result.AtMost is [var limit, ..])
            throw Refusal.Bad($"more {name} is better, so it has no upper limit; use {Remedy.Target.With(limit.Value)}, or another {Remedy.Measure}.");
        if (!result.Kind.MoreIsBetter && result.Targets is [var target, ..])
            throw Refusal.Bad($"{Remedy.Target} means at least, but less {name} is better; use {Remedy.AtMost.With(target.Value)}, or another {Remedy.Measure}.");
        if (sil is not null && result.Sil is null)
            throw Refusal.Bad($"the {name} has no SIL; ask for {Remedy.Measure.With("pfd")} or {Remedy.Measure.With("pfh")}.");
    }

    private static string[] Shortfalls(Result result, int? sil, Grounds grounds)
    {
        var (range, doubt) = (result.OuterSupport, grounds.Doubt(result.Value.Heights.Mu));
        var enclosed = range.IsExact ? "" : ", by a bound that is not exact";
        string[] missed =
        [
            .. from target in result.Targets
            where !IsAtLeast(range, target.Value)
            select $"may be as low as {range.LowerText(Digits)}{enclosed}, and must be at least {NumberText.Exact(target.Value)}",
            .. from limit in result.AtMost
            where !(range.Upper <= limit.Value)
            select $"may be as high as {range.UpperText(Digits)}{enclosed}, and must be at most {NumberText.Exact(limit.Value)}",
        ];
        return doubt is not null ? [.. missed.DefaultIfEmpty($"is not sure of anything, since {doubt}")]
            : sil > result.Sil?.Overall ? [.. missed, SilMissed(result.Sil!, sil!.Value)]
            : missed;
    }

    // A chance of 1 − 1e-18 is stored as 1, and only its complement shows that it falls short.
    private static bool IsAtLeast(Cut range, double target) =>
        range.Lower >= target && !(target == 1 && range.Complement().Upper > 0);

    private static string SilMissed(SafetyIntegrity reached, int required)
    {
        var level = reached.Overall == 0 ? "no SIL" : Refusal.Text($"SIL {reached.Overall} only");
        var why = reached.Overall < reached.Certain ? ", since its architecture allows no more" : "";
        return Refusal.Text($"is certain of {level}{why}, and SIL {required} is required");
    }
}
