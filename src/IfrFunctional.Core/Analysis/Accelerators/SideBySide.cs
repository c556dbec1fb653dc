using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Analysis.Accelerators;

/// <summary>
/// <see cref="Reliability"/> for many levels, times or points in one pass over the diagram, a vector lane for each.
/// </summary>
internal static class SideBySide
{
    // Lanes hold plain doubles. Beyond e^600, a reliability too small for one can still matter to a mean life.
    private const double LongestTime = 1e260;
    private const double ShortestTime = 1e-300;

    /// <summary>
    /// The system's ranges, given those of each component's chance of working. Each copy takes a value of its own.
    /// </summary>
    public static CutTable Over(CompiledSystem system, int count, UnitLanes fillComponent, SolveOptions options) =>
        Ranges.Of(
            system.Diagram,
            count,
            (unit, works, fails) => fillComponent(system.ComponentOf[unit], works, fails),
            options);

    public static CutTable AllLevels(
        CompiledSystem system,
        ImmutableArray<Number> chances,
        InputCuts cuts,
        SolveOptions options) =>
        Over(system, cuts.Count, (component, works, fails) => cuts.Fill(chances[component], works, fails), options);

    public static Cut OverBox(CompiledSystem system, Cut[] box, SolveOptions options) =>
        Over(system, 1, (component, works, fails) => CutTable.Write(box[component], 0, works, fails), options)[0];

    public static WithComplement AtPoint(CompiledSystem system, WithComplement[] chances, SolveOptions options) =>
        OverBox(system, Array.ConvertAll(chances, chance => new Cut(chance, chance)), options).Low;

    /// <summary>A coherent system's reliability at many times, for crisp inputs.</summary>
    public static Func<Real[], Real[]> AtTimes(CompiledSystem system, WithComplement[] inputs, SolveOptions options)
    {
        var components = system.Inputs.ChancesOverTime(WithComplement.AllAs<Real>(inputs));
        WithComplement ChanceAt(int component, double time) =>
            system.Inputs.Behaviours[component].Life?.PlainChanceAt(time, inputs.AsSpan(system.Inputs.PlacesOf(component)))
            ?? WithComplement.From(Complements.Of(components[component](time)));
        Real Widely(Real time) =>
            Reliability.OfSystem(system, Array.ConvertAll(components, chances => chances(time))).Works;

        return times =>
        {
            var chances = InLanes(system, times.Length, (component, lane) => ChanceAt(component, (double)times[lane]), options);
            return
            [
                .. times.Select(
                    (time, lane) => time > LongestTime || time < ShortestTime ? Widely(time) : chances[lane].Value),
            ];
        };
    }

    /// <summary>
    /// A function that gives each end of each of a coherent system's cuts at a time of its own, in the order of
    /// <see cref="Ends"/>.
    /// Null where those ends need a search.
    /// </summary>
    public static Func<double[], WithComplement[]>? EndsAtOwnTimes(
        CompiledSystem system,
        InputCuts cuts,
        SolveOptions options)
    {
        var inputs = system.Inputs;
        if (
            inputs
                .Numbers.Where((number, input) => number is Formula || inputs.EffectOnUnit(input) == Effect.Unknown)
                .Any())
        {
            return null;
        }

        var tables = inputs.Numbers.Select(number => cuts[number]).ToArray();
        var search = new RangeSearch(options, cuts.Allowance);
        WithComplement EndAt(int component, int lane, double time)
        {
            var (level, end) = Ends.InLane(lane);
            var box = Array.ConvertAll(tables[inputs.PlacesOf(component)], table => table[level]);
            return ExtensionPrinciple
                .EndOfRange(new UnitChance(inputs.Behaviours[component], time), box, end, search)
                .Bound;
        }

        return times =>
            InLanes(system, times.Length, (component, lane) => EndAt(component, lane, times[lane]), options);
    }

    /// <summary>
    /// The cuts at several times, from the components' chances at each. Null where each time must be solved on its own.
    /// </summary>
    public static CutTable[]? AllTimes(
        CompiledSystem system,
        ImmutableArray<Number>[] chances,
        Level[] levels,
        SolveOptions options)
    {
        var measure = new Reliability(system, options);
        if (system.SharesBothWays || !Array.TrueForAll(chances, atTime => Independence.Holds(measure, atTime)))
            return null;

        var cuts = InputCuts.Prepare([.. chances.SelectMany(atTime => atTime)], levels);
        ImmutableArray<Computed>[] computed =
        [
            .. chances.Select(atTime => atTime.OfType<Computed>().ToImmutableArray()),
        ];
        if (computed.SelectMany(atTime => atTime).Any(chance => cuts[chance].HasEnclosure))
            return null;

        var lanes = 2 * levels.Length;
        var one = new CutTable(levels.Length);
        var all = Over(
            system,
            chances.Length * levels.Length,
            (component, works, fails) =>
            {
                for (var time = 0; time < chances.Length; time++)
                {
                    cuts.Fill(chances[time][component], one.Values, one.Complements);
                    one.Values.AsSpan(0, lanes).CopyTo(works[(time * lanes)..]);
                    one.Complements.AsSpan(0, lanes).CopyTo(fails[(time * lanes)..]);
                }
            },
            options);
        return
        [
            .. computed.Select(
                (inputs, time) =>
                    cuts.Run(inputs, _ => CutTable.Of(levels.Length, i => all[(time * levels.Length) + i]))),
        ];
    }

    // In a coherent system no lane looks at another, so each may hold any point.
    private static WithComplement[] InLanes(
        CompiledSystem system,
        int lanes,
        Func<int, int, WithComplement> chanceAt,
        SolveOptions options)
    {
        var table = Over(
            system,
            (lanes + 1) / 2,
            (component, works, fails) =>
            {
                for (var lane = 0; lane < lanes; lane++)
                    (works[lane], fails[lane]) = chanceAt(component, lane);
            },
            options);
        return [.. Enumerable.Range(0, lanes).Select(table.End)];
    }
}
