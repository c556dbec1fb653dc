using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Analysis.Rankings;

namespace IfrFunctional;

public sealed partial class Block
{
    /// <summary>Any measure, as in <c>Ask(Query.Hazard(1000).AtAge(500))</c>.</summary>
    public FuzzyNumber Ask(Query query, SolveOptions? options = null) =>
        HasEvidence ? Posterior(NotNull(query), options) : new(Answers.Of(Bounded(options), NotNull(query), options).OrThrow());

    /// <summary>A measure with each of many times in place of the query's own, in one pass where it allows that.</summary>
    public Band Ask(Query query, IEnumerable<double> times, SolveOptions? options = null) =>
        HasEvidence
            ? Posterior(NotNull(query), NotNull(times), options)
            : new(Answers.Over(Bounded(options), NotNull(query), NotNull(times), options).OrThrow());

    /// <summary>
    /// What matters to any measure. Reliability and availability are ranked by their complements, the chances of failing.
    /// </summary>
    public ImportanceAnalysis Rank(Query query, SolveOptions? options = null) =>
        new(ImportanceQuery.Of(Compiled(options), NotNull(query), options));

    /// <summary>Whether this system has the measure. A limit on size may still be met in solving it.</summary>
    public bool Offers(Query query, SolveOptions? options = null) => Refusals(query, options).Count == 0;

    /// <summary>Why this system does not have the measure; nothing where it does.</summary>
    public IReadOnlyList<Problem> Refusals(Query query, SolveOptions? options = null) =>
        HasEvidence ? RefusalsUnderEvidence(NotNull(query), options) : Answers.Refusals(Bounded(options), NotNull(query), options);
}
