using IfrFunctional.Core.Analysis.Maintained;
using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Analysis.Rankings;

/// <summary>
/// How a PFD changes when a few inputs do. It keeps the chances of every unit and module at each time of the mean, and
/// solves again only the components that change and the modules above them.
/// </summary>
internal sealed class NearbyMean
{
    private static readonly Chances<double> Certain = new(1, 0);

    private readonly MeanUnavailability mean;
    private readonly WithComplement[] point;
    private readonly SolveOptions options;
    private readonly (double Start, double Offset, double Weight)[] times;
    private readonly Chances<double>[][] units;
    private readonly Chances<double>[][] modules;
    private readonly ILookup<int, int> unitsOf;
    private readonly Dictionary<(bool IsUnit, int Index), int> parents = [];

    /// <param name="mean">The PFD.</param>
    /// <param name="point">Its inputs.</param>
    /// <param name="farthest">The values that they may be changed to, which the times must serve too.</param>
    /// <param name="options">The budgets.</param>
    public NearbyMean(MeanUnavailability mean, WithComplement[] point, WithComplement[] farthest, SolveOptions options)
    {
        (this.mean, this.point, this.options) = (mean, point, options);
        var (system, course) = (mean.System, mean.Mission.CourseOf(critical: null, AsPlain(point)));
        times = [.. mean.Mission.Nodes<LogSloped>(critical: null, [.. point.Zip(farthest, Span)])];
        units = Array.ConvertAll(times, time => UnitsOf(system, course.ComponentsAt(time.Start, time.Offset)));
        modules = Array.ConvertAll(units, chances => Shannon.Modules(system.Diagram, unit => chances[unit], Certain));
        unitsOf = system.ComponentOf.Index().ToLookup(unit => unit.Item, unit => unit.Index);
        foreach (var (index, module) in system.Diagram.Modules.Index())
        {
            foreach (var input in module.Inputs)
                parents[(input.IsUnit, input.Index)] = index;
        }
    }

    public static WithComplement<Plain>[] AsPlain(WithComplement[] point) =>
        Array.ConvertAll(point, input => new WithComplement<Plain>(input.Value, input.Complement));

    public static Chances<double>[] UnitsOf(CompiledSystem system, Condition<Plain>[] components) =>
        [.. system.ComponentOf.Select(component => ChancesOf(components[component]))];

    /// <summary>By how much the PFD rises with other values of some inputs.</summary>
    public double RiseWith(Dictionary<int, WithComplement> changed)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        var (system, diagram) = (mean.System, mean.System.Diagram);
        var courses = changed
            .Keys.Select(system.Inputs.ComponentOf)
            .Distinct()
            .Select(component => (Units: unitsOf[component].ToArray(), Course: CourseOf(component, changed)))
            .ToArray();
        var above = ModulesAbove(courses.SelectMany(each => each.Units));

        var rise = 0.0;
        var (nowUnits, nowModules) = (new Dictionary<int, Chances<double>>(), new Dictionary<int, Chances<double>>());
        foreach (var (i, (start, offset, weight)) in times.Index())
        {
            foreach (var (own, course) in courses)
            {
                var chances = ChancesOf(course(start, offset));
                Array.ForEach(own, unit => nowUnits[unit] = chances);
            }

            Chances<double> Now(Input input) =>
                input.IsUnit
                    ? nowUnits.GetValueOrDefault(input.Index, units[i][input.Index])
                    : nowModules.GetValueOrDefault(input.Index, modules[i][input.Index]);
            foreach (var index in above)
            {
                var module = diagram.Modules[index];
                var edges = Shannon.Edges(module.Nodes, Array.ConvertAll(module.Inputs, Now), Certain);
                nowModules[index] = Shannon.At(edges, module.Root);
            }

            var before = modules[i][^1];
            var after = nowModules.GetValueOrDefault(diagram.Modules.Length - 1, before);
            rise += weight * (before.Fails < before.Works ? after.Fails - before.Fails : before.Works - after.Works);
        }

        return rise;
    }

    private static Chances<double> ChancesOf(Condition<Plain> condition) =>
        new(condition.Chances.Works.Value, condition.Chances.Fails.Value);

    private static WithComplement<LogSloped> Span(WithComplement one, WithComplement other)
    {
        static LogSloped Between(double x, double y) => new(x, new(Math.Min(x, y), Math.Max(x, y)), null, null);
        return new(Between(one.Value, other.Value), Between(one.Complement, other.Complement));
    }

    private Course<Plain> CourseOf(int component, Dictionary<int, WithComplement> changed)
    {
        var (first, count) = mean.System.Inputs.PlacesOf(component).GetOffsetAndLength(point.Length);
        var own = AsPlain([.. Enumerable.Range(first, count).Select(i => changed.GetValueOrDefault(i, point[i]))]);
        var behaviour = mean.System.Inputs.Behaviours[component];
        return mean.Mission.IsLongRun
            ? behaviour.LongRunCourseOf(own, withRate: false)
            : behaviour.CourseOf(own, withRate: false);
    }

    /// <summary>The modules that hold some units, each after its own inputs.</summary>
    private int[] ModulesAbove(IEnumerable<int> changedUnits)
    {
        SortedSet<int> found = [];
        foreach (var unit in changedUnits)
        {
            var key = (IsUnit: true, unit);
            while (parents.TryGetValue(key, out var module) && found.Add(module))
                key = (IsUnit: false, module);
        }

        return [.. found];
    }
}
