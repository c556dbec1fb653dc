using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Analysis.Rankings;

/// <summary>
/// In a bow-tie a unit may start scenarios, in which it works until that moment. Its measures count those as its failures:
/// they would go if it never failed.
/// </summary>
internal static class TriggerRanking
{
    /// <summary>The rows with those of such units put right, by falling criticality.</summary>
    public static Validation<Problem, ImmutableArray<Importance>> Counted(ImportanceQuery query, ImmutableArray<Importance> rows)
    {
        var subject = query.Subject;
        if (!subject.Triggers.Any(trigger => trigger is not null))
            return rows;

        var whole = Cuts.Nominal(query.Value);
        var never = new Constant(works: true);
        Subject StartedBy(string unit) =>
            subject with { Events = [.. subject.Events.Zip(subject.Triggers, (each, trigger) => trigger == unit ? each : never)] };

        Validation<Problem, Importance> WithItsScenarios(Importance row) =>
            from ifPerfect in query.Solve(subject.Given(row.Unit, works: true)).Map(Cuts.Nominal)
            from started in query.Solve(StartedBy(row.Unit)).Map(Cuts.Nominal)
            select row with
            {
                Birnbaum = (row.RiskAchievementWorth * whole) - ifPerfect,
                Criticality = 1 - (ifPerfect / whole),
                Diagnostic = row.Diagnostic + (started / whole),
                RiskReductionWorth = whole / ifPerfect,
            };

        return All(rows.Select(row => subject.Triggers.Contains(row.Unit) ? WithItsScenarios(row) : row))
            .Map(all => all.OrderByDescending(row => (float)row.Criticality).ToImmutableArray());
    }
}
