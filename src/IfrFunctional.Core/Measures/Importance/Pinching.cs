using IfrFunctional.Core.Diagrams;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// Which to measure better: pinches one component or one named parameter to its nominal value, and sees how far a cut
/// narrows.
/// </summary>
internal sealed class Pinching(CompiledSystem system, ImmutableArray<Number> chances, Level level, SolveOptions options)
{
    private readonly InputCuts cuts = InputCuts.Prepare(chances, [level, Level.Nominal]);

    // Then the components' own cuts give the system's, and many pinches can go through the diagram side by side.
    private readonly bool areIndependent =
        !system.SharesBothWays && Independence.Holds(new Reliability(system, options), chances);

    public ImmutableArray<WidthShare> Shares()
    {
        var own = chances.Select(chance => cuts[chance]).ToArray();
        var whole = CutWith([]);
        WidthShare Share(string name, double reduction, bool isExact) =>
            WidthShare.Of(name, reduction, whole, isExact);

        var ofSingleUnits = ByBirnbaum(own);
        int[] others =
        [
            .. Enumerable.Range(0, own.Length).Where(i => own[i][0].Width > 0 && !ofSingleUnits.ContainsKey(i)),
        ];
        var parameters = ParameterPinches();
        var pinches = others
            .Select(i => new Dictionary<int, Number> { [i] = Trapezoidal.Point(own[i][1].Low) })
            .Concat(parameters.Values);
        var narrowed = pinches.Chunk(InputCuts.Batch).SelectMany(batch => CutsWith(batch, own)).ToArray();

        var ofComponents = system.Components.Select(
            (component, i) =>
                Array.BinarySearch(others, i) is >= 0 and var place
                    ? Share(component.Name, whole.Width - narrowed[place].Width, narrowed[place].IsExact)
                    : Share(component.Name, ofSingleUnits.GetValueOrDefault(i), isExact: true));
        var ofParameters = parameters.Keys.Zip(narrowed[others.Length..], (name, cut) =>
            Share(name, whole.Width - cut.Width, cut.IsExact) with
            {
                IsParameter = true,
            });

        // In single precision, shares that differ only by rounding keep the order of the model.
        return [.. ofComponents.Concat(ofParameters).OrderByDescending(share => (float)share.Share)];
    }

    /// <summary>
    /// R is a straight line in a single unit's chance, with Birnbaum's measure as its slope, so two passes serve all
    /// such units.
    /// </summary>
    private Dictionary<int, double> ByBirnbaum(CutTable[] own)
    {
        if (!areIndependent || !system.IsCoherent)
            return [];

        double[] ReductionsAt(End end)
        {
            Chances<double>[] units =
            [
                .. system.ComponentOf.Select(i => new Chances<double>(
                    own[i][0].At(end).Value,
                    own[i][0].At(end).Complement)),
            ];
            var conditionals = Conditionals.Of(system.Diagram, units).Units;
            return
            [
                .. system.ComponentOf.Select(
                    (i, unit) => conditionals[unit].Birnbaum * WithComplement.Distance(own[i][0].At(end), own[i][1].Low)),
            ];
        }

        var (below, above) = (ReductionsAt(End.Lower), ReductionsAt(End.Upper));
        return Enumerable
            .Range(0, system.Units.Length)
            .Where(unit => system.UnitCounts[system.ComponentOf[unit]] == 1)
            .ToDictionary(unit => system.ComponentOf[unit], unit => below[unit] + above[unit]);
    }

    /// <summary>
    /// For each uncertain named parameter, the chances of the components that it is in, when it has its nominal value.
    /// </summary>
    private OrderedDictionary<string, Dictionary<int, Number>> ParameterPinches()
    {
        OrderedDictionary<string, Dictionary<int, Number>> pinches = [];
        Dictionary<string, Number?> nominals = [];
        foreach (var (component, chance) in chances.Index().Where(chance => chance.Item is Formula))
        {
            foreach (var (name, value) in NamedParameters.In([chance]))
            {
                if (!nominals.TryGetValue(name, out var nominal))
                {
                    nominals[name] = nominal =
                        cuts[value] is var table && table[0].Width > 0 ? Trapezoidal.Point(table[1].Low) : null;
                }

                if (nominal is null)
                    continue;

                pinches.TryAdd(name, []);
                pinches[name][component] = NamedParameters.Replacing([chance], other => other == name ? nominal : null)[
                    0
                ];
            }
        }

        return pinches;
    }

    private Cut CutWith(Dictionary<int, Number> replaced) =>
        Cuts.One(
            Reliability.Of(system, [.. chances.Select((chance, i) => replaced.GetValueOrDefault(i, chance))], options),
            level);

    private Cut[] CutsWith(Dictionary<int, Number>[] pinches, CutTable[] own)
    {
        if (!areIndependent)
            return Array.ConvertAll(pinches, CutWith);

        var table = SideBySide.Over(
            system,
            pinches.Length,
            (component, works, fails) =>
            {
                var unpinched = own[component][0];
                for (var i = 0; i < pinches.Length; i++)
                {
                    CutTable.Write(
                        pinches[i].TryGetValue(component, out var pinched) ? cuts[pinched][0] : unpinched,
                        i,
                        works,
                        fails);
                }
            },
            options);
        return [.. pinches.Select((_, i) => table[i])];
    }
}
