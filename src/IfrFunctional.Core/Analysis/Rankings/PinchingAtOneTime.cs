using IfrFunctional.Core.Analysis.Accelerators;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using LanguageExt;

namespace IfrFunctional.Core.Analysis.Rankings;

/// <summary>
/// A shortcut for <see cref="Pinching"/> where the result is a multiple of the chance of being down at one time.
/// That depends on the inputs only through the components' chances, so each component is solved on its own.
/// </summary>
internal sealed class PinchingAtOneTime : IPinching
{
    private readonly CompiledSystem system;
    private readonly double weight;
    private readonly ImmutableArray<Number> chances;
    private readonly Level level;
    private readonly SolveOptions options;
    private readonly InputCuts cuts;
    private readonly CutTable[] own;
    private readonly Cut working;
    private readonly ILookup<string, int> componentsOfOwner;
    private readonly ILookup<string, (int Component, Number Value)> usesOfName;

    // Then the components' own cuts give the system's, and many pinches can go through the diagram side by side.
    private readonly bool areIndependent;

    private PinchingAtOneTime(
        DownTerm whole,
        ImmutableArray<Number> chances,
        NamedInputs inputs,
        Level level,
        SolveOptions options)
    {
        (system, weight, this.chances, this.level, this.options) = (whole.System, whole.Weight, chances, level, options);
        cuts = InputCuts.Prepare(chances, [level, Level.Nominal]);
        own = [.. chances.Select(chance => cuts[chance])];
        areIndependent = !system.SharesBothWays && Independence.Holds(new Reliability(system, options), chances);
        working = CutWith([]);
        componentsOfOwner = system.Components.Index().ToLookup(each => inputs.OwnerOf(each.Item.Name), each => each.Index);
        var uses =
            from chance in chances.Index()
            where chance.Item is Formula
            from parameter in NamedParameters.In([chance.Item])
            select (Component: chance.Index, Parameter: parameter);
        usesOfName = uses.ToLookup(use => use.Parameter.Name, use => (use.Component, use.Parameter.Value));
    }

    public Cut Whole => Cut.Between(0, weight * working.Width, working.Provenance);

    public static Validation<Problem, IPinching> Of(
        Downtime downtime,
        NamedInputs inputs,
        Level level,
        SolveOptions options) =>
        from whole in downtime.Whole
        let behaviours = inputs.IsPlain ? whole.System.Inputs.Behaviours : inputs.BehavioursOf(whole.System)
        from chances in downtime.Period.ChancesOf(behaviours, options)
        select (IPinching)new PinchingAtOneTime(whole, chances, inputs, level, options);

    public (double Reduction, bool IsExact)[] Reductions(ImmutableArray<Pinch> pinches)
    {
        var slopes = areIndependent && system.IsCoherent ? (SlopesAt(End.Lower), SlopesAt(End.Upper)) : default;
        var found = new (double Reduction, bool IsExact)[pinches.Length];
        List<(int Place, Dictionary<int, Number> Chances)> others = [];
        foreach (var (place, changed) in pinches.Select(ChancesUnder).Index())
        {
            if (changed.Count == 0)
                found[place] = (0, true);
            else if (slopes is ({ } below, { } above) && changed.Count == 1 && IsOneUnit(changed.Keys.First()))
                found[place] = ByBirnbaum(changed.First(), below, above);
            else
                others.Add((place, changed));
        }

        foreach (var batch in others.Chunk(InputCuts.Batch))
        {
            foreach (var (pinch, cut) in batch.Zip(CutsWith([.. batch.Select(each => each.Chances)])))
                found[pinch.Place] = (working.Width - cut.Width, cut.IsExact);
        }

        return Array.ConvertAll(found, each => (weight * each.Reduction, each.IsExact));
    }

    private bool IsOneUnit(int component) => system.UnitCounts[component] == 1;

    /// <summary>The components whose chances a pinch changes, with the new ones.</summary>
    private Dictionary<int, Number> ChancesUnder(Pinch pinch)
    {
        if (!pinch.IsParameter)
        {
            return componentsOfOwner[pinch.Name]
                .Where(component => own[component][0].Width > 0)
                .ToDictionary(component => component, Number (component) => Trapezoidal.Point(own[component][1].Low));
        }

        Number Pinched(int component, Number value)
        {
            var nominal = Trapezoidal.Point(cuts[value][1].Low);
            return NamedParameters.Replacing([chances[component]], name => name == pinch.Name ? nominal : null)[0];
        }

        return usesOfName[pinch.Name].ToDictionary(use => use.Component, use => Pinched(use.Component, use.Value));
    }

    private double[] SlopesAt(End end) =>
        Neighbourhood.SlopesOf(system, Array.ConvertAll(own, table => table[0].At(end)));

    /// <summary>R is a straight line in a single unit's chance, so two passes serve all such units.</summary>
    private (double, bool) ByBirnbaum(KeyValuePair<int, Number> pinched, double[] below, double[] above)
    {
        var (before, after) = (own[pinched.Key][0], cuts[pinched.Value][0]);
        var fromBelow = below[pinched.Key] * WithComplement.Distance(before.Low, after.Low);
        var fromAbove = above[pinched.Key] * WithComplement.Distance(before.High, after.High);
        return (fromBelow + fromAbove, after.IsExact);
    }

    private Cut CutWith(Dictionary<int, Number> replaced) =>
        Cuts.One(
            Reliability.Of(system, [.. chances.Select((chance, i) => replaced.GetValueOrDefault(i, chance))], options),
            level);

    private Cut[] CutsWith(Dictionary<int, Number>[] pinches)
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
        Cut Marked(Dictionary<int, Number> pinch, int i) =>
            pinch.Values.All(chance => cuts[chance][0].IsExact)
                ? table[i]
                : new(table[i].Low, table[i].High, Provenance.Enclosure);
        return [.. pinches.Select(Marked)];
    }
}
