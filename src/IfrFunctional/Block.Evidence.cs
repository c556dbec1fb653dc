using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Analysis.Evidence;
using IfrFunctional.Core.Structures;

namespace IfrFunctional;

// Evidence tells of the time that a measure is asked for. Only a chance of working or of failing can take it.
public sealed partial class Block
{
    // Racing threads would only build equal diagrams.
    private volatile Tuple<ObservedSystem, CompiledSystem>? observed;

    /// <summary>True for the result of <see cref="Given(IEnumerable{Block})"/> and <see cref="GivenNot"/>.</summary>
    internal bool HasEvidence => Structure is Observed;

    /// <summary>
    /// This block, given that some events have occurred: components or blocks that have failed, in it or beside it.
    /// Its reliability, its availability and their complements are then posteriors, and any other measure is refused.
    /// </summary>
    public Block Given(params IEnumerable<Block> occurred) => Observing(occurred, hasOccurred: true);

    /// <summary>This block, given that some events have not occurred: components or blocks that work.</summary>
    public Block GivenNot(params IEnumerable<Block> notOccurred) => Observing(notOccurred, hasOccurred: false);

    /// <summary>
    /// What has probably failed, given this block's evidence or, where it has none, given that it has failed itself.
    /// With repair and no time, that is in the steady state.
    /// </summary>
    public Diagnosis Diagnose(double? time = null, SolveOptions? options = null) =>
        HasEvidence
            ? Diagnosis.Of(CauseRanking.Of((Observed)Structure, ChanceOfFailure(time), options ?? SolveOptions.Default).OrThrow())
            : Given(this).Diagnose(time, options);

    internal Query ChanceOfFailure(double? time) => Traits.HasRepair ? Query.Unavailability(time) : Query.Unreliability(time);

    private Block Observing(IEnumerable<Block> events, bool hasOccurred) =>
        new(Observed.Of(Measured, NotNull(events).Select(each => new Observation($"{each}", NotNull(each).Measured, hasOccurred))));

    private Tuple<ObservedSystem, CompiledSystem> CompiledWithEvidence(SolveOptions options)
    {
        if (observed is { } known)
            return known;

        var system = ObservedSystem.Of((Observed)Structure).OrThrow();
        return observed = new(system, system.CompileWithTop(options).OrThrow());
    }

    private FuzzyNumber Posterior(Query query, SolveOptions? options)
    {
        var (system, withTop) = CompiledWithEvidence(options ??= SolveOptions.Default);
        return new(system.Answer(withTop, query, options).OrThrow());
    }

    private Band Posterior(Query query, IEnumerable<double> times, SolveOptions? options)
    {
        double[] all = [.. times];
        return new(new([.. all], [.. all.Select(time => Posterior(query with { Time = time }, options).Number)]));
    }

    private Problem[] RefusalsUnderEvidence(Query query, SolveOptions? options)
    {
        var (_, withTop) = CompiledWithEvidence(options ??= SolveOptions.Default);
        return [.. ObservedSystem.Obstacles(withTop, query, options).SelectMany(problem => problem.AsEnumerable())];
    }
}
