using System.Text.Json.Serialization;
using IfrFunctional.Core;
using IfrFunctional.Formats.Solving;
using IfrFunctional.Formats.Specs;

namespace IfrFunctional.Formats;

/// <summary>What matters to one measure of one top at one time.</summary>
/// <param name="Top">The top's name.</param>
/// <param name="Measure">What is ranked. For reliability and availability that is their complement.</param>
/// <param name="Query">Its time and its other values.</param>
/// <param name="Nominal">Its nominal value.</param>
/// <param name="WidthLevel">The level of the cut whose width is shared out.</param>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed record Ranking(string? Top, Measure Measure, Query Query, double Nominal, Level WidthLevel)
{
    private const int MostRankings = 1000;
    private const int UsualCutSets = 10;

    private static readonly string LeftOutNote =
        $"Fussell–Vesely is left out where its budget ran out. It lies between the criticality and the diagnostic importance; a higher {Remedy.SearchEffort} gives more.";

    /// <summary>The time; null where there is none, and for the long run.</summary>
    public double? Time => Query.Time;

    /// <summary>True for an outcome, a sequence or a mean over phases.</summary>
    public bool IsOfSum { get; init; }

    /// <summary>True when each chance is a mean, up to the <see cref="Time"/> or in the long run.</summary>
    public bool IsMean { get; init; }

    /// <summary>The units by falling criticality; null where the measure is no chance of being down.</summary>
    public IReadOnlyList<Importance>? Units { get; init => field = value is null ? null : ValueList.Of(value); }

    /// <summary>True for a coherent system, whose units have Fussell and Vesely's measure as far as its budget goes.</summary>
    public bool HasFussellVesely { get; init; }

    /// <summary>Birnbaum's measure of the first units, at the cut that was asked for.</summary>
    public IReadOnlyDictionary<string, Cut> BirnbaumRanges { get; init => field = new ValueMap<Cut>(value); } =
        new ValueMap<Cut>([]);

    /// <summary>The units within standby groups, other dynamic modules and phases.</summary>
    public IReadOnlyList<MemberImportance> Members { get; init => field = ValueList.Of(value); } =
        ValueList.Of<MemberImportance>([]);

    /// <summary>For the first of those, the result's cut at the <see cref="WidthLevel"/> if it never failed. None where all is crisp.</summary>
    public IReadOnlyDictionary<string, Cut> MemberRanges { get; init => field = new ValueMap<Cut>(value); } = new ValueMap<Cut>([]);

    /// <summary>For a plant, each component's share of the lost production.</summary>
    public IReadOnlyList<ProductionLoss> Losses { get; init => field = ValueList.Of(value); } = ValueList.Of<ProductionLoss>([]);

    /// <summary>Which input to improve. There are none where they would only rank the units again.</summary>
    public IReadOnlyList<Elasticity> Elasticities { get; init => field = ValueList.Of(value); } =
        ValueList.Of<Elasticity>([]);

    /// <summary>Which component or input to measure better.</summary>
    public IReadOnlyList<WidthShare> Widths { get; init => field = ValueList.Of(value); } =
        ValueList.Of<WidthShare>([]);

    /// <summary>For an uncertain PFD, the component that does most to its worst value.</summary>
    public Limiter? Limiter { get; init; }

    /// <summary>The most probable minimal cut sets, if they were asked for.</summary>
    public IReadOnlyList<MinimalCutSet>? CutSets { get; init => field = value is null ? null : ValueList.Of(value); }

    /// <summary>What a reader must know besides the numbers.</summary>
    internal static IReadOnlyList<string> Notes(Model model, Ranking[] rankings) =>
        rankings.Any(ranking => ranking.HasFussellVesely && ranking.Units!.Any(unit => unit.FussellVesely is null))
            ? [.. model.Notes, model.Worded(LeftOutNote)]
            : model.Notes;

    /// <summary>The result's cut if each of some units never failed; none where the result is crisp.</summary>
    internal static Dictionary<string, Cut> RangesOf(IEnumerable<MemberImportance> members, ImportanceAnalysis analysis, Level level) =>
        members.Any() && analysis.Value.Cuts(level)[0].Width > 0
            ? members.ToDictionary(member => member.Unit, member => analysis.IfPerfect(member.Unit).Cuts(level)[0])
            : [];

    /// <summary>One for each top and time.</summary>
    internal static Ranking[] Of(Model model, RankingRequest request, SolveOptions options)
    {
        Observations.RequireNone(model, "a ranking by importance");
        var asked = RankedQuestion.All(model, request.ToAnalysis(), options);
        if (asked.Length > MostRankings)
        {
            throw Refusal.Limit(
                $"{asked.Length:N0} rankings pass the limit of {MostRankings:N0}; ask for fewer times or tops.");
        }

        TopDiagrams.BuildTogether(model.Tops, options);
        return [.. asked.Select(question => Of(question, request, isAlone: asked.Length == 1))];
    }

    private static Ranking Of(RankedQuestion question, RankingRequest request, bool isAlone)
    {
        var analysis = question.Rank();
        var level = LevelOf(analysis.Value, request.Cut);
        var ranking = new Ranking(question.Top.Name, question.Ranked, question.Query, analysis.Value.Nominal(), level)
        {
            IsOfSum = question.Top.Outcome is not null,
            IsMean = analysis.IsMean,
        };

        // One top that cannot fail must not take the others' rankings with it.
        if (analysis.HasUnits && ranking.Nominal == 0 && !isAlone)
            return ranking with { Units = [] };

        var units = analysis.HasUnits ? analysis.Units() : null;
        var isCoherent = analysis.HasUnits && analysis.IsCoherent;
        var cutSets = request.CutSets ?? (isCoherent && !ranking.IsOfSum && !question.IsByLine ? UsualCutSets : 0);
        var isSafetyFunction = ranking.Measure == Measure.Pfd && isCoherent;
        var widths = analysis.WidthShares(level);
        var members = ranking.Measure == Measure.Shortfall ? [] : analysis.Members();
        return ranking with
        {
            Units = units,
            Members = members,
            MemberRanges = RangesOf(members.Take(request.Rows), analysis, level),
            Losses = ProductionKinds.LossesBeside(question),
            HasFussellVesely = isCoherent,
            BirnbaumRanges = units is not null && request.Cut is var (alpha, beta)
                ? units.Take(request.Rows).ToDictionary(unit => unit.Unit, unit => analysis.Birnbaum(unit.Unit).Cut(alpha, beta))
                : ranking.BirnbaumRanges,
            CutSets = cutSets > 0 ? analysis.CutSets(cutSets) : null,
            Elasticities = analysis is { HasUnits: true, IsPlain: true } ? [] : analysis.Elasticities(),
            Widths = widths,
            Limiter = isSafetyFunction && widths.Any(share => share.Share > 0) ? analysis.Limiter() : null,
        };
    }

    /// <summary>Of an (α, β)-cut, the narrower of its two cuts is what better data would narrow further.</summary>
    private static Level LevelOf(FuzzyNumber value, (double Alpha, double Beta)? cut) =>
        cut is not var (alpha, beta) ? Level.Beta(1)
        : value.Cut(alpha, beta).IsEmpty
            ? throw Refusal.Bad(
                $"the cut ({alpha}, {beta}) is empty; keep α at or below {value.Heights.Mu} and β at or above {value.Heights.Nu}.")
        : value.BetaCut(beta).Width < value.AlphaCut(alpha).Width ? Level.Beta(beta)
        : Level.Alpha(alpha);
}
