using IfrFunctional.Core.Analysis.Accelerators;
using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// R(R₁, …, Rₙ): the chance that a system works, from the chances that its components do.
/// With repair it is the availability.
/// </summary>
internal sealed record Reliability(CompiledSystem System, SolveOptions Options) : IMeasure, IHasShortcut, IHasBound
{
    public bool IsProbability => true;

    /// <summary>The fuzzy reliability, from each component's fuzzy chance of working.</summary>
    public static Number Of(CompiledSystem system, ImmutableArray<Number> chances, SolveOptions options) =>
        ExtensionPrinciple.Apply(new Reliability(system, options), chances, options);

    /// <summary>
    /// Pivotal decomposition: R = Rᵢ·R(unit i works) + (1 − Rᵢ)·R(unit i has failed), and the same for 1 − R.
    /// In series the second term is 0, which leaves R = ∏Rᵢ. In parallel the same happens to 1 − R, which leaves
    /// R = 1 − ∏(1 − Rᵢ). See Mahapatra and Roy §IV, Baloui Jamkhaneh §VI, and Kumar, Kumar and Kumari §3.1 and §3.3.
    /// </summary>
    public static Chances<T> Pivot<T>(Chances<T> unit, Chances<T> ifWorks, Chances<T> ifFailed, Effect effect)
        where T : IReal<T>
    {
        var works = T.Step(unit, ifWorks.Works, ifFailed.Works, effect);
        var fails = T.Step(unit, ifWorks.Fails, ifFailed.Fails, effect.Reversed());
        return new(works, fails);
    }

    /// <summary>Pivots on one unit after another, until the system is certain to work or to have failed.</summary>
    public static Chances<T> OfSystem<T>(CompiledSystem system, Chances<T>[] components)
        where T : IReal<T> => Pivots.Through(system.Diagram, unit => components[system.ComponentOf[unit]], Pivot);

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var components = Array.ConvertAll(inputs.ToArray(), Complements.AsChances);
        return Complements.Of(OfSystem(System, components));
    }

    /// <summary>R is a straight line in each unit's chance, but not in a chance that several copies share.</summary>
    public Effect EffectOf(int input) =>
        System.Signs[input] switch
        {
            Sign.Helps => Effect.Raises,
            Sign.Harms => Effect.Lowers,
            _ => System.UnitCounts[input] == 1 ? Effect.RaisesOrLowers : Effect.Unknown,
        };

    WithComplement IMeasure.ValueAt(ReadOnlySpan<WithComplement> inputs) =>
        SideBySide.AtPoint(System, inputs.ToArray(), Options);

    CutTable? IHasShortcut.CutsOf(ImmutableArray<Number> inputs, InputCuts cuts) =>
        System.SharesBothWays ? null : SideBySide.AllLevels(System, inputs, cuts, Options);

    // Letting each copy take a value of its own can only widen the range.
    WithComplement? IHasBound.Bound(Cut[] box, End end, long work) => SideBySide.OverBox(System, box, Options).At(end);
}
