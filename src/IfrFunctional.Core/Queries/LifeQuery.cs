using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Analysis.Aged;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Queries;

/// <summary>The time at which the reliability falls to a value, counted from the age if there is one.</summary>
internal sealed record LifeQuery(double Until) : QueryOfLife("life")
{
    public override double? EndOfLife => Until;

    public override bool IsMonotone => Age is null;

    protected override bool IsEndless => true;

    internal override IEnumerable<Need> NeedsOf(CompiledSystem system) => [.. base.NeedsOf(system), Need.NoFailureAtTests];

    protected override IEnumerable<Option<Problem>> ProblemsOfMeasure(CompiledSystem system) =>
        [ProperFraction("the reliability at which life ends", Until)];

    protected override Validation<Problem, Number> OfNew(CompiledSystem life, SolveOptions options) =>
        LifeQuantile.Of(life, DecimalText.Typed(Until), options);

    protected override Validation<Problem, Number> OfAged(CompiledSystem life, double age, SolveOptions options) =>
        from survival in Survival.Of(life, age, options)
        from survivalAfter in Survival.OverTime(life, age, options)
        select LifeQuantile.Of(survival, survivalAfter, DecimalText.Typed(Until), options);
}
