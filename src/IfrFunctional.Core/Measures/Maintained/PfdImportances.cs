using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Diagrams;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// The <see cref="Importances"/> for the PFD.
/// Each chance is worked out at every time of the mission, and averaged afterwards.
/// </summary>
public static class PfdImportances
{
    private const int MostCutSets = 100_000;

    /// <summary>The classical measures of every unit at the nominal values, by falling criticality.</summary>
    public static Validation<Problem, ImmutableArray<Importance>> Of(
        CompiledSystem system,
        double? time = null,
        SolveOptions? options = null) => OverMission(system, time, options, [], (end, valid) =>
        {
            // A unit that cannot fail still has a risk achievement worth, so it needs its variable back.
            int[] switches =
            [
                .. system
                    .Units.Index()
                    .Where(unit => unit.Item.Component.Behaviour.Switch is not null)
                    .Select(unit => unit.Index),
            ];
            var diagram =
                switches.Length == 0
                    ? Valid(system.Diagram)
                    : Compiler.Compile(system.Structure, system.Units, switches, valid);
            return diagram.Bind(full => Ranked(system, full, Moments(system, end, valid)));
        });

    /// <summary>The mean chance that one unit of a coherent system is critical, as a fuzzy number.</summary>
    public static Validation<Problem, Number> Birnbaum(
        CompiledSystem system,
        string unit,
        double? time = null,
        SolveOptions? options = null) =>
        OverMission(
            system,
            time,
            options,
            [Need.Coherence.Unmet(system, "the range of Birnbaum's measure for the pfd")],
            (end, valid) =>
                from working in Blocks.Given(system.Structure, unit, works: true)
                from failed in Blocks.Given(system.Structure, unit, works: false)
                from notCritical in CompiledSystem.Compile(new AtLeast(1, [new Not(working), failed]), valid)
                from critical in ServiceMeasures.Pfd(notCritical, end, valid)
                select critical);

    /// <summary>
    /// How much of the width of the PFD's cut each component and each named parameter causes, the largest first.
    /// </summary>
    public static Validation<Problem, ImmutableArray<WidthShare>> WidthShares(
        CompiledSystem system,
        Level level,
        double? time = null,
        SolveOptions? options = null) =>
        OverMission(system, time, options, Cuts.Problems([level]), (end, valid) =>
            Computed.HeightsOf(system.Inputs.Numbers).Reaches(level)
                ? Valid(Pinched(system, new MeanUnavailability(system, new(system, end, valid)), level, valid))
                : Bad($"the cut at {level} is empty, so it has no width; choose a level within the system's heights."));

    /// <summary>
    /// The minimal cut sets of a coherent system whose units are most often all down, at the nominal values.
    /// </summary>
    public static Validation<Problem, ImmutableArray<MinimalCutSet>> CutSets(
        CompiledSystem system,
        int count,
        double? time = null,
        SolveOptions? options = null) => OverMission(system, time, options, [], (end, valid) =>
        {
            var moments = Moments(system, end, valid);
            var places = system.Units.Index().ToDictionary(unit => unit.Item.Name, unit => unit.Index);
            MinimalCutSet WithMean(MinimalCutSet set) =>
                set with
                {
                    Probability = moments.Sum(moment =>
                        set.Units.Aggregate(moment.Weight, (product, unit) =>
                            product * moment.Units[places[unit]].Fails)),
                };

            // No set's mean passes its chance with each unit at its worst.
            // So sets are listed by that until none can be missing.
            var worst = system
                .Units.Select((_, unit) => AsFixed(moments.MaxBy(moment => moment.Units[unit].Fails).Units[unit]))
                .ToArray();
            var atWorst = Folds.Map(system.Structure, part =>
                part is Unit unit ? new Unit(new(unit.Component.Name, worst[places[unit.Name]]), unit.Copy) : part);
            return CompiledSystem
                .Compile(atWorst, valid)
                .Bind(bounding =>
                {
                    for (var listed = count; ; listed = Math.Min(4 * listed, MostCutSets))
                    {
                        var found = Importances.CutSets(bounding, listed, null, valid);
                        if (found.IsFail)
                            return found;

                        var sets = found.Value();
                        ImmutableArray<MinimalCutSet> best =
                        [
                            .. sets.Select(WithMean).OrderByDescending(set => (float)set.Probability).Take(count),
                        ];
                        if (
                            sets.Length < listed
                            || sets[^1].Probability <= best[^1].Probability
                            || listed == MostCutSets)
                        {
                            return best;
                        }
                    }
                });
        });

    private static Validation<Problem, T> OverMission<T>(
        CompiledSystem system,
        double? time,
        SolveOptions? options,
        IEnumerable<Option<Problem>> problems,
        Func<double, SolveOptions, Validation<Problem, T>> measure) =>
        ServiceMeasures
            .MissionTime(system, "pfd", time)
            .Bind(end =>
                Measures.Given(options, [.. ServiceMeasures.Followable(system, "pfd"), .. problems], valid =>
                    measure(end, valid)));

    private static Behaviour AsFixed(Chances<double> chances) =>
        FixedProbability.OfUnreliability(Trapezoidal.Point(new(chances.Fails, chances.Works))).Value();

    private static Trapezoidal Nominal(Number number) => Trapezoidal.Point(Cuts.NominalWithComplement(number));

    /// <summary>The units' nominal chances at the times that a mean over the mission is taken from.</summary>
    private static (double Weight, Chances<double>[] Units)[] Moments(
        CompiledSystem system,
        double end,
        SolveOptions options)
    {
        WithComplement<Plain>[] point =
        [
            .. system
                .Inputs.Numbers.Select(number => Cuts.NominalWithComplement(number))
                .Select(x => new WithComplement<Plain>(x.Value, x.Complement)),
        ];
        var course = new SystemCourse<Plain>(system, critical: null, point);
        return
        [
            .. from node in new Mission(system, end, options).Nodes(critical: null, point)
            let components = course.ComponentsAt(node.Start, node.Offset)
            let units = system.ComponentOf.Select(component => components[component].Chances)
            select (
                node.Weight,
                units.Select(unit => new Chances<double>(unit.Works.Value, unit.Fails.Value)).ToArray()),
        ];
    }

    private static Validation<Problem, ImmutableArray<Importance>> Ranked(
        CompiledSystem system,
        Diagram diagram,
        (double Weight, Chances<double>[] Units)[] moments)
    {
        var pfd = 0.0;
        var means = new (
            double Down,
            double Birnbaum,
            double Critical,
            double BothDown,
            double IfFailed,
            double IfWorks)[system.Units.Length];
        foreach (var (weight, units) in moments)
        {
            var (whole, conditionals) = Conditionals.Of(diagram, units);
            pfd += weight * whole.Fails;
            foreach (var (unit, given) in conditionals.Index())
            {
                var q = units[unit].Fails;
                means[unit].Down += weight * q;
                means[unit].Birnbaum += weight * given.Birnbaum;
                means[unit].Critical += weight * given.Birnbaum * q;
                means[unit].BothDown += weight * given.IfFails.Fails * q;
                means[unit].IfFailed += weight * given.IfFails.Fails;
                means[unit].IfWorks += weight * given.IfWorks.Fails;
            }
        }

        if (pfd == 0)
        {
            return Bad(
                $"the system cannot fail at the nominal values, so the ratios of importance are undefined; choose a later time or another top.");
        }

        var importances = means.Select(
            (mean, unit) =>
                new Importance(
                    system.Units[unit].Name,
                    mean.Down,
                    mean.Birnbaum,
                    mean.Critical / pfd,
                    mean.BothDown / pfd,
                    mean.IfFailed / pfd,
                    pfd / mean.IfWorks));
        return importances.OrderByDescending(unit => (float)unit.Criticality).ToImmutableArray();
    }

    private static ImmutableArray<WidthShare> Pinched(
        CompiledSystem system,
        MeanUnavailability pfd,
        Level level,
        SolveOptions options)
    {
        var inputs = system.Inputs.Numbers;
        bool IsUncertain(Number number) => Cuts.One(number, level).Width > 0;
        Cut CutWith(ImmutableArray<Number> numbers) => Cuts.One(ExtensionPrinciple.Apply(pfd, numbers, options), level);

        var whole = CutWith(inputs);
        WidthShare Share(string name, Cut narrowed) =>
            WidthShare.Of(name, whole.Width - narrowed.Width, whole, narrowed.IsExact);

        Cut WithoutComponent(int component) =>
            inputs[system.Inputs.PlacesOf(component)].Any(IsUncertain)
                ? CutWith([
                    .. inputs.Select((input, i) => system.Inputs.ComponentOf(i) == component ? Nominal(input) : input),
                ])
                : whole;
        Cut WithoutParameter(NamedParameter parameter) =>
            CutWith(
                NamedParameters.Replacing(inputs, name => name == parameter.Name ? Nominal(parameter.Value) : null));

        var ofComponents = system.Components.Select((component, i) => Share(component.Name, WithoutComponent(i)));
        var ofParameters = system
            .Parameters.Where(parameter => IsUncertain(parameter.Value))
            .Select(parameter => Share(parameter.Name, WithoutParameter(parameter)) with { IsParameter = true });
        return [.. ofComponents.Concat(ofParameters).OrderByDescending(share => (float)share.Share)];
    }
}
