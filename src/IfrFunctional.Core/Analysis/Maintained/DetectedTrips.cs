using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Analysis.Maintained;

/// <summary>
/// IEC 61508-6 takes it that a detected failure which would leave the function failed makes the plant safe.
/// The unit is down all the same, and leaves the others less redundant. Only its own failure is not counted.
/// </summary>
internal static class DetectedTrips
{
    /// <summary>The system in which the units that trip on detection fail only at their undetected rates.</summary>
    public static Validation<Problem, CompiledSystem> Uncounted(CompiledSystem system, SolveOptions options) =>
        system.First(Trips) is null
            ? system
            : CompiledSystem.Compile(Uncounted(system.Structure), options);

    /// <summary>The same of a structure.</summary>
    public static Structure Uncounted(Structure structure) => Changed(structure, unit => unit.WithTripsUncounted());

    /// <summary>The components whose detected failures count, since they do not trip.</summary>
    public static ImmutableArray<string> Lacking(Structure structure) =>
        [
            .. Folds
                .Units(structure)
                .Select(unit => unit.Component)
                .Where(component => component.Behaviour is TestedUnit { HasDiagnostics: true, Plan.TripsOnDetection: false })
                .Where(component => !CommonCause.IsCause(component))
                .Select(component => component.Name)
                .Distinct(),
        ];

    /// <summary>The structure as it would be if all its tested units tripped on detection.</summary>
    public static Structure Everywhere(Structure structure) => Changed(structure, unit => unit.TrippingOnDetection());

    private static bool Trips(Behaviour unit) => unit is TestedUnit { HasDiagnostics: true, Plan.TripsOnDetection: true };

    private static Structure Changed(Structure structure, Func<TestedUnit, TestedUnit> change) =>
        Folds.Map(structure, part =>
            part is Unit { Component: { Behaviour: TestedUnit tested, Name: var name } } unit
                ? new Unit(new(name, change(tested)), unit.Copy)
                : part);
}
