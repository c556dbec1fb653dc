using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Lowering.Plants;

/// <summary>
/// A coherent module with tied units, for which one chain would be large or does not exist. Each source is solved on its
/// own, and enters the module's decision diagram by the choices of its <see cref="Patterns"/>.
/// </summary>
internal sealed record TiedUnits : Behaviour, ILife
{
    private static readonly Behaviour AnyChance = FixedProbability.OfReliability(Trapezoidal.Point(WithComplement.Of(0.5))).Value();

    private readonly Governed origin;
    private readonly ImmutableArray<Effect> effects;
    private readonly Patterns[] sources;
    private readonly CompiledSystem system;
    private readonly Role[] roles;
    private readonly Lazy<Chain?> chain;

    private TiedUnits(Governed origin, ModuleInputs inputs, Patterns[] sources, CompiledSystem system, Role[] roles, Lazy<Chain?> chain)
        : base([.. inputs.All.Select(input => input.Value)])
    {
        (this.origin, effects, this.sources, this.system, this.roles, this.chain) = (origin, inputs.Effects, sources, system, roles, chain);
        ParameterNames = [.. inputs.All.Select(input => input.Name)];
        IsRepaired = sources.Any(source => source.HasGains) || system.HasRepair;
    }

    public override ImmutableArray<string> ParameterNames { get; }

    internal override bool IsRepaired { get; }

    internal override ILife? Life => IsRepaired ? null : this;

    /// <summary>Only the first failure with repair needs all states together.</summary>
    internal override Chain? AsChain => IsRepaired ? chain.Value : null;

    string? ILife.UnboundedDistribution =>
        system.Components.Select(component => component.Behaviour.Life?.UnboundedDistribution).FirstOrDefault(name => name is not null);

    /// <param name="origin">The module under its crews and groups.</param>
    /// <param name="body">Its static form.</param>
    /// <param name="tied">Its tied units.</param>
    /// <param name="inputs">The inputs of all its units.</param>
    /// <param name="firstInputs">Where those of each other component begin.</param>
    /// <param name="chain">The whole as one chain, if it is one.</param>
    public static Validation<Problem, Behaviour> Of(
        Governed origin,
        Structure body,
        Source[] tied,
        ModuleInputs inputs,
        Dictionary<string, int> firstInputs,
        Lazy<Chain?> chain)
    {
        var inBody = Folds.Units(body).ToHashSet();
        var sources = Array.ConvertAll(tied, source => new Patterns(source, inBody.Contains));
        var roles = firstInputs.ToDictionary(each => each.Key, Role (each) => new Free(each.Value));
        var inPlaceOf = new Dictionary<Structure, Structure>();
        foreach (var (place, source) in sources.Index())
        {
            Structure ChoiceOf(int pattern)
            {
                var name = FormattableString.Invariant($"pattern {pattern} of source {place}");
                roles[name] = new Choice(place, pattern);
                return new Unit(new(name, AnyChance), "");
            }

            Structure[] choices = [.. Enumerable.Range(0, source.All.Length - 1).Select(ChoiceOf)];
            foreach (var (own, unit) in source.Units.Index())
                inPlaceOf[unit] = source.OverChoices(own, choices);
        }

        Behaviour Over(CompiledSystem system) =>
            new TiedUnits(origin, inputs, sources, system, [.. system.Units.Select(unit => roles[unit.Component.Name])], chain);

        return CompiledSystem.Compile(Folds.Map(body, part => part is Unit ? inPlaceOf.GetValueOrDefault(part, part) : part)).Map(Over);
    }

    public bool Equals(TiedUnits? other) => base.Equals(other) && origin.Equals(other.origin);

    public override int GetHashCode() => base.GetHashCode();

    public override string ToString() =>
        FormattableString.Invariant($"units that depend on each other, and are no chain of at most {Chain.MostStates} states");

    T ILife.HazardAt<T>(Real time, ReadOnlySpan<WithComplement<T>> inputs) => RateAt((double)time, inputs);

    T ILife.RiskWithin<T>(double from, double span, ReadOnlySpan<WithComplement<T>> inputs)
    {
        var before = ChancesAt(from, inputs);
        return T.Within(Drop(before, ChancesAt(from + span, inputs)) / before.Works, Bounds.ZeroToOne);
    }

    internal override Chances<T> ChancesAt<T>(Real time, ReadOnlySpan<WithComplement<T>> inputs) =>
        Given(Variables((double)time, inputs).Chances, _ => null);

    internal override IMeasure FailureRateAt(double time) => new UnitFailureRate(this, time);

    internal override Effect EffectOf(int input) => effects[input];

    internal override Number ChanceOfWorking(double time, SolveOptions options) =>
        ExtensionPrinciple.Apply(new CostlyChance(this, time), Inputs, options);

    // A spread widens the units that it is made of, before they are lowered.
    internal override Validation<Problem, Behaviour> Widened(Widen widen) => this;

    /// <summary>By how much a chance of working exceeds a lower one, from the side that has the digits.</summary>
    internal static T Drop<T>(Chances<T> higher, Chances<T> lower)
        where T : IReal<T>
    {
        var drop = T.RangeOf(lower.Fails).High < 0.5 ? lower.Fails - higher.Fails : higher.Works - lower.Works;
        return T.RangeOf(drop).High < 0 ? 0 : T.Within(drop, Bounds.ZeroToOne);
    }

    private static T RateOf<T>(Behaviour unit, double time, ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T> =>
        unit is ChainBehaviour own ? new ChainAt(own.Chain, time).Run(inputs).FailureRate : unit.FailureRateAt(time)!.At(inputs).Value;

    /// <summary>The chances of each variable of the diagram, and the frequencies of each source's losses.</summary>
    private (Chances<T>[] Chances, T[][] Frequencies) Variables<T>(double time, ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var point = inputs.ToArray();
        var solved = Array.ConvertAll(sources, source => source.At<T>(time, point));

        Chances<T> ChancesOf(Role role, int variable) =>
            role is Choice choice
                ? solved[choice.Source].Choices[choice.Pattern]
                : BehaviourOf(variable).ChancesAt(time, InputsOf<T>(variable, point));

        return ([.. roles.Select(ChancesOf)], Array.ConvertAll(solved, source => source.Frequencies));
    }

    /// <summary>The module fails as often as each loss comes, times the chance that this loss is what fails it.</summary>
    private T RateAt<T>(double time, ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var (chances, frequencies) = Variables(time, inputs);
        T frequency = 0;
        foreach (var (place, source) in sources.Index())
        {
            Chances<T> Showing(int pattern) =>
                Given(chances, variable => roles[variable] is Choice choice && choice.Source == place ? choice.Pattern == pattern : null);

            Chances<T>[] byPattern = [.. Enumerable.Range(0, source.All.Length).Select(Showing)];
            foreach (var (loss, (from, to)) in source.Losses.Index())
                frequency += frequencies[place][loss] * Drop(byPattern[from], byPattern[to]);
        }

        foreach (var free in Enumerable.Range(0, roles.Length).Where(variable => roles[variable] is Free))
        {
            Chances<T> With(bool works) => Given(chances, variable => variable == free ? works : null);

            var ownFrequency = chances[free].Works * RateOf(BehaviourOf(free), time, InputsOf(free, inputs));
            frequency += ownFrequency * Drop(With(works: true), With(works: false));
        }

        return frequency / Given(chances, _ => null).Works;
    }

    /// <summary>The module's chances, where the states of some variables are known.</summary>
    private Chances<T> Given<T>(Chances<T>[] chances, Func<int, bool?> known)
        where T : IReal<T> =>
        Pivots.Through<T>(
            system.Diagram,
            variable => known(variable) is { } works ? new(works ? 1 : 0, works ? 0 : 1) : chances[variable],
            Reliability.Pivot);

    private Behaviour BehaviourOf(int variable) => system.Units[variable].Component.Behaviour;

    private ReadOnlySpan<WithComplement<T>> InputsOf<T>(int variable, ReadOnlySpan<WithComplement<T>> inputs) =>
        inputs.Slice(((Free)roles[variable]).FirstInput, BehaviourOf(variable).Inputs.Length);

    /// <summary>What a variable of the diagram stands for.</summary>
    private abstract record Role;

    private sealed record Choice(int Source, int Pattern) : Role;

    private sealed record Free(int FirstInput) : Role;
}
