using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Lowering;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Queries;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Analysis.Evidence;

/// <summary>A top and its evidence as static events over the same independent units.</summary>
/// <param name="Written">Both as they were given.</param>
/// <param name="Top">The top.</param>
/// <param name="Evidence">The event that all was as it has been observed.</param>
internal sealed record ObservedSystem(Observed Written, Structure Top, Structure Evidence)
{
    // A fair coin that is known to agree with the top has the top's posterior, so one formula serves units and gates.
    private static readonly Unit Coin = new(
        new("coin(the top)", FixedProbability.OfUnreliability(Trapezoidal.Point(WithComplement.Of(0.5))).Value()),
        "");

    public static Validation<Problem, ObservedSystem> Of(Observed written)
    {
        if (Folds.Parts(written).Any(part => part is Phased))
            return Bad($"a mission in phases cannot take evidence, since its units have another state in each phase; leave the evidence out.");

        // They are lowered together, so that no module is taken for independent of what is observed in it.
        ImmutableArray<Structure> marked = [.. written.Parts.Select((part, place) => new Named(Mark(place), part))];
        return StaticForm
            .Of(new AtLeast(1, marked))
            .Bind(lowered =>
                lowered.Parts.Select(part => (part as Named)?.Name).SequenceEqual(marked.Select((_, place) => Mark(place)))
                    ? Valid(new ObservedSystem(written, lowered.Parts[0], AllObserved(written, lowered.Parts[1..])))
                    : Bad($"the evidence ({written.Condition}) looks inside a standby group or another part in which order matters, whose units have no chances of their own; observe that part as a whole."));
    }

    /// <summary>The system that has failed when the evidence holds. It has the top's units too, though they have no say.</summary>
    public Validation<Problem, CompiledSystem> CompileEvidence(SolveOptions options) =>
        CompiledSystem.Compile(Events.All([Events.Any([Events.Certain, Top]), Evidence]), options);

    /// <summary>The system that has failed when the evidence holds and the coin agrees with the top.</summary>
    public Validation<Problem, CompiledSystem> CompileWithTop(SolveOptions options) =>
        CompiledSystem.Compile(Events.All([Evidence, new Xor([Top, new Not(Coin)])]), options);

    /// <summary>Why a query has no answer under the evidence.</summary>
    public static Option<Problem>[] Obstacles(CompiledSystem system, Query query, SolveOptions options) =>
        [
            query is ReliabilityQuery or AvailabilityQuery
                ? NoProblem
                : Bad($"{query.Name} cannot take evidence, which tells of one moment; ask for unreliability or unavailability at that time, or leave the evidence out."),
            query is ReliabilityQuery && system.First(unit => unit.IsRepaired) is { } repaired
                ? Bad($"{query.Name} cannot take evidence where '{repaired.Name}' is repaired, since evidence tells of one moment; ask for availability or unavailability.")
                : NoProblem,
            query.Age is null
                ? NoProblem
                : Bad($"an age cannot go with evidence, which tells of the time that is asked for; leave one of them out."),
            options.Rigorous
                ? Bad($"rigorous bounds cannot be promised under evidence, whose ends come from a search; leave {Remedy.Rigorous} out.")
                : NoProblem,
            query is ReliabilityQuery or AvailabilityQuery
                ? Requirements.Time(system, query.Time, hasSteadyState: query is AvailabilityQuery)
                : NoProblem,
        ];

    /// <summary>A chance of working or of failing, given the evidence.</summary>
    /// <param name="withTop">The result of <see cref="CompileWithTop"/>.</param>
    /// <param name="query">The chance and its time.</param>
    /// <param name="options">The budgets.</param>
    public Validation<Problem, Number> Answer(CompiledSystem withTop, Query query, SolveOptions options) =>
        UnlessThen(Obstacles(withTop, query, options), () => PosteriorsOf(withTop, query.Time, options))
            .Map(posteriors => posteriors.After(withTop.Units.IndexOf(Coin)))
            .Map(hasFailed => query.IsComplement ? hasFailed : Arithmetic.Complement(hasFailed));

    /// <summary>The posteriors of a system that has failed when the evidence holds, if that can happen.</summary>
    public Validation<Problem, Posteriors> PosteriorsOf(CompiledSystem system, double? time, SolveOptions options) =>
        Posteriors
            .Of(system, time ?? double.PositiveInfinity, options)
            .Bind(posteriors => Array.TrueForAll(posteriors.Nominal, odds => odds.IsDefined) ? Valid(posteriors) : Impossible(time));

    private static string Mark(int place) => FormattableString.Invariant($"observed {place}");

    private static Structure AllObserved(Observed written, ImmutableArray<Structure> events) =>
        Events.All(written.Evidence.Zip(events, (seen, each) => seen.HasOccurred ? each : new Not(each)));

    private Problem Impossible(double? time) =>
        Bad($"the evidence ({Written.Condition}) cannot happen{(time is { } at ? $" at time {NumberText.Exact(at)}" : "")}: its chance is 0 at the nominal values; check the observations, or give what happened a chance above 0, such as a leak.");
}
