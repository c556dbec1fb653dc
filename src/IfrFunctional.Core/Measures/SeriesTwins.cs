using IfrFunctional.Core.Diagrams;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// Components that are always in series with each other act only through the sums of their cumulative hazards and of their hazards.
/// A measure is then flat along whole planes of the box, which no halving could cover. But for a given sum H, a power law
/// of shape k brings the hazard k·H/t, so the greatest hazard fills the steepest members first, and the least fills the flattest.
/// The extremes therefore lie on one path of edges of the box.
/// </summary>
internal sealed class SeriesTwins(CompiledSystem system)
{
    private const int MostFaces = 256;

    private readonly int[][] groups = Groups(system);

    /// <summary>Parts of a box, one of which holds the greatest value for the sign 1, or the least for −1.</summary>
    public List<Bounds[][]> Faces(Bounds[][] boxes, int sign)
    {
        List<Bounds[][]> faces = [boxes];
        foreach (var group in groups)
        {
            int[] path = [.. group.Where(i => !boxes[i][^1].IsPoint && Shape(i, boxes[i]) is not null).OrderBy(i => -sign * Shape(i, boxes[i]))];
            if (path.Length > 1 && faces.Count * path.Length <= MostFaces)
                faces = [.. faces.SelectMany(face => path.Select((_, free) => BoxEdge(face, path, free)))];
        }

        return faces;
    }

    private static int[][] Groups(CompiledSystem system)
    {
        // For each unit, the outermost unbroken series that it stands in; −1 for none.
        var modules = system.Diagram.Modules;
        var (ofUnit, ofModule) = (Enumerable.Repeat(-1, system.Units.Length).ToArray(), Enumerable.Range(0, modules.Length).ToArray());
        for (var index = modules.Length - 1; index >= 0; index--)
        {
            var decisions = modules[index].Nodes.Skip(1);
            if (decisions.Any(node => node.Low != Edge.False))
                continue;
            foreach (var input in decisions.Select(node => modules[index].Inputs[node.Variable]))
                (input.IsUnit ? ofUnit : ofModule)[input.Index] = ofModule[index];
        }

        return
        [
            .. Enumerable.Range(0, ofUnit.Length).GroupBy(unit => system.ComponentOf[unit], unit => ofUnit[unit])
                .Where(places => !places.Contains(-1))
                .GroupBy(
                    places => places.Distinct().Count() == 1 ? [places.First()] : places.Order().ToArray(),
                    places => places.Key,
                    SequenceComparer<int>.Instance)
                .Select(group => group.ToArray()),
        ];
    }

    /// <summary>The crisp shape of a power law, 0 for a fixed probability, and null for anything else.</summary>
    private double? Shape(int component, Bounds[] box) => system.Components[component].Behaviour switch
    {
        FixedProbability => 0,
        Lifetime { Distribution: PowerLaw law } when box[..^1].All(side => side.IsPoint) => law.FixedShape ?? box[0].Low,
        _ => null,
    };

    /// <summary>The members before the free one are at their greatest H, and those after it at their least.</summary>
    private Bounds[][] BoxEdge(Bounds[][] boxes, int[] path, int free)
    {
        Bounds[][] edge = [.. boxes];
        foreach (var (place, i) in path.Index().Where(member => member.Index != free))
        {
            var lengthens = system.Components[i].Behaviour is Lifetime life && life.Distribution.Parameters[^1].Effect == ParameterEffect.Lengthens;
            edge[i] = [.. boxes[i][..^1], place < free == lengthens ? boxes[i][^1].Low : boxes[i][^1].High];
        }

        return edge;
    }
}
