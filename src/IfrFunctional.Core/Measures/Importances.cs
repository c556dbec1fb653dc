using IfrFunctional.Core.Diagrams;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Analysis;

/// <summary>Which units matter. With a repairable unit the chances are availabilities, and no time means the steady state.</summary>
public static class Importances
{
    /// <summary>The classical measures of every unit at the nominal values, in one pass, by falling criticality.</summary>
    public static Validation<Problem, ImmutableArray<Importance>> Of(CompiledSystem system, double? time = null, SolveOptions? options = null) =>
        AtTime(system, time, options, [], (snapshot, valid) =>
        {
            Chances<double>[] units = [.. Nominal(system, snapshot).Select(unit => new Chances<double>(unit.Value, unit.Complement))];
            var ((_, top), conditionals) = Conditionals.Of(system.Diagram, units);
            if (top == 0)
                return Bad($"the system cannot fail at the nominal values, so the ratios of importance are undefined; choose a later time or another top.");

            Importance Of(Conditional given, int unit)
            {
                var (q, ifFails, ifWorks) = (units[unit].Fails, given.IfFails.Fails, given.IfWorks.Fails);
                return new(system.Units[unit].Name, q, given.Birnbaum, given.Birnbaum * q / top, q * ifFails / top, ifFails / top, top / ifWorks);
            }

            // In single precision, units that differ only by rounding keep the order of the model.
            return OfSwitches(system, units, valid).Map(switches => conditionals
                .Select((given, unit) => Of(switches.GetValueOrDefault(unit, given), unit))
                .OrderByDescending(unit => (float)unit.Criticality).ToImmutableArray());
        });

    /// <summary>
    /// Birnbaum's measure of one unit as a fuzzy number. It is the chance of the states in which the unit is critical,
    /// which is itself a structure that is not coherent. For a unit that is critical both ways its cuts are enclosures.
    /// </summary>
    public static Validation<Problem, Number> Birnbaum(CompiledSystem system, string unit, double? time = null, SolveOptions? options = null) =>
        AtTime(system, time, options, [], (_, valid) => Blocks.Given(system.Structure, unit, works: true).Bind(working =>
        {
            var failed = Blocks.Given(system.Structure, unit, works: false).Value();
            Validation<Problem, Number> OnlyFirst(Structure first, Structure second) =>
                CompiledSystem.Compile(new AtLeast(2, [first, new Not(second)]), valid)
                    .Bind(critical => Measures.Availability(critical, time, valid));
            return system.Signs[system.ComponentOf[system.Units.Index().First(known => known.Item.Name == unit).Index]] switch
            {
                Sign.Helps => OnlyFirst(working, failed),
                Sign.Harms => OnlyFirst(failed, working).Bind(harm => Arithmetic.LinearCombination([(-1, harm)])),
                _ => (OnlyFirst(working, failed), OnlyFirst(failed, working)).Apply(Difference),
            };
        }));

    /// <summary>How much of the width of the reliability's cut each component causes, the largest first: which one to measure better.</summary>
    public static Validation<Problem, ImmutableArray<WidthShare>> WidthShares(
        CompiledSystem system, Level level, double? time = null, SolveOptions? options = null) =>
        AtTime(system, time, options, Cuts.Problems([level]), (snapshot, valid) => Unless<ImmutableArray<WidthShare>>(
            [Computed.HeightsOf(snapshot.Inputs).Reaches(level)
                ? null
                : Bad($"the cut at {level} is empty, so it has no width; choose a level within the system's heights.")],
            () =>
            {
                var components = Tables(snapshot, [level, Level.Nominal]);
                CutTable Pinching(int[] pinched) => WorkingChance.Range(system, pinched.Length, (component, works, fails) =>
                {
                    for (var lane = 0; lane < 2 * pinched.Length; lane++)
                        (works[lane], fails[lane]) = components[component].End((lane % 2) + (pinched[lane / 2] == component ? 2 : 0));
                }, valid);

                int[] fuzzy = [.. Enumerable.Range(0, components.Length).Where(i => components[i][0].Width > 0)];
                var (whole, narrowed) = (Pinching([-1])[0], CutTable.Join(fuzzy.Chunk(InputCuts.Batch).Select(Pinching)));
                return
                [
                    .. system.Components.Select((component, i) =>
                    {
                        var cut = Array.BinarySearch(fuzzy, i) is >= 0 and var place ? narrowed[place] : whole;
                        var reduction = Math.Max(0, whole.Width - cut.Width);
                        return new WidthShare(component.Name, reduction, reduction > 0 ? reduction / whole.Width : 0, whole.IsExact && cut.IsExact);
                    }).OrderByDescending(share => (float)share.Share),
                ];
            }));

    /// <summary>
    /// The most probable minimal cut sets of a coherent system at the nominal values. A unit whose probability is exactly 0 or 1 is taken
    /// as given.
    /// </summary>
    public static Validation<Problem, ImmutableArray<MinimalCutSet>> CutSets(
        CompiledSystem system, int count, double? time = null, SolveOptions? options = null) => AtTime(
        system,
        time,
        options,
        [
            Requirements.Coherent(system, "a list of minimal cut sets"),
            count is >= 1 and <= 100_000 ? null : Bad($"the count of cut sets is {count}; give one from 1 to 100000."),
        ],
        (snapshot, valid) =>
        {
            var units = Nominal(system, snapshot);
            var sets = LikeliestCuts.Of(
                system.Diagram, unit => units[unit].Swapped.NegativeLog, count, 1e5 * Math.Max(1, valid.SearchEffort), valid.Cancellation);
            return Unless<ImmutableArray<MinimalCutSet>>(
                [sets is null
                    ? Limit($"the search for the {count} most probable cut sets ran out of budget; ask for fewer, or raise the search effort.")
                    : null],
                () =>
                [
                    .. sets!.Select(set => Walk.PostOrder([set], part => part.Parts).Select(part => part.Unit).OfType<int>().Order().ToArray())
                        .Select(members => new MinimalCutSet(
                            [.. members.Select(unit => system.Units[unit].Name)],
                            members.Aggregate(1.0, (product, unit) => product * units[unit].Complement))),
                ]);
        });

    private static Validation<Problem, T> AtTime<T>(
        CompiledSystem system, double? time, SolveOptions? options, IEnumerable<Problem?> problems, Func<Snapshot, SolveOptions, Validation<Problem, T>> measure) =>
        Measures.Given(
            options,
            [Requirements.Time(system, time, hasSteadyState: system.First<Repairable>() is not null), .. problems],
            valid => Snapshot.Of(system, time).Bind(snapshot => measure(snapshot, valid)));

    // A unit that cannot fail still has a risk achievement worth, so it needs its variable back.
    // A plant's diagram with all its switches free can be thousands of times larger, so they get theirs a few at a time.
    private static Validation<Problem, ImmutableDictionary<int, Conditional>> OfSwitches(
        CompiledSystem system, Chances<double>[] units, SolveOptions options)
    {
        const int MostDiagrams = 16;
        int[] switches = [.. Enumerable.Range(0, units.Length).Where(i => system.Units[i].Component.Behaviour is FixedProbability { Switch: not null })];
        return switches.Chunk(1 + (switches.Length / MostDiagrams)).Aggregate(
            Valid(ImmutableDictionary<int, Conditional>.Empty),
            (sofar, batch) => sofar.Bind(known => Compiler.Compile(system.Structure, system.Units, batch, options)
                .Map(diagram => Conditionals.Of(diagram, units).Units)
                .Map(all => known.AddRange(batch.ToDictionary(unit => unit, unit => all[unit])))));
    }

    private static CutTable[] Tables(Snapshot snapshot, Level[] levels)
    {
        var (cuts, tables) = (InputCuts.Prepare(snapshot.Inputs, levels), snapshot.Behaviours.Select(_ => new CutTable(levels.Length)).ToArray());
        for (var i = 0; i < tables.Length; i++)
            snapshot.Fill(i, cuts, tables[i].Values, tables[i].Complements);
        return tables;
    }

    private static Paired[] Nominal(CompiledSystem system, Snapshot snapshot)
    {
        var tables = Tables(snapshot, [Level.Nominal]);
        return [.. system.ComponentOf.Select(component => tables[component].End(0))];
    }

    // The two chances depend on the same units, so the difference of their ranges only encloses the range of their difference.
    private static Number Difference(Number gain, Number harm) => new Computed([gain, harm], cuts => CutTable.Of(cuts.Count, i =>
    {
        var (x, y) = (cuts[gain][i], cuts[harm][i]);
        return Cut.Between(x.Lower - y.Upper, x.Upper - y.Lower, x.Width > 0 && y.Width > 0 ? Provenance.Enclosure : Provenance.Direct);
    }));
}
