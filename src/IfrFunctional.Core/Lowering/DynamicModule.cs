using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Lowering;

/// <summary>A module in which the order of failures matters, seen as one unit.</summary>
internal sealed record DynamicModule : ChainBehaviour
{
    private readonly Governed module;

    public DynamicModule(Governed module, ModuleInputs inputs, Chain chain)
        : base(
            [.. inputs.All.Select(input => input.Value)],
            CanFail(chain) ? chain : SimpleChains.Certain(works: true),
            CanFail(chain) ? inputs.Effects : [.. inputs.Effects.Select(_ => Effect.None)])
    {
        this.module = module;
        ParameterNames = [.. inputs.All.Select(input => input.Name)];
    }

    public override ImmutableArray<string> ParameterNames { get; }

    public bool Equals(DynamicModule? other) => base.Equals(other) && module.Equals(other.module);

    public override int GetHashCode() => base.GetHashCode();

    public override string ToString() => FormattableString.Invariant($"a chain of {States} states");

    // Most of its inputs barely matter, and such a slope's sign shows only once the others stand at their ends.
    // So a few boxes at each level are quicker than a proof of directions for all levels.
    internal override Number ChanceOfWorking(double time, SolveOptions options) =>
        ExtensionPrinciple.Apply(new UnitChance(this, time), Inputs, options);

    // A spread widens the units that it is made of, before they are lowered.
    internal override Validation<Problem, Behaviour> Widened(Widen widen) => this;

    // A search would take very long to find that nothing matters to a module that cannot fail.
    private static bool CanFail(Chain chain) => chain.Works.Contains(false);
}
