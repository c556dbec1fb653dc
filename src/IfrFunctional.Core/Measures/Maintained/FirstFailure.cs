using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;
using IfrFunctional.Core.Parameters;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// Reliability and MTTF with repair count the time until the system first fails, while its parts are repaired.
/// Independent blocks in series fail at the first of their own first failures. So each such block that has repair
/// becomes one unit that fails for good, and what is left is a system without repair.
/// </summary>
internal static class FirstFailure
{
    // Up to this size, one chain for the whole system gives its MTTF sooner than an integral of its reliability does.
    private const int FewStates = 256;

    /// <summary>The system without repair whose life is the time to this one's first failure.</summary>
    public static Validation<Problem, CompiledSystem> WithoutRepair(
        CompiledSystem system,
        string measure,
        SolveOptions options)
    {
        if (!system.HasRepair)
            return system;
        if (system.Incoherence is { } obstacle)
        {
            return Bad(
                $"{measure} with repair needs a coherent system, but {obstacle}; ask for availability or unavailability.");
        }

        return All(SeriesFactors.Of(system.Structure).Select(factor => WithoutRepair(factor, measure)))
            .Bind(factors => CompiledSystem.Compile(new AtLeast(factors.Length, factors), options));
    }

    /// <summary>
    /// The mean time to the first failure: by elimination where the system is one chain, and else by the integral.
    /// </summary>
    public static Validation<Problem, Number> MeanTime(CompiledSystem system, SolveOptions options)
    {
        var isTested = system.First(unit => unit.Tests.Any()) is not null;
        var isChain = system.First(unit => unit is ChainBehaviour || unit.IsRepaired) is not null && system.IsCoherent;
        if (!isChain)
            return WithoutRepair(system, "mttf", options).Map(plain => MeanTimeToFailure.Of(plain, options));

        var isOneBlock = SeriesFactors.Of(system.Structure) is [{ Parts.Length: 1 }] && system.HasRepair;
        var whole = AsOneUnit(
            system.Structure,
            "mttf",
            mostStates: isTested || isOneBlock ? Chain.MostStates : FewStates);
        if (whole.IsFail && !isTested)
            return WithoutRepair(system, "mttf", options).Map(plain => MeanTimeToFailure.Of(plain, options));

        return whole.Bind(unit =>
            new TimeToFailure(unit.Chain) is { Cycle: not null } mean
                ? Valid(ExtensionPrinciple.Apply(new MeanTimeOfChain(unit, mean), unit.Inputs, options))
                : Bad(
                    $"mttf needs test intervals with a common multiple of at most {TimeToFailure.LongestCycle} times the shortest; round them, as to whole months."));
    }

    private static Validation<Problem, Structure> WithoutRepair(Structure series, string measure)
    {
        var repaired = Folds.Units(series).FirstOrDefault(unit => unit.Component.Behaviour.IsRepaired);
        if (repaired is null)
            return series;

        // Copies of one block in series need only that block's chain.
        var areCopies = series.Parts.Length > 1 && StateTable.AreCopies(series.Parts);
        var count = areCopies ? series.Parts.Length : 1;
        return from unit in AsOneUnit(areCopies ? series.Parts[0] : series, measure, Chain.MostStates)
               from copies in Blocks.Copies(new Unit(new($"the block with {repaired.Component.Name}", unit), ""), count)
               select (Structure)new AtLeast(count, copies);
    }

    private static Validation<Problem, UntilFirstFailure> AsOneUnit(Structure block, string measure, int mostStates)
    {
        Component[] components =
        [
            .. Folds.Units(block).Select(unit => unit.Component).DistinctBy(component => component.Name),
        ];
        var repaired = (Array.Find(components, component => component.Behaviour.IsRepaired) ?? components[0]).Name;
        if (Array.Find(components, component => component.Behaviour.AsChain is null) is { } ageing)
        {
            return Bad(
                $"{measure} with the repair or test of '{repaired}' needs constant rates and repair times above 0, but '{ageing.Name}' is '{ageing.Behaviour}'; change that, or ask for availability.");
        }

        var inputs = new ComponentInputs([.. components.Select(component => component.Behaviour)]);
        var places = components
            .Index()
            .ToDictionary(each => each.Item.Name, each => inputs.PlacesOf(each.Index).Start.Value);
        if (
            FirstFailureChain.Of(block, component => (component.Behaviour.AsChain!, places[component.Name]), mostStates)
            is not { } chain)
        {
            return Limit(
                $"{measure} with repair follows all working states of the block that holds '{repaired}' together, and they pass the limit of {Chain.MostStates} states or {FirstFailureChain.MostUnits} units; make like units one component with a count, analyse a smaller part, or ask for frequency or mtbf, which have no such limit.");
        }

        return new UntilFirstFailure(
            inputs.Numbers,
            chain,
            [.. inputs.Numbers.Select((_, input) => inputs.EffectOnUnit(input))]);
    }

    private sealed record MeanTimeOfChain(UntilFirstFailure Unit, TimeToFailure Mean) : IMeasure, IIsWorthAProof
    {
        public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
            where T : IReal<T> => Complements.Of(Mean.Run(inputs)[0]);

        public Effect EffectOf(int input) => Unit.EffectOf(input);
    }
}
