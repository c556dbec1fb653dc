using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Analysis.Accelerators;

/// <summary>
/// Components that are always in series with each other act only through the sums of their cumulative hazards and of
/// their hazards.
/// A measure is then flat along whole planes of the box, which no halving could cover. But for a given sum H, a power
/// law of shape k brings the hazard k·H/t, so the greatest hazard fills the steepest members first, and the least fills
/// the flattest.
/// The extremes therefore lie on one path of edges of the box.
/// </summary>
internal sealed class SeriesTwins(CompiledSystem system)
{
    private const int MostFaces = 256;
    private const int NoSeries = -1;

    private readonly int[][] groups = Groups(system);

    /// <summary>Parts of a box over all components' inputs, one of which holds an end of the range.</summary>
    public List<Cut[]> Faces(Cut[] box, End end)
    {
        List<Cut[]> faces = [box];
        foreach (var group in groups)
        {
            var members = group.Where(component =>
                PowerOfTime(component, box) is not null && !box[SizeOf(component)].IsPoint);
            int[] path = [.. members.OrderBy(component => -end.Direction() * PowerOfTime(component, box))];
            if (path.Length > 1 && faces.Count * path.Length <= MostFaces)
                faces = [.. faces.SelectMany(face => path.Select((_, free) => EdgeOf(face, path, free)))];
        }

        return faces;
    }

    /// <summary>Sets of components whose units stand in the same unbroken series.</summary>
    private static int[][] Groups(CompiledSystem system)
    {
        var seriesOfUnit = OutermostSeries(system.Diagram.Modules, system.Units.Length);
        static int[] Places(IEnumerable<int> series) =>
            series.Distinct().Count() == 1 ? [series.First()] : [.. series.Order()];

        return
        [
            .. Enumerable
                .Range(0, seriesOfUnit.Length)
                .GroupBy(unit => system.ComponentOf[unit], unit => seriesOfUnit[unit])
                .Where(component => !component.Contains(NoSeries))
                .GroupBy(Places, component => component.Key, SequenceComparer<int>.Instance)
                .Select(group => group.ToArray()),
        ];
    }

    private static int[] OutermostSeries(Module[] modules, int units)
    {
        var ofUnit = Enumerable.Repeat(NoSeries, units).ToArray();
        var ofModule = Enumerable.Range(0, modules.Length).ToArray();
        for (var index = modules.Length - 1; index >= 0; index--)
        {
            var decisions = modules[index].Nodes.Skip(1);
            if (decisions.Any(node => node.Low != Edge.False))
                continue;
            foreach (var input in decisions.Select(node => modules[index].Inputs[node.Variable]))
                (input.IsUnit ? ofUnit : ofModule)[input.Index] = ofModule[index];
        }

        return ofUnit;
    }

    private double? PowerOfTime(int component, Cut[] box) =>
        system.Inputs.Behaviours[component].Life!.PowerOfTime(box.AsSpan(system.Inputs.PlacesOf(component)));

    /// <summary>The place of a component's last input, which sets the size of its H.</summary>
    private int SizeOf(int component) => system.Inputs.PlacesOf(component).End.Value - 1;

    /// <summary>The members before the free one are at their greatest H, and those after it at their least.</summary>
    private Cut[] EdgeOf(Cut[] box, int[] path, int free)
    {
        Cut[] edge = [.. box];
        foreach (var (place, component) in path.Index().Where(member => member.Index != free))
        {
            var size = SizeOf(component);
            var worst = system.Inputs.EffectOnUnit(size) == Effect.Raises ? End.Lower : End.Upper;
            edge[size] = box[size].Only(place < free ? worst : worst.Opposite());
        }

        return edge;
    }
}
