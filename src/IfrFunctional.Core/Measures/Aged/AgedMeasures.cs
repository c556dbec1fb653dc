using IfrFunctional.Core.Diagrams;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// The measures of a coherent system without repair that is known to work at some age, with times counted from that
/// age.
/// Which of its redundant units still work is not known.
/// </summary>
public static class AgedMeasures
{
    /// <summary>R(age + time)/R(age).</summary>
    public static Validation<Problem, Number> Reliability(
        CompiledSystem system,
        double age,
        double time,
        SolveOptions? options = null) =>
        Given(system, age, [NotNegative("the time", time)], options, valid =>
            Surviving(system, age, valid).Map(after => after(time)));

    /// <summary>h(age + time).</summary>
    public static Validation<Problem, Number> Hazard(
        CompiledSystem system,
        double age,
        double time,
        SolveOptions? options = null) =>
        Given(system, age, [NotNegative("the time", time)], options, valid =>
            Measures.Hazard(system, age + time, valid));

    /// <summary>The chance that the remaining life ends from one time to another.</summary>
    public static Validation<Problem, Number> Between(
        CompiledSystem system,
        double age,
        double from,
        double to,
        SolveOptions? options = null)
    {
        Option<Problem>[] problems =
        [
            NotNegative("the time", from),
            NotNegative("the time", to),
            to < from ? Bad($"the window from {from} to {to} runs backwards; give the earlier time first.") : NoProblem,
        ];
        return Given(system, age, problems, options, valid =>
            Whole(system, age, valid)
                .Map(survival =>
                    ExtensionPrinciple.Apply(
                        new LaterFailure(survival with { Span = from }, Window: to - from),
                        system.Inputs.Numbers,
                        valid)));
    }

    /// <summary>The mean remaining life.</summary>
    public static Validation<Problem, Number> Mttf(CompiledSystem system, double age, SolveOptions? options = null) =>
        Given(system, age, [Requirements.SomeLifetime(system), NoUncertainChain(system)], options, valid =>
            Whole(system, age, valid)
                .Map(survival =>
                    ExtensionPrinciple.Apply(new MeanRemainingLife(survival), system.Inputs.Numbers, valid)));

    /// <summary>The further time after which the <see cref="Reliability"/> has fallen to a value.</summary>
    public static Validation<Problem, Number> Life(
        CompiledSystem system,
        double age,
        double reliability,
        SolveOptions? options = null) =>
        Given(system, age, [ProperFraction("the reliability at which life ends", reliability)], options, valid =>
            from whole in Whole(system, age, valid)
            from after in Surviving(system, age, valid)
            select LifeQuantile.Of(whole, after, DecimalText.Typed(reliability), valid));

    private static Validation<Problem, Number> Given(
        CompiledSystem system,
        double age,
        Option<Problem>[] problems,
        SolveOptions? options,
        Func<SolveOptions, Validation<Problem, Number>> measure)
    {
        Option<Problem>[] needs =
        [
            NotNegative("the age", age),
            system.First(unit => unit.Life is null) is { } other
                ? Bad(
                    $"an age needs units that fail at most once, but '{other.Name}' is repaired or given time by time; leave the age out.")
                : NoProblem,
            system.Incoherence is { } obstacle
                ? Bad($"an age needs a coherent system, but {obstacle}; leave the age out.")
                : NoProblem,
            .. Requirements.Searchable(system, "an age", _ => true),
        ];
        return Measures.Given(options, [.. problems, .. needs], valid =>
            UnlessThen([CanWork(system, age, valid)], () => measure(valid)));
    }

    // Bounds on a chain over a box do not fall to 0 late in life, so their integral would say nothing.
    private static Option<Problem> NoUncertainChain(CompiledSystem system) =>
        system.First(unit => unit is ChainBehaviour && unit.Inputs.Any(input => Cuts.OuterSupport(input).Width > 0))
            is { } chain
            ? Bad(
                $"the mean remaining life is not offered with the uncertain chain or standby group '{chain.Name}'; ask for the reliability alone.")
            : NoProblem;

    // Where R(age) is 0, so is R(0): no life is certain to have ended, unless its scale is 0.
    private static Option<Problem> CanWork(CompiledSystem system, double age, SolveOptions options) =>
        Cuts.OuterSupport(Measures.Reliability(system, 0, options).Value()).Lower > 0
            ? NoProblem
            : Bad(
                $"the system may be certain to have failed from the start, and so cannot work at the age {age}; keep each reliability above 0.");

    private static Validation<Problem, Survival> Whole(CompiledSystem system, double age, SolveOptions options) =>
        CriticalDiagram.Of(system.Diagram, options).Map(critical => new Survival(system, critical, age, Span: 0));

    /// <summary>The fuzzy survival as a function of time. Independent parts in series are solved apart.</summary>
    private static Validation<Problem, Func<double, Number>> Surviving(
        CompiledSystem system,
        double age,
        SolveOptions options)
    {
        var factors = SeriesFactors.Of(system.Structure);
        var parts = factors.Select(factor =>
            factors.Length == 1 ? Valid(system) : CompiledSystem.Compile(factor, options));

        Number After(Survival part, double time) =>
            ExtensionPrinciple.Apply(part with { Span = time }, part.System.Inputs.Numbers, options);
        return All(parts.Select(compiled => compiled.Bind(part => Whole(part, age, options))))
            .Map<Func<double, Number>>(all =>
                time => ExtensionPrinciple.Apply(new AllSurvive(), [.. all.Select(part => After(part, time))], options));
    }
}
