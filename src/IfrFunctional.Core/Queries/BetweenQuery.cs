using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Analysis.Aged;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Queries;

/// <summary>The chance that a life, or what remains of it after an age, ends from one time to another.</summary>
internal sealed record BetweenQuery(double From, double To) : QueryOfLife("between")
{
    public override (double From, double To)? Window => (From, To);

    protected override double? LastTime => To;

    protected override IEnumerable<Option<Problem>> ProblemsOfMeasure(CompiledSystem system) =>
        [
            NotNegative("the time", From),
            NotNegative("the time", To),
            To < From ? Bad($"the window from {From} to {To} runs backwards; give the earlier time first.") : NoProblem,
            .. Requirements.Searchable(system, Name, _ => From > 0),
        ];

    protected override Validation<Problem, Number> OfNew(CompiledSystem life, SolveOptions options) =>
        From == 0
            ? WorkingOverTime.At(life, To, options).Map(Arithmetic.Complement)
            : FailureBetween.Of(life, From, To, options);

    protected override Validation<Problem, Number> OfAged(CompiledSystem life, double age, SolveOptions options) =>
        from survival in Survival.Of(life, age, options)
        let laterFailure = new LaterFailure(survival with { Span = From }, Window: To - From)
        select ExtensionPrinciple.Apply(laterFailure, life.Inputs.Numbers, options);
}
