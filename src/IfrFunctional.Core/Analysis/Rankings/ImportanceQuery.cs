using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Queries;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Analysis.Rankings;

/// <summary>
/// One result, and what matters to it. Any result ranks its inputs.
/// One that is a chance of being down, at a time or in the mean, or a sum of such chances, ranks its units too.
/// </summary>
internal sealed class ImportanceQuery
{
    private readonly Func<Subject, Validation<Problem, Number>> solve;
    private readonly Downtime? downtime;
    private readonly Lazy<Validation<Problem, Number>> named;
    private CompiledSystem? system;

    // One proof of directions serves both the shares and the limiter.
    private readonly Lazy<Validation<Problem, Pinching>> atOuterSupport;

    /// <param name="subject">What the result is of.</param>
    /// <param name="value">The result.</param>
    /// <param name="solve">The same measure of any other subject.</param>
    /// <param name="downtime">The result as a sum of chances of being down, if it is one.</param>
    /// <param name="options">The budgets.</param>
    internal ImportanceQuery(
        Subject subject,
        Number value,
        Func<Subject, Validation<Problem, Number>> solve,
        Downtime? downtime,
        SolveOptions options)
    {
        (Subject, Value, this.solve, this.downtime, Options) = (subject, value, solve, downtime, options);
        named = new(() => solve(Inputs.NamedSubject).Bind(number => Unless([Inputs.LostIn(number)], () => number)));
        atOuterSupport = new(() => named.Value.Map(number => new Pinching(number, Level.Beta(1), options)));
    }

    /// <summary>The result.</summary>
    public Number Value { get; }

    /// <summary>True where it has <see cref="Units"/>.</summary>
    public bool HasUnits => downtime is not null;

    /// <summary>True where no unit's failure can help, so that Fussell and Vesely's measure is defined.</summary>
    public bool IsCoherent => Signs.Of(Folds.Parts(Subject.AnyEvent)).Incoherence is null;

    /// <summary>
    /// True where each component is one number and none is named, so that to rank the inputs is to rank the components.
    /// </summary>
    public bool IsPlain => Inputs.IsPlain;

    /// <summary>True where the result is a mean over time of a chance of being down.</summary>
    public bool IsMean => downtime is { Period.IsMean: true };

    internal Subject Subject { get; }

    internal SolveOptions Options { get; }

    internal NamedInputs Inputs => field ??= new(Subject);

    /// <summary>
    /// Any measure of a system. Reliability and availability are ranked by their complements, the chances of failing.
    /// </summary>
    public static Validation<Problem, ImportanceQuery> Of(CompiledSystem system, Query query, SolveOptions? options = null)
    {
        var (ranked, budgets) = (query.OfFailing(), options ?? SolveOptions.Default);
        Validation<Problem, Number> Solve(Subject other) =>
            CompiledSystem.Compile(other.Events[0], budgets).Bind(compiled => Answers.Of(compiled, ranked, budgets));

        // The static form only says whether the demand is met.
        var subject = new Subject([query is ProductionQuery ? system.Written : system.Structure], []);
        var period = ranked.PeriodFor(system);
        var downtime = period is null
            ? null
            : new Downtime(subject, () => ImmutableArray.Create(system), () => (1, system), period, budgets);
        return from value in Answers.Of(system, ranked, budgets)
               from inForce in period is null ? subject : subject.InForceDuring(period)
               select new ImportanceQuery(inForce, value, Solve, downtime, budgets) { system = system };
    }

    /// <summary>The classical measures of every unit at the nominal values, by falling criticality.</summary>
    public Validation<Problem, ImmutableArray<Importance>> Units() =>
        from down in Down
        from whole in down.Whole
        from rows in UnitRanking.Of(whole, Options)
        from terms in IsCoherent ? down.Terms : Valid(ImmutableArray<DownTerm>.Empty)
        let fussellVesely = terms.IsEmpty ? _ => null : FussellVesely.Of(terms, Options)
        let own = Folds.Units(Subject.AnyEvent).Where(unit => !unit.Component.IsChance).Select(unit => unit.Name).ToHashSet()
        from counted in TriggerRanking.Counted(this, rows)
        select counted.Where(row => own.Contains(row.Unit))
            .Select(row => row with { FussellVesely = fussellVesely(row.Unit) })
            .ToImmutableArray();

    /// <summary>
    /// The most probable minimal cut sets of a coherent system at the nominal values; in a mean, those whose units are
    /// most often all down. A unit whose probability is exactly 0 or 1 is taken as given.
    /// </summary>
    public Validation<Problem, ImmutableArray<MinimalCutSet>> CutSets(int count) =>
        from down in Down
        from term in down.AnyEvent
        from sets in CutSetRanking.Of(term, count, Options)
        select sets;

    /// <summary>
    /// The units within a system's standby groups, other dynamic modules or phases, by how much the nominal result
    /// would change if each never failed. A static system and an outcome have none.
    /// Past 100 units, only those of the most critical modules are listed.
    /// </summary>
    public ImmutableArray<MemberImportance> Members() =>
        system is null ? [] : MemberRanking.Of(system, Value, other => Solve(new Subject([other], [])), NamesByCriticality);

    /// <summary>A system's result as a fuzzy number, if one unit never failed.</summary>
    public Validation<Problem, Number> IfPerfect(string unit) =>
        MemberRanking.IfPerfect(system, unit, other => Solve(new Subject([other], [])));

    /// <summary>Birnbaum's measure of one unit as a fuzzy number.</summary>
    public Validation<Problem, Number> Birnbaum(string unit) => Down.Bind(_ => FuzzyBirnbaum.Of(this, unit));

    /// <summary>
    /// How much of the width of a cut each component and each uncertain input causes, the largest first.
    /// Where the query <see cref="IsPlain"/>, only the components are listed.
    /// </summary>
    public Validation<Problem, ImmutableArray<WidthShare>> WidthShares(Level level) =>
        PinchingAt(level).Map(pinching => pinching.Shares(Inputs.Pinches(level)));

    /// <summary>The elasticity of the result in each input that moves it, crisp ones too, the greatest in size first.</summary>
    public Validation<Problem, ImmutableArray<Elasticity>> Elasticities() =>
        (downtime is null ? named.Value : downtime.Over(Inputs)).Map(all => Core.Analysis.Rankings.Elasticities.Of(all, Inputs, Options));

    /// <summary>
    /// For a result of which less is better, such as a PFD, the component that does most to its worst value.
    /// There is none where no component that never failed would lower it.
    /// </summary>
    public Validation<Problem, Option<Limiter>> Limiter() =>
        atOuterSupport.Value.Bind(pinching => Limiters.Of(this, pinching));

    internal Validation<Problem, Number> Solve(Subject subject) => solve(subject);

    internal Validation<Problem, Downtime> Down =>
        downtime is null
            ? Bad($"only a chance of being down, or the frequency of an outcome, ranks units; rank this result's inputs.")
            : Valid(downtime);

    private IEnumerable<string> NamesByCriticality() =>
        Down.Bind(down => down.Whole).Bind(whole => UnitRanking.Of(whole, Options)).IfFail([]).Select(row => row.Unit);

    private Validation<Problem, IPinching> PinchingAt(Level level) =>
        UnlessThen(Cuts.Problems([level]), () =>
            !Value.Heights.Reaches(level)
                ? Bad($"the cut at {level} is empty, so it has no width; choose a level within the system's heights.")
            : downtime is { Period.IsMean: false, HasCrispWeights: true }
                ? PinchingAtOneTime.Of(downtime, Inputs, level, Options)
            : GeneralPinching(level).Map(IPinching (pinching) => pinching));

    private Validation<Problem, Pinching> GeneralPinching(Level level) =>
        level == Level.Beta(1) ? atOuterSupport.Value : named.Value.Map(number => new Pinching(number, level, Options));
}
