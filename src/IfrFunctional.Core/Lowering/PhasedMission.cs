using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes;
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

/// <summary>A whole mission as one unit, which works with the chance that the mission succeeds.</summary>
internal sealed record PhasedMission : Behaviour
{
    private readonly Structure origin;
    private readonly ImmutableArray<Effect> effects;
    private readonly ImmutableArray<IPhasedPart> parts;
    private readonly CompiledSystem ofPieces;
    private readonly ImmutableArray<(int Part, int Phase)> pieces;

    /// <param name="origin">The mission.</param>
    /// <param name="inputs">The numbers of its units and of its phases.</param>
    /// <param name="parts">Its independent parts.</param>
    /// <param name="ofPieces">Its <see cref="PhasedForm"/>.</param>
    /// <param name="pieces">What each component of that form stands for.</param>
    public PhasedMission(
        Structure origin,
        ModuleInputs inputs,
        ImmutableArray<IPhasedPart> parts,
        CompiledSystem ofPieces,
        ImmutableArray<(int Part, int Phase)> pieces)
        : base([.. inputs.All.Select(input => input.Value)])
    {
        (this.origin, effects, this.parts, this.ofPieces, this.pieces) = (origin, inputs.Effects, parts, ofPieces, pieces);
        ParameterNames = [.. inputs.All.Select(input => input.Name)];
    }

    public override ImmutableArray<string> ParameterNames { get; }

    internal override bool ChangesWithTime => false;

    public bool Equals(PhasedMission? other) => base.Equals(other) && origin.Equals(other.origin);

    public override int GetHashCode() => base.GetHashCode();

    public override string ToString() => "a mission in phases";

    internal override Chances<T> ChancesAt<T>(Real time, ReadOnlySpan<WithComplement<T>> inputs)
    {
        var through = new Chances<T>[parts.Length][];
        for (var part = 0; part < through.Length; part++)
            through[part] = parts[part].Through(inputs);
        return Reliability.OfSystem<T>(ofPieces, [.. pieces.Select(piece => through[piece.Part][piece.Phase])]);
    }

    internal override Effect EffectOf(int input) => effects[input];

    internal override Number ChanceOfWorking(double time, SolveOptions options) =>
        ExtensionPrinciple.Apply(new CostlyChance(this, time), Inputs, options);

    // A spread widens the units that it is made of, before they are lowered.
    internal override Validation<Problem, Behaviour> Widened(Widen widen) => this;
}
