using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Analysis.Maintained;
using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using LanguageExt;

namespace IfrFunctional.Core.Queries;

/// <summary>A measure of a system in service, which fails and is restored again and again.</summary>
internal abstract record QueryOfCourse(string Name) : Query(Name)
{
    protected abstract IEnumerable<Need> Needs { get; }

    internal sealed override IEnumerable<Need> NeedsOf(CompiledSystem system) => Age is null ? Needs : [Need.Life];
}

/// <summary>A measure of a course that counts the system's failures: a unit fails while it is critical.</summary>
internal abstract record QueryOfFailures(string Name) : QueryOfCourse(Name)
{
    protected override IEnumerable<Need> Needs => [Need.Coherence, Need.FailureRates, Need.NoFailureAtTests, Need.KnownCourse];

    internal override IEnumerable<Option<Problem>> Problems(CompiledSystem system) =>
        Requirements.Searchable(system, Name, isSearched: _ => true);

    protected static Validation<Problem, Number> RangeOf(
        CompiledSystem system,
        SolveOptions options,
        Func<CriticalDiagram, IMeasure> formula) =>
        CriticalDiagram
            .Of(system.Diagram, options)
            .Map(critical => ExtensionPrinciple.Apply(formula(critical), system.Inputs.Numbers, options));

    /// <summary>The mean frequency up to the query's time or in the long run, counted over a span.</summary>
    protected Validation<Problem, Number> MeanFrequency(CompiledSystem system, double per, SolveOptions options) =>
        Mission
            .Of(system, Name, Time, options)
            .Bind(mission => RangeOf(system, options, critical => new MeanFrequency(system, critical, mission, per)));
}
