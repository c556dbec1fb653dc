using IfrFunctional.Core.Diagrams;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// Which units matter. With a repairable unit the chances are availabilities, and no time means the steady state.
/// </summary>
public static class Importances
{
    // At a search effort of 1, the search for cut sets may pass over so many paths of one module.
    private const double CutSetPaths = 100_000;

    /// <summary>
    /// The classical measures of every unit at the nominal values, in one pass, by falling criticality.
    /// </summary>
    public static Validation<Problem, ImmutableArray<Importance>> Of(
        CompiledSystem system,
        double? time = null,
        SolveOptions? options = null) => AtTime(system, time, options, [], (chances, valid) =>
        {
            Chances<double>[] units =
            [
                .. Nominal(system, chances).Select(unit => new Chances<double>(unit.Value, unit.Complement)),
            ];
            var ((_, top), conditionals) = Conditionals.Of(system.Diagram, units);
            if (top == 0)
            {
                return Bad(
                    $"the system cannot fail at the nominal values, so the ratios of importance are undefined; choose a later time or another top.");
            }

            Importance Of(Conditional given, int unit)
            {
                var (q, ifFails, ifWorks) = (units[unit].Fails, given.IfFails.Fails, given.IfWorks.Fails);
                return new(
                    system.Units[unit].Name,
                    q,
                    given.Birnbaum,
                    given.Birnbaum * q / top,
                    q * ifFails / top,
                    ifFails / top,
                    top / ifWorks);
            }

            // In single precision, units that differ only by rounding keep the order of the model.
            var textbook = FussellVesely.Of(system, units, valid);
            return OfSwitches(system, units, valid)
                .Map(switches =>
                    conditionals
                        .Select((given, unit) => (Unit: unit, Row: Of(switches.GetValueOrDefault(unit, given), unit)))
                        .OrderByDescending(each => (float)each.Row.Criticality)
                        .Select(each => each.Row with { TextbookFussellVesely = textbook(each.Unit) })
                        .ToImmutableArray());
        });

    /// <summary>
    /// Birnbaum's measure of one unit as a fuzzy number. It is the chance of the states in which the unit is critical,
    /// which is itself a structure that is not coherent. For a unit that is critical both ways its cuts are enclosures.
    /// </summary>
    public static Validation<Problem, Number> Birnbaum(
        CompiledSystem system,
        string unit,
        double? time = null,
        SolveOptions? options = null) => AtTime(system, time, options, [], (chances, valid) => Blocks
                .Given(system.Structure, unit, works: true)
                .Bind(working =>
                {
                    var failed = Blocks.Given(system.Structure, unit, works: false).Value();
                    Validation<Problem, Number> OnlyFirst(Structure first, Structure second) =>
                        CompiledSystem
                            .Compile(new AtLeast(2, [first, new Not(second)]), valid)
                            .Bind(critical => Measures.Availability(critical, time, valid));
                    return system.Signs[
                        system.ComponentOf[system.Units.Index().First(known => known.Item.Name == unit).Index]
                    ] switch
                    {
                        Sign.Helps => OnlyFirst(working, failed),
                        Sign.Harms => OnlyFirst(failed, working)
                            .Bind(harm => Arithmetic.LinearCombination([(-1, harm)])),
                        _ => (OnlyFirst(working, failed), OnlyFirst(failed, working)).Apply(Difference),
                    };
                })
                .Map<Number>(birnbaum => UnderHeightsOf(chances, birnbaum)));

    /// <summary>
    /// How much of the width of the reliability's cut each component and each named parameter causes, the largest
    /// first.
    /// </summary>
    public static Validation<Problem, ImmutableArray<WidthShare>> WidthShares(
        CompiledSystem system,
        Level level,
        double? time = null,
        SolveOptions? options = null) =>
        AtTime(system, time, options, Cuts.Problems([level]), (chances, valid) =>
            Computed.HeightsOf(chances).Reaches(level)
                ? Valid(new Pinching(system, chances, level, valid).Shares())
                : Bad($"the cut at {level} is empty, so it has no width; choose a level within the system's heights."));

    /// <summary>
    /// The most probable minimal cut sets of a coherent system at the nominal values.
    /// A unit whose probability is exactly 0 or 1 is taken as given.
    /// </summary>
    public static Validation<Problem, ImmutableArray<MinimalCutSet>> CutSets(
        CompiledSystem system,
        int count,
        double? time = null,
        SolveOptions? options = null) =>
        AtTime(
            system,
            time,
            options,
            [
                Need.Coherence.Unmet(system, "a list of minimal cut sets"),
                count is >= 1 and <= 100_000
                    ? NoProblem
                    : Bad($"the count of cut sets is {count}; give one from 1 to 100000."),
            ],
            (chances, valid) =>
            {
                var units = Nominal(system, chances);
                var sets = LikeliestCuts.Of(
                    system.Diagram,
                    unit => units[unit].Swapped.NegativeLog,
                    count,
                    CutSetPaths * Math.Max(1, valid.SearchEffort),
                    valid.Cancellation);
                return Unless<ImmutableArray<MinimalCutSet>>(
                    [
                        sets is null
                            ? Limit(
                                $"the search for the {count} most probable cut sets ran out of budget; ask for fewer, or raise the search effort.")
                            : NoProblem,
                    ],
                    () =>
                        [
                            .. sets!
                                .Select(set =>
                                    Walk.PostOrder([set], part => part.Parts)
                                        .Select(part => part.Unit)
                                        .OfType<int>()
                                        .Order()
                                        .ToArray())
                                .Select(members => new MinimalCutSet(
                                    [.. members.Select(unit => system.Units[unit].Name)],
                                    members.Aggregate(1.0, (product, unit) => product * units[unit].Complement))),
                        ]);
            });

    /// <summary>Runs a measure on the components' chances of working at a time.</summary>
    private static Validation<Problem, T> AtTime<T>(
        CompiledSystem system,
        double? time,
        SolveOptions? options,
        IEnumerable<Option<Problem>> problems,
        Func<ImmutableArray<Number>, SolveOptions, Validation<Problem, T>> measure) =>
        Measures.Given(
            options,
            [Requirements.Time(system, time, hasSteadyState: system.HasRepair), .. problems],
            valid => system.ChancesAt(time ?? double.PositiveInfinity, valid).Bind(chances => measure(chances, valid)));

    // A unit that cannot fail still has a risk achievement worth, so it needs its variable back.
    // A plant's diagram with all its switches free can be thousands of times larger, so they get theirs a few at a
    // time.
    private static Validation<Problem, ImmutableDictionary<int, Conditional>> OfSwitches(
        CompiledSystem system,
        Chances<double>[] units,
        SolveOptions options)
    {
        const int MostDiagrams = 16;
        int[] switches =
        [
            .. Enumerable.Range(0, units.Length).Where(i => system.Units[i].Component.Behaviour.Switch is not null),
        ];
        return switches
            .Chunk(1 + (switches.Length / MostDiagrams))
            .Aggregate(Valid(ImmutableDictionary<int, Conditional>.Empty), (sofar, batch) =>
                sofar.Bind(known =>
                    Compiler
                        .Compile(system.Structure, system.Units, batch, options)
                        .Map(diagram => Conditionals.Of(diagram, units).Units)
                        .Map(all => known.AddRange(batch.ToDictionary(unit => unit, unit => all[unit])))));
    }

    /// <summary>Each unit's chance of working at the nominal values.</summary>
    private static WithComplement[] Nominal(CompiledSystem system, ImmutableArray<Number> chances)
    {
        var cuts = InputCuts.Prepare(chances, [Level.Nominal]);
        return [.. system.ComponentOf.Select(component => cuts[chances[component]][0].Low)];
    }

    // The unit itself is not in the structure of its critical states, but its heights are still the system's.
    private static Computed UnderHeightsOf(ImmutableArray<Number> chances, Number number) =>
        new(Computed.HeightsOf(chances), chances.All(chance => chance.IsPlainSet), [number], cuts => cuts[number]);

    // The two chances depend on the same units, so the difference of their ranges only encloses the range of their
    // difference.
    private static Number Difference(Number gain, Number harm) =>
        new Computed([gain, harm], cuts => CutTable.Of(cuts.Count, i =>
            {
                var (x, y) = (cuts[gain][i], cuts[harm][i]);
                return Cut.Between(
                    x.Lower - y.Upper,
                    x.Upper - y.Lower,
                    x.Width > 0 && y.Width > 0 ? Provenance.Enclosure : Provenance.Direct);
            }));
}
