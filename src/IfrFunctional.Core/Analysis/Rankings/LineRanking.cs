using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Analysis.Rankings;

/// <summary>
/// Ranks a system whose units are all in series by the lines of its parts list. A line is a component with all its
/// copies and their common cause, and has failed when any of them has. The system has then failed too, so Q₁ = 1.
/// </summary>
internal static class LineRanking
{
    private static readonly Chances<double> Nothing = new(Works: 1, Fails: 0);

    /// <summary>A row for each line, by falling criticality.</summary>
    public static Validation<Problem, ImmutableArray<Importance>> Lines(ImportanceQuery query) =>
        from down in query.Down
        from whole in down.Whole
        from rows in Of(whole, query.Inputs)
        select rows;

    /// <summary>Each line that can fail is a cut set by itself.</summary>
    public static Validation<Problem, ImmutableArray<MinimalCutSet>> CutSets(ImportanceQuery query, int count) =>
        from lines in Lines(query)
        let likeliest = lines.Where(line => line.Unreliability > 0).OrderByDescending(line => (float)line.Unreliability)
        select likeliest.Take(count).Select(line => new MinimalCutSet([line.Unit], line.Unreliability)).ToImmutableArray();

    /// <summary>Birnbaum's measure of a line is the chance that all the others work.</summary>
    public static Validation<Problem, Number> Birnbaum(ImportanceQuery query, string line)
    {
        var others = query.Subject.WithUnits(unit =>
            query.Inputs.OwnerOf(unit.Component.Name) == line ? new Constant(works: true) : unit);
        return query.Solve(others).Map(Arithmetic.Complement);
    }

    private static Validation<Problem, ImmutableArray<Importance>> Of(DownTerm whole, NamedInputs inputs)
    {
        var units = whole.System.Units.Index();
        var lines = units.GroupBy(unit => inputs.OwnerOf(unit.Item.Component.Name), unit => unit.Index).ToArray();
        var means = new Means[lines.Length];
        var top = 0.0;
        foreach (var (weight, ofUnits) in whole.Moments)
        {
            var own = Array.ConvertAll(lines, line => line.Select(unit => ofUnits[unit]).Aggregate(InSeries));
            var before = RunningSeries(own);
            var after = RunningSeries([.. Enumerable.Reverse(own)]);
            top += weight * before[^1].Fails;
            for (var line = 0; line < lines.Length; line++)
            {
                var others = InSeries(before[line], after[lines.Length - 1 - line]);
                means[line] = means[line].Adding(weight, own[line], others);
            }
        }

        if (top == 0)
            return Bad($"no part can fail at the nominal values, so the ratios of importance are undefined; choose a later time.");

        var rows = lines.Zip(means, (line, mean) => mean.Row(line.Key, top));
        return rows.OrderByDescending(row => (float)row.Criticality).ToImmutableArray();
    }

    private static Chances<double> InSeries(Chances<double> first, Chances<double> second) =>
        new(Works: first.Works * second.Works, Fails: first.Fails + (first.Works * second.Fails));

    /// <summary>The series of the first 0, 1, 2 and so on.</summary>
    private static List<Chances<double>> RunningSeries(Chances<double>[] parts)
    {
        List<Chances<double>> running = [Nothing];
        foreach (var part in parts)
            running.Add(InSeries(running[^1], part));
        return running;
    }

    /// <summary>The means of q, 1 − Q₀, q·(1 − Q₀) and Q₀.</summary>
    private readonly record struct Means(double Down, double Birnbaum, double Critical, double IfWorks)
    {
        public Means Adding(double weight, Chances<double> line, Chances<double> others) =>
            new(
                Down + (weight * line.Fails),
                Birnbaum + (weight * others.Works),
                Critical + (weight * line.Fails * others.Works),
                IfWorks + (weight * others.Fails));

        public Importance Row(string name, double top) =>
            new(
                name,
                Unreliability: Down,
                Birnbaum,
                Criticality: Critical / top,
                Diagnostic: Down / top,
                RiskAchievementWorth: 1 / top,
                RiskReductionWorth: top / IfWorks)
            {
                FussellVesely = Down / top,
            };
    }
}
