using IfrFunctional.Core.Analysis.Rankings;
using LanguageExt;

namespace IfrFunctional;

/// <summary>
/// One result, and what matters to it. Any result ranks its inputs.
/// A chance of being down, a PFD and an outcome's frequency rank their units too.
/// </summary>
public sealed class ImportanceAnalysis
{
    private readonly ImportanceQuery query;

    internal ImportanceAnalysis(Validation<Problem, ImportanceQuery> query) => this.query = query.OrThrow();

    /// <inheritdoc cref="ImportanceQuery.Value"/>
    public FuzzyNumber Value => new(query.Value);

    /// <summary>True where it has <see cref="Units"/>.</summary>
    public bool HasUnits => query.HasUnits;

    /// <inheritdoc cref="ImportanceQuery.IsCoherent"/>
    public bool IsCoherent => query.IsCoherent;

    /// <inheritdoc cref="ImportanceQuery.IsPlain"/>
    public bool IsPlain => query.IsPlain;

    /// <inheritdoc cref="ImportanceQuery.IsMean"/>
    public bool IsMean => query.IsMean;

    private bool IsByLine { get; init; }

    /// <inheritdoc cref="ImportanceQuery.Units"/>
    public IReadOnlyList<Importance> Units() => (IsByLine ? LineRanking.Lines(query) : query.Units()).OrThrow();

    /// <inheritdoc cref="ImportanceQuery.Members"/>
    public IReadOnlyList<MemberImportance> Members() => query.Members();

    /// <inheritdoc cref="ImportanceQuery.IfPerfect"/>
    public FuzzyNumber IfPerfect(string unit) => new(query.IfPerfect(NotNull(unit)).OrThrow());

    /// <inheritdoc cref="ImportanceQuery.CutSets"/>
    public IReadOnlyList<MinimalCutSet> CutSets(int count) =>
        (IsByLine ? LineRanking.CutSets(query, count) : query.CutSets(count)).OrThrow();

    /// <inheritdoc cref="ImportanceQuery.Birnbaum"/>
    public FuzzyNumber Birnbaum(string unit) =>
        new((IsByLine ? LineRanking.Birnbaum(query, unit) : query.Birnbaum(NotNull(unit))).OrThrow());

    /// <inheritdoc cref="ImportanceQuery.WidthShares"/>
    public IReadOnlyList<WidthShare> WidthShares(Level level) => query.WidthShares(level).OrThrow();

    /// <inheritdoc cref="ImportanceQuery.Elasticities"/>
    public IReadOnlyList<Elasticity> Elasticities() => query.Elasticities().OrThrow();

    /// <inheritdoc cref="ImportanceQuery.Limiter"/>
    public Limiter? Limiter() => query.Limiter().OrThrow().FirstOrDefault();

    /// <summary>For a system that is all in series: the same, with the copies of each component ranked as one.</summary>
    internal ImportanceAnalysis ByLine() => new(query) { IsByLine = true };
}
