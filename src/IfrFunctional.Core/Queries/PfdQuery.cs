using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Analysis.Maintained;
using IfrFunctional.Core.Analysis.Rankings;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Queries;

/// <summary>The mean of 1 − A(t) over a mission, or in the long run.</summary>
internal sealed record PfdQuery() : QueryOfCourse("pfd")
{
    public override bool IsMonotone => true;

    protected override IEnumerable<Need> Needs => [Need.KnownCourse];

    internal override IEnumerable<Option<Problem>> Problems(CompiledSystem system) =>
        Mission.Problems(system, Name, Time);

    internal override Period PeriodFor(CompiledSystem system) => new(Time, IsMean: true);

    internal override Validation<Problem, Number> Solve(CompiledSystem system, SolveOptions options) =>
        MeanUnavailability
            .Of(system, Name, Time, options)
            .Map(mean => ExtensionPrinciple.Apply(mean, system.Inputs.Numbers, options));
}
