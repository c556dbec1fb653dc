using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Safety;

/// <summary>The architectural constraints on a safety function. What is not known counts as the worst that it could be.</summary>
internal static class Architecture
{
    /// <summary>The constraint on each subsystem; none where no element has a type.</summary>
    public static Validation<Problem, ImmutableArray<ArchitecturalConstraint>> Of(Structure function, SolveOptions options)
    {
        if (!Folds.Units(function).Any(unit => TypeOf(unit.Component) is not null))
            return ImmutableArray<ArchitecturalConstraint>.Empty;

        var subsystems = Upkeep.Subsystems(function).Where(subsystem => Elements(subsystem).Any());
        return All(subsystems.Select(subsystem => OfElements(subsystem, options).Map(Limiting)));
    }

    /// <summary>The constraint on each element of a subsystem, which has the fault tolerance of the group that it votes in.</summary>
    public static Validation<Problem, ImmutableArray<ArchitecturalConstraint>> OfElements(Structure subsystem, SolveOptions options)
    {
        var name = Upkeep.NameOf(subsystem);
        Validation<Problem, IEnumerable<ArchitecturalConstraint>> OfGroup(Structure group) =>
            FaultTolerance(group, options).Map(tolerance => Elements(group).Select(element => Judged(name, element, tolerance, options)));

        static bool IsOpened(Structure part) => part is Named || (part is AtLeast block && block.K == block.Parts.Length);
        var groups = Walk.PostOrder([subsystem], part => IsOpened(part) ? part.Parts : []).Where(part => !IsOpened(part));
        return All(groups.Select(OfGroup)).Map(all => all.SelectMany(group => group).Distinct().ToImmutableArray());
    }

    private static ArchitecturalConstraint Limiting(ImmutableArray<ArchitecturalConstraint> elements) =>
        elements.MinBy(element => (element.Level, element.SafeFailureFraction.Lower))!;

    private static ArchitecturalConstraint Judged(string subsystem, Component element, int tolerance, SolveOptions options)
    {
        var type = TypeOf(element);
        var fraction = Cuts.OuterSupport(SafeFailureFraction.Of(element.Behaviour, options));
        var level = RouteOneH.Level(type ?? ElementType.B, fraction.Lower, tolerance);
        return new(subsystem, element.Name, type, fraction, tolerance, level);
    }

    private static ElementType? TypeOf(Component element) => (element.Behaviour as TestedUnit)?.Plan.Type;

    private static IEnumerable<Component> Elements(Structure part) =>
        Folds.Units(part).Select(unit => unit.Component).Where(component => !CommonCause.IsCause(component)).DistinctBy(each => each.Name);

    /// <summary>One less than the size of the smallest cut set.</summary>
    private static Validation<Problem, int> FaultTolerance(Structure group, SolveOptions options)
    {
        var independent = Folds.Map(group, part =>
            part is Unit unit && CommonCause.IsCause(unit.Component) ? new Constant(works: true) : part);
        if (!independent.IsStatic)
            return 0;

        int Tolerance(CompiledSystem system) =>
            system.IsCoherent
            && LikeliestCuts.Of(system.Diagram, _ => 1, count: 1, double.PositiveInfinity, options.Cancellation) is [var smallest]
                ? Math.Max(0, (int)smallest.Cost - 1)
                : 0;
        return CompiledSystem.Compile(independent, options).Map(Tolerance);
    }
}
