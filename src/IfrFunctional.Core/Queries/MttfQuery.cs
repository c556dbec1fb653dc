using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Analysis.Aged;
using IfrFunctional.Core.Analysis.Maintained;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Queries;

/// <summary>
/// The mean life, or the mean remaining life. A system that is one chain gives it by elimination, and any other by the
/// integral of its reliability.
/// </summary>
internal sealed record MttfQuery() : QueryOfLife("mttf")
{
    public override bool IsMonotone => Age is null;

    protected override bool IsEndless => true;

    internal override IEnumerable<Need> NeedsOf(CompiledSystem system) => [.. base.NeedsOf(system), Need.Ageing];

    internal override Validation<Problem, Number> Solve(CompiledSystem system, SolveOptions options)
    {
        if (FirstFailure.AsOneChain(system, this) is not { } unit)
            return base.Solve(system, options);

        var cannotWork = Age is { } age ? Survival.CannotWork(system, age, options) : NoProblem;

        // One chain that counts like units may be smaller than its blocks are together.
        return Unless([cannotWork], () =>
            unit.Chain.Tests.IsEmpty
                ? MeanTimeOfChain.Of(unit, Age, options)
                : MeanTimeInSeries.Of(FirstFailure.AsBlocks(system.Structure, this, unit.States) ?? [unit], Age, options));
    }

    protected override IEnumerable<Option<Problem>> ProblemsOfMeasure(CompiledSystem system) =>
        Requirements.Searchable(system, Name, effect => !effect.HasOneDirection());

    protected override Validation<Problem, Number> OfNew(CompiledSystem life, SolveOptions options) =>
        life.IsTested ? MeanLifeToHorizon.Of(life, age: null, options) : MeanTimeToFailure.Of(life, options);

    // Bounds on a chain over a box do not fall to 0 late in life, so their integral needs an end.
    protected override Validation<Problem, Number> OfAged(CompiledSystem life, double age, SolveOptions options) =>
        life.IsTested || life.First(IsUncertainChain) is not null
            ? MeanLifeToHorizon.Of(life, age, options)
            : Survival
                .Of(life, age, options)
                .Map(survival => ExtensionPrinciple.Apply(new MeanRemainingLife(survival), life.Inputs.Numbers, options));

    private static bool IsUncertainChain(Behaviour unit) =>
        unit is ChainBehaviour && unit.Inputs.Any(input => Cuts.OuterSupport(input).Width > 0);
}
