using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Analysis.Maintained;

/// <summary>A part's chances at one time, and how often it fails then: its failures per unit of time.</summary>
internal readonly record struct Failing<T>(Chances<T> Chances, T Frequency);

/// <summary>
/// A system as time goes on, for one choice of its inputs. Times are given as for a <see cref="Course{T}"/>.
/// </summary>
internal sealed class SystemCourse<T>
    where T : INonNegative<T>
{
    // A larger diagram takes one time after another, so that its rows stay small.
    private const int MostNodesInRows = 10_000;

    private readonly CompiledSystem system;
    private readonly CriticalDiagram? critical;
    private readonly Course<T>[] courses = [];

    // Room that each pass uses again, with a row of times for each component and module, each input, and each edge.
    private Failing<T>[] parts = [];
    private T[] works = [],
        fails = [],
        frequencies = [],
        edges = [],
        atNodes = [];

    /// <param name="system">The system.</param>
    /// <param name="critical">Its diagram with the critical states; null if no frequency is wanted.</param>
    /// <param name="inputs">The inputs of all its components.</param>
    /// <param name="isLongRun">True to count the times from the beginning of a cycle of tests, long after the start.</param>
    public SystemCourse(CompiledSystem system, CriticalDiagram? critical, WithComplement<T>[] inputs, bool isLongRun = false)
        : this(system, critical) => courses = CoursesOf(system, inputs, withRate: critical is not null, isLongRun);

    /// <summary>For <see cref="Given"/> alone, where the components are solved elsewhere.</summary>
    public SystemCourse(CompiledSystem system, CriticalDiagram? critical) => (this.system, this.critical) = (system, critical);

    private int Components => system.Components.Length;

    /// <summary>For each of some times, the condition of each component.</summary>
    public IEnumerable<Condition<T>[]> ComponentsAtEach(IEnumerable<(double Start, double Offset)> times) =>
        from run in Courses.Runs(times)
        let byComponent = ComponentsAt(run.Start, run.Offsets)
        from lane in Enumerable.Range(0, run.Offsets.Length)
        select Array.ConvertAll(byComponent, conditions => conditions[lane]);

    public IEnumerable<Failing<T>> AtEach(IEnumerable<(double Start, double Offset)> times) =>
        Courses.Runs(times).SelectMany(run => At(run.Start, run.Offsets));

    public Failing<T> At(double start, double offset) => At(start, [offset])[0];

    /// <summary>The system at several offsets after one start.</summary>
    public Failing<T>[] At(double start, double[] offsets)
    {
        var byComponent = ComponentsAt(start, offsets);
        var results = new Failing<T>[offsets.Length];
        var width = T.IsDouble && system.Diagram.Size <= MostNodesInRows ? offsets.Length : 1;
        Reserve(ref parts, (Components + system.Diagram.Modules.Length) * width);
        for (var first = 0; first < offsets.Length; first += width)
        {
            for (var component = 0; component < byComponent.Length; component++)
                Take(component, byComponent[component].AsSpan(first, width));
            ThroughModules(width).CopyTo(results.AsSpan(first));
        }

        return results;
    }

    /// <summary>The system at one time, from the condition of each component then.</summary>
    public Failing<T> Given(Condition<T>[] components)
    {
        Reserve(ref parts, Components + system.Diagram.Modules.Length);
        for (var component = 0; component < components.Length; component++)
            Take(component, components.AsSpan(component, 1));
        return ThroughModules(width: 1)[0];
    }

    private Condition<T>[][] ComponentsAt(double start, double[] offsets) => Array.ConvertAll(courses, course => course(start, offsets));

    private void Take(int component, ReadOnlySpan<Condition<T>> conditions)
    {
        var row = parts.AsSpan(component * conditions.Length, conditions.Length);
        for (var lane = 0; lane < row.Length; lane++)
        {
            var (chances, failureRate) = conditions[lane];
            row[lane] = new(chances, critical is null ? 0 : chances.Works * failureRate);
        }
    }

    private ReadOnlySpan<Failing<T>> ThroughModules(int width)
    {
        var modules = system.Diagram.Modules;
        for (var index = 0; index < modules.Length; index++)
        {
            TakeInputs(modules[index], width);
            var results = parts.AsSpan((Components + index) * width, width);
            if (modules[index].IsSeries)
                InSeries(modules[index].Inputs.Length, results);
            else
                ThroughDiagram(index, results);
        }

        return parts.AsSpan((Components + modules.Length - 1) * width, width);
    }

    private static Course<T>[] CoursesOf(CompiledSystem system, WithComplement<T>[] inputs, bool withRate, bool isLongRun) =>
        system.Inputs.Each<T, Course<T>>(inputs, (unit, own) =>
            isLongRun ? unit.LongRunCourseOf(own.ToArray(), withRate) : unit.CourseOf(own.ToArray(), withRate));

    private static void Reserve<TItem>(ref TItem[] room, int length) =>
        room = room.Length < length ? new TItem[length] : room;

    private void TakeInputs(Module module, int width)
    {
        Reserve(ref works, module.Inputs.Length * width);
        Reserve(ref fails, works.Length);
        Reserve(ref frequencies, works.Length);
        for (var i = 0; i < module.Inputs.Length; i++)
        {
            var input = module.Inputs[i];
            var part = input.IsUnit ? system.ComponentOf[input.Index] : Components + input.Index;
            for (int lane = 0, place = i * width; lane < width; lane++, place++)
                ((works[place], fails[place]), frequencies[place]) = parts[(part * width) + lane];
        }
    }

    /// <summary>
    /// Joins neighbours in pairs, then the pairs, and so on. One by one, each step would carry the slopes of all before it.
    /// </summary>
    private void InSeries(int count, Span<Failing<T>> results)
    {
        var width = results.Length;
        for (var gap = 1; gap < count; gap *= 2)
        {
            for (var i = 0; i + gap < count; i += 2 * gap)
            {
                for (int one = i * width, other = (i + gap) * width; one < (i + 1) * width; one++, other++)
                {
                    frequencies[one] = (frequencies[one] * works[other]) + (works[one] * frequencies[other]);
                    fails[one] = T.Step(works[one], fails[other], fails[one], 1);
                    works[one] *= works[other];
                }
            }
        }

        for (var lane = 0; lane < width; lane++)
            results[lane] = new(new(works[lane], fails[lane]), frequencies[lane]);
    }

    /// <summary>
    /// A coherent system fails when a unit does while it is critical: w = Σ wᵢ·P(unit i is critical), after Birnbaum
    /// and Vesely.
    /// At each decision that is the unit's own term, plus the other units' terms with it working and with it failed.
    /// </summary>
    private void ThroughDiagram(int index, Span<Failing<T>> results)
    {
        var (module, width) = (system.Diagram.Modules[index], results.Length);
        var (nodes, criticalStates) = critical?.Modules[index] ?? new(module.Nodes, []);
        Reserve(ref edges, 2 * nodes.Length * width);
        edges.AsSpan(Edge.True.Index * width, width).Fill(1);
        edges.AsSpan(Edge.False.Index * width, width).Fill(0);
        for (var i = 1; i < nodes.Length; i++)
        {
            var (variable, high, low) = nodes[i];
            Pivot(Edge.To(i), variable, high, low, width);
            Pivot(Edge.To(i).Negated, variable, high.Negated, low.Negated, width);
        }

        Reserve(ref atNodes, critical is null ? 1 : module.Nodes.Length);
        atNodes[0] = 0;
        for (var lane = 0; lane < width; lane++)
        {
            for (var i = 1; critical is not null && i < module.Nodes.Length; i++)
            {
                var (variable, ifWorks, ifFailed) = nodes[i];
                var input = (variable * width) + lane;
                var ofOthers = Shannon.Step(works[input], fails[input], atNodes[ifWorks.Node], atNodes[ifFailed.Node]);
                atNodes[i] = (frequencies[input] * edges[(criticalStates[i].Index * width) + lane]) + ofOthers;
            }

            var up = edges[(module.Root.Index * width) + lane];
            var down = edges[(module.Root.Negated.Index * width) + lane];
            results[lane] = new(new(up, down), critical is null ? 0 : atNodes[module.Root.Node]);
        }
    }

    private void Pivot(Edge edge, int variable, Edge ifWorks, Edge ifFailed, int width)
    {
        ReadOnlySpan<T> up = works.AsSpan(variable * width, width);
        ReadOnlySpan<T> down = fails.AsSpan(variable * width, width);
        ReadOnlySpan<T> high = edges.AsSpan(ifWorks.Index * width, width);
        ReadOnlySpan<T> low = edges.AsSpan(ifFailed.Index * width, width);
        var results = edges.AsSpan(edge.Index * width, width);
        for (var lane = T.StepInLanes(results, up, high, down, low); lane < width; lane++)
            results[lane] = T.Step(up[lane], high[lane], down[lane], low[lane]);
    }
}
