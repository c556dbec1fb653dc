using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Lowering;

/// <summary>A unit, or some that are tied together, on its way through a mission.</summary>
internal interface IPhasedPart
{
    /// <summary>For each phase, its chance of lasting through it, given that it has lasted until then.</summary>
    Chances<T>[] Through<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>;
}

/// <summary>A mission's <see cref="PhasedForm"/>.</summary>
/// <param name="Parts">Its independent parts.</param>
/// <param name="Durations">The place of each phase's duration among its inputs.</param>
/// <param name="Pieces">What each component of the static structure stands for, by its name.</param>
/// <param name="Until">That structure, up to the end of a phase.</param>
internal sealed record MissionForm(
    ImmutableArray<IPhasedPart> Parts,
    int[] Durations,
    IReadOnlyDictionary<string, (int Part, int Phase)> Pieces,
    Func<int, Validation<Problem, CompiledSystem>> Until);

/// <summary>A whole mission as one unit, which works with the chance that the mission succeeds.</summary>
internal sealed record PhasedMission : Behaviour
{
    private readonly Structure origin;
    private readonly ImmutableArray<Effect> effects;
    private readonly MissionForm form;

    public PhasedMission(Structure origin, ModuleInputs inputs, MissionForm form, CompiledSystem ofPieces)
        : base([.. inputs.All.Select(input => input.Value)])
    {
        (this.origin, effects, this.form, OfPieces) = (origin, inputs.Effects, form, ofPieces);
        ParameterNames = [.. inputs.All.Select(input => input.Name)];
    }

    public override ImmutableArray<string> ParameterNames { get; }

    internal override bool ChangesWithTime => false;

    private CompiledSystem OfPieces { get; init; }

    /// <summary>The time at which it is cut short, if it is.</summary>
    private double? Stop { get; init; }

    public bool Equals(PhasedMission? other) => base.Equals(other) && Stop == other.Stop && origin.Equals(other.origin);

    public override int GetHashCode() => base.GetHashCode();

    public override string ToString() => "a mission in phases";

    internal override Chances<T> ChancesAt<T>(Real time, ReadOnlySpan<WithComplement<T>> inputs)
    {
        var through = new Chances<T>[form.Parts.Length][];
        for (var part = 0; part < through.Length; part++)
            through[part] = form.Parts[part].Through(inputs);

        var pieces = OfPieces.Components.Select(component => form.Pieces[component.Name]);
        return Reliability.OfSystem<T>(OfPieces, [.. pieces.Select(piece => through[piece.Part][piece.Phase])]);
    }

    /// <summary>
    /// The mission up to a time, which must surely lie in one phase: the chance jumps where a phase begins.
    /// At an infinite time it is the whole mission.
    /// </summary>
    internal override Validation<Problem, Behaviour> InForceAt(double time)
    {
        if (double.IsInfinity(time) || time == Stop)
            return this;

        var (earliestEnd, latestEnd, phase) = (0.0, 0.0, -1);
        while (phase < 0 || (phase < form.Durations.Length - 1 && time > latestEnd * (1 + TestTimes.SameInstant)))
        {
            var duration = Cuts.OuterSupport(Parameters[form.Durations[++phase]]);
            (earliestEnd, latestEnd) = (earliestEnd + duration.Lower, latestEnd + duration.Upper);
        }

        if (time > earliestEnd * (1 + TestTimes.SameInstant))
            return Outside(time, Missions.In(origin)!.Phases[phase], earliestEnd, isOver: time > latestEnd);

        var start = Arithmetic.Sum([.. form.Durations[..phase].Select(place => Parameters[place])], SolveOptions.Default);
        var rest = Arithmetic.Subtract(Trapezoidal.Point(WithComplement.Of(time)), start);

        // The phase's own duration stays as a last input with no effect, since a ranking looks for every name.
        var place = form.Durations[phase];
        var shortened = (PhasedMission)WithParameters(Parameters.SetItem(place, rest).Add(Parameters[place]));
        return form.Until(phase).Map(Behaviour (pieces) => shortened with { OfPieces = pieces, Stop = time });
    }

    internal override Effect EffectOf(int input) => input < effects.Length ? effects[input] : Effect.None;

    internal override Number ChanceOfWorking(double time, SolveOptions options) =>
        ExtensionPrinciple.Apply(new CostlyChance(this, time), Inputs, options);

    // A spread widens the units that it is made of, before they are lowered.
    internal override Validation<Problem, Behaviour> Widened(Widen widen) => this;

    private static Problem Outside(double time, Phase phase, double earliestEnd, bool isOver) =>
        isOver
            ? Bad($"the mission is over before the time {time}; give no time for the whole mission, or one within it.")
            : Bad($"the phase '{phase.Name}' may have ended by the time {time}; give one up to {earliestEnd}, or ask for that phase by its name.");
}
