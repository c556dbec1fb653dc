using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Diagrams;
using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Analysis;

/// <summary>A part's chances at one time, and how often it fails then: its failures per unit of time.</summary>
internal readonly record struct Failing<T>(Chances<T> Chances, T Frequency);

/// <summary>
/// A system as time goes on, for one choice of its inputs. Times are given as for a <see cref="Course{T}"/>.
/// </summary>
internal sealed class SystemCourse<T>
    where T : INonNegative<T>
{
    private static readonly Chances<T> Certain = new(1, 0);

    private readonly CompiledSystem system;
    private readonly CriticalDiagram? critical;
    private readonly Course<T>[] courses;

    /// <param name="system">The system.</param>
    /// <param name="critical">Its diagram with the critical states; null if no frequency is wanted.</param>
    /// <param name="inputs">The inputs of all its components.</param>
    /// <param name="isLongRun">True to count the times from the beginning of a cycle of tests, long after the start.</param>
    public SystemCourse(
        CompiledSystem system,
        CriticalDiagram? critical,
        WithComplement<T>[] inputs,
        bool isLongRun = false)
    {
        (this.system, this.critical) = (system, critical);
        var withRate = critical is not null;
        courses = system.Inputs.Each<T, Course<T>>(inputs, (unit, own) =>
            isLongRun ? unit.LongRunCourseOf(own.ToArray(), withRate) : unit.CourseOf(own.ToArray(), withRate));
    }

    public Condition<T>[] ComponentsAt(double start, double offset)
    {
        var conditions = new Condition<T>[courses.Length];
        for (var component = 0; component < conditions.Length; component++)
            conditions[component] = courses[component](start, offset);
        return conditions;
    }

    public Failing<T> At(double start, double offset)
    {
        var components = ComponentsAt(start, offset);
        if (critical is null)
        {
            return new(
                Shannon.Modules(system.Diagram, unit => components[system.ComponentOf[unit]].Chances, Certain)[^1],
                0);
        }

        var failing = Array.ConvertAll(components, each => new Failing<T>(
            each.Chances,
            each.Chances.Works * each.FailureRate));
        return Shannon.Fold(system.Diagram, unit => failing[system.ComponentOf[unit]], OfModule)[^1];
    }

    /// <summary>
    /// A coherent system fails when a unit does while it is critical: w = Σ wᵢ·P(unit i is critical), after Birnbaum
    /// and Vesely.
    /// At each decision that is the unit's own term, plus the other units' terms with it working and with it failed.
    /// </summary>
    private Failing<T> OfModule(int index, Failing<T>[] inputs)
    {
        var module = system.Diagram.Modules[index];
        var (nodes, criticalStates) = critical!.Modules[index];
        var chances = Shannon.Edges(nodes, Array.ConvertAll(inputs, input => input.Chances), Certain);
        var frequencies = Vectors.Zeros<T>(module.Nodes.Length);
        for (var i = 1; i < frequencies.Length; i++)
        {
            var (variable, ifWorks, ifFailed) = nodes[i];
            var ((works, fails), frequency) = inputs[variable];
            var ofOthers = Shannon.Step(works, fails, frequencies[ifWorks.Node], frequencies[ifFailed.Node]);
            frequencies[i] = (frequency * chances[criticalStates[i].Index]) + ofOthers;
        }

        return new(Shannon.At(chances, module.Root), frequencies[module.Root.Node]);
    }
}
