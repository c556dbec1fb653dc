using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Designs;

/// <summary>
/// The named parameters that tie components together. One that harms every unit it occurs in ties nothing, since all
/// those units are at their worst at once. One that helps a unit and harms another, as a share of the duty does, is a
/// tie.
/// </summary>
internal static class SharedParameters
{
    public static Func<Component, IEnumerable<object>> Ties(OpenStructure open, Objective objective)
    {
        var parts = Deciding.Parts(open);
        var structures = Walk.PostOrder(parts.SelectMany(part => part.Built.IfFail([])), structure => structure.Parts);
        var hasNegation =
            parts.Exists(part => part is Assembly { Joint.Kind: JointKind.Not })
            || structures.Exists(part => part is Not or Xor);

        // What harms each unit need not raise the hazard of a redundant part, and under a NOT it helps.
        var isOneWay = !hasNegation && objective.Composition is Composition.Chance or Composition.Survival;
        var harmless = isOneWay
            ? Harmless([.. Sharing.Components(parts).Select(component => component.Behaviour)])
            : _ => false;

        var known = new Dictionary<Behaviour, object[]>(ReferenceEqualityComparer.Instance);
        return component =>
        {
            if (!known.TryGetValue(component.Behaviour, out var ties))
            {
                known[component.Behaviour] = ties = [
                    .. Uncertain(component.Behaviour).Where(parameter => !harmless(parameter)),
                ];
            }

            return ties;
        };
    }

    // A name for a formula of other names adds no uncertainty to theirs.
    private static IEnumerable<Formula> Uncertain(Behaviour unit) =>
        Formula
            .AllIn(unit.Inputs)
            .Where(formula =>
                formula
                    is
                {
                    Function: Naming,
                    Operands: [not (Formula { IsOneValue: true } or Trapezoidal { IsPoint: true })]
                });

    private static Func<Formula, bool> Harmless(Behaviour[] units)
    {
        var inputs = units
            .SelectMany(unit => unit.Inputs.Select((number, i) => (Number: number, Effect: unit.EffectOf(i))))
            .Where(input => input.Number is Formula)
            .ToArray();
        if (inputs.Length == 0)
            return _ => false;

        var space = new ParameterSpace(
            new EveryUnit([.. inputs.Select(input => input.Effect)]),
            [.. inputs.Select(input => input.Number)]);
        var isOneWay = space
            .Names.Select((name, i) => (Name: name, IsSo: space.EffectOf(i).HasOneDirection()))
            .ToArray();
        var names = isOneWay
            .Where(parameter => parameter is { IsSo: true, Name: not null })
            .Select(parameter => parameter.Name)
            .ToHashSet();
        var areAllOneWay = isOneWay.All(parameter => parameter.IsSo);
        return parameter => areAllOneWay || names.Contains(parameter.Name);
    }

    /// <summary>Rises with each unit's chance of working, as any coherent system of them does.</summary>
    private sealed record EveryUnit(Effect[] Effects) : IMeasure
    {
        public Effect EffectOf(int input) => Effects[input];

        public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
            where T : IReal<T> =>
            throw new InvalidOperationException("It stands for every coherent system, so it has effects but no value.");
    }
}
