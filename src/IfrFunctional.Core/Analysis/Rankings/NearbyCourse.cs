using IfrFunctional.Core.Analysis.Maintained;
using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Analysis.Rankings;

/// <summary>
/// How a system's chance of being down at some times changes when a few inputs do. Only the components that change are
/// solved again, and the modules up to the first that holds them all. The system is a straight line in that module's
/// chance, with Birnbaum's measure as its slope. So a change costs no more in a large system than in a small one.
/// </summary>
internal sealed class NearbyCourse
{
    private static readonly Chances<double> Certain = new(1, 0);

    private readonly CompiledSystem system;
    private readonly WithComplement[] point;
    private readonly (double Start, double Offset)[] times;
    private readonly bool isLongRun;
    private readonly SolveOptions options;
    private readonly ILookup<int, int> unitsOf;

    // The parts are the units and then the modules. Each has its module, and at each time its chances and its slope.
    private readonly Dictionary<int, int> parents = [];
    private readonly Chances<double>[][] chances;
    private readonly double[][] birnbaums;

    public NearbyCourse(
        CompiledSystem system,
        WithComplement[] point,
        (double Start, double Offset)[] times,
        bool isLongRun,
        SolveOptions options)
    {
        (this.system, this.point, this.times, this.isLongRun, this.options) = (system, point, times, isLongRun, options);
        unitsOf = system.ComponentOf.Index().ToLookup(unit => unit.Item, unit => unit.Index);
        foreach (var (index, module) in system.Diagram.Modules.Index())
        {
            foreach (var input in module.Inputs)
                parents[PartOf(input)] = Units + index;
        }

        var course = new SystemCourse<Plain>(system, critical: null, NearbyMean.AsPlain(point), isLongRun);
        (chances, birnbaums) = (new Chances<double>[times.Length][], new double[times.Length][]);
        foreach (var (i, components) in course.ComponentsAtEach(times).Index())
        {
            var units = NearbyMean.UnitsOf(system, components);
            var (modules, ofUnits, ofModules) = Conditionals.OfAll(system.Diagram, units);
            chances[i] = [.. units, .. modules];
            birnbaums[i] = [.. ofUnits.Concat(ofModules).Select(given => given.Birnbaum)];
        }
    }

    private int Units => system.Units.Length;

    public static Chances<double> ChancesOf(Condition<Plain> condition) =>
        new(condition.Chances.Works.Value, condition.Chances.Fails.Value);

    /// <summary>By how much the chance of being down rises at each time.</summary>
    public double[] RisesWith(Dictionary<int, WithComplement> changed)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        Dictionary<int, Chances<double>[]> now = [];
        foreach (var component in changed.Keys.Select(system.Inputs.ComponentOf).Distinct())
        {
            var course = CourseOf(component, changed);
            Chances<double>[] curve = [.. Courses.Runs(times).SelectMany(run => course(run.Start, run.Offsets)).Select(ChancesOf)];
            foreach (var unit in unitsOf[component].Where(parents.ContainsKey))
                now[unit] = curve;
        }

        // A module comes after its inputs, so the first one has no other change still to wait for.
        var waiting = new SortedDictionary<int, List<int>>();
        void Wait(int part) => (waiting.TryGetValue(parents[part], out var parts) ? parts : waiting[parents[part]] = []).Add(part);
        now.Keys.ToList().ForEach(Wait);
        while (now.Count > 1)
        {
            var (module, inputs) = waiting.First();
            waiting.Remove(module);
            now[module] = [.. times.Select((_, time) => ModuleAt(time, module, inputs, now))];
            inputs.ForEach(input => now.Remove(input));
            if (now.Count > 1)
                Wait(module);
        }

        return [.. times.Select((_, time) => now.Sum(last => birnbaums[time][last.Key] * Rise(chances[time][last.Key], last.Value[time])))];
    }

    private static double Rise(Chances<double> before, Chances<double> after) =>
        before.Fails < before.Works ? after.Fails - before.Fails : before.Works - after.Works;

    private int PartOf(Input input) => input.IsUnit ? input.Index : Units + input.Index;

    /// <summary>A module's chances at one time, where some of its inputs have new ones.</summary>
    private Chances<double> ModuleAt(int time, int part, List<int> changed, Dictionary<int, Chances<double>[]> now)
    {
        var (module, before) = (system.Diagram.Modules[part - Units], chances[time]);
        if (module.IsSeries && module.Inputs.Length > 2 * changed.Count && before[part].Works > Calculations.Faint)
        {
            // In a long series each change scales the chance of working, and the other inputs need not be read.
            var whole = before[part];
            foreach (var input in changed)
            {
                var rise = whole.Works * Rise(before[input], now[input][time]) / before[input].Works;
                whole = new(whole.Works * now[input][time].Works / before[input].Works, whole.Fails + rise);
            }

            return whole;
        }

        var inputs = Array.ConvertAll(module.Inputs, input =>
            now.TryGetValue(PartOf(input), out var curve) ? curve[time] : before[PartOf(input)]);
        return Shannon.At(Shannon.Edges(module.Nodes, inputs, Certain), module.Root);
    }

    private Course<Plain> CourseOf(int component, Dictionary<int, WithComplement> changed)
    {
        var (first, count) = system.Inputs.PlacesOf(component).GetOffsetAndLength(point.Length);
        var own = NearbyMean.AsPlain([.. Enumerable.Range(first, count).Select(i => changed.GetValueOrDefault(i, point[i]))]);
        var behaviour = system.Inputs.Behaviours[component];
        return isLongRun ? behaviour.LongRunCourseOf(own, withRate: false) : behaviour.CourseOf(own, withRate: false);
    }
}
