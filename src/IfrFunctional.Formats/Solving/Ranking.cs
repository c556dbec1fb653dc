namespace IfrFunctional.Formats;

/// <summary>
/// What <c>ifr importance</c> asks for. A program calls <see cref="Block.Importance"/> and its neighbours.
/// </summary>
/// <param name="Rows">How many units are listed for reading, and get a range of Birnbaum's measure.</param>
/// <param name="Cut">Where those ranges and the shares of the width are taken.</param>
/// <param name="CutSets">How many minimal cut sets to list; null for ten, if the system is coherent.</param>
internal sealed record RankingRequest(int Rows, (double Alpha, double Beta)? Cut, int? CutSets)
{
    /// <summary>True to rank by the PFD, false by the chances at each time, and null by the model.</summary>
    public bool? ByPfd { get; init; }
}

/// <summary>What matters in one top at one time.</summary>
internal sealed record Ranking(
    string? Top,
    double? Time,
    double Failed,
    IReadOnlyList<Importance> Units,
    IReadOnlyDictionary<string, Cut> BirnbaumRanges,
    Level WidthLevel,
    IReadOnlyList<WidthShare> Widths,
    IReadOnlyList<MinimalCutSet>? CutSets)
{
    private const int MostRankings = 1000;

    private const string LeftOutNote =
        "Fussell–Vesely is left out where its budget ran out. It lies between the criticality and the diagnostic importance; a higher --search-effort gives more.";

    /// <summary>
    /// What <see cref="Failed"/> is for an outcome or a sequence; null for a part, where it is the chance of failure.
    /// </summary>
    public Measure? SumMeasure { get; init; }

    /// <summary>
    /// True when each chance is a mean over the time from 0 to <see cref="Time"/>, and <see cref="Failed"/> is the PFD.
    /// </summary>
    public bool IsOverMission { get; init; }

    /// <summary>
    /// True for a coherent system at one time, whose units have the textbooks' Fussell–Vesely measure as far as its
    /// budget goes.
    /// </summary>
    public bool HasFussellVesely { get; init; }

    /// <summary>What a reader must know besides the numbers.</summary>
    public static IReadOnlyList<string> Notes(Model model, Ranking[] rankings) =>
        rankings.Any(ranking =>
            ranking.HasFussellVesely && ranking.Units.Any(unit => unit.TextbookFussellVesely is null))
            ? [.. model.Notes, LeftOutNote]
            : model.Notes;

    public static Ranking[] Of(Model model, RankingRequest request, SolveOptions options)
    {
        bool ByPfd(Top top) =>
            top.Outcome is null && (request.ByPfd ?? AnalysisRequest.IsJudgedByPfd(model, top.Block));

        var asked = model
            .Tops.SelectMany(top =>
                (
                    model.Times.Count > 0 && Census.Of(top.Block).ChangesWithTime
                        ? model.Times.Select(time => (double?)time)
                        : [null]).Select(time => (top, time)))
            .ToArray();
        if (asked.Length > MostRankings)
        {
            throw Refusal.Limit(
                $"{asked.Length:N0} rankings pass the limit of {MostRankings:N0}; ask for fewer times or tops.");
        }

        TopDiagrams.BuildTogether(model.Tops, options);
        return
        [
            .. asked.Select(each =>
                Of(each.top, each.time, request with { ByPfd = ByPfd(each.top) }, options, isAlone: asked.Length == 1)),
        ];
    }

    private static Ranking Of(Top top, double? time, RankingRequest request, SolveOptions options, bool isAlone)
    {
        var (block, census) = (top.Block, Census.Of(top.Block));
        var outcome = top.Outcome;
        var byPfd = request.ByPfd == true;
        time ??= byPfd ? block.UsualMission(options) : null;
        var failure =
            outcome is not null ? outcome.Frequency(time, options)
            : byPfd ? block.Pfd(time, options)
            : census.HasRepair ? block.Unavailability(time, options)
            : block.Unreliability(time, options);

        // Of an (α, β)-cut, the narrower of its two cuts is what better data would narrow further.
        var level =
            request.Cut is not var (alpha, beta) ? Level.Beta(1)
            : failure.Cut(alpha, beta).IsEmpty
                ? throw Refusal.Bad(
                    $"the cut ({alpha}, {beta}) is empty; keep α at or below {failure.Heights.Mu} and β at or above {failure.Heights.Nu}.")
            : failure.BetaCut(beta).Width < failure.AlphaCut(alpha).Width ? Level.Beta(beta)
            : Level.Alpha(alpha);

        // One top that cannot fail must not take the others' rankings with it.
        var failed = failure.Nominal();
        if (failed == 0 && !isAlone)
        {
            return new(top.Name, time, 0, [], new Dictionary<string, Cut>(), level, [], null)
            {
                SumMeasure = top.SumMeasure,
                IsOverMission = byPfd,
            };
        }

        var units = outcome?.Importance(time, options)
            ?? (byPfd ? block.PfdImportance(time, options) : block.Importance(time, options));
        FuzzyNumber Birnbaum(string unit) =>
            outcome?.Birnbaum(unit, time, options)
            ?? (byPfd ? block.PfdBirnbaum(unit, time, options) : block.Birnbaum(unit, time, options));
        var ranges = units
            .Take(request.Cut is null ? 0 : request.Rows)
            .ToDictionary(
                unit => unit.Unit,
                unit => Birnbaum(unit.Unit).Cut(request.Cut!.Value.Alpha, request.Cut.Value.Beta));
        var sets = (request.CutSets ?? (census.HasNegation || outcome is not null ? 0 : 10)) is > 0 and var count
            ? byPfd
                ? block.PfdCutSets(count, time, options)
                : block.CutSets(count, time, options)
            : null;
        var widths = outcome?.WidthShares(level, time, options)
            ?? (byPfd ? block.PfdWidthShares(level, time, options) : block.WidthShares(level, time, options));
        return new(top.Name, time, failed, units, ranges, level, widths, sets)
        {
            SumMeasure = top.SumMeasure,
            IsOverMission = byPfd,
            HasFussellVesely = outcome is null && !byPfd && block.Traits.IsCoherent,
        };
    }
}
