using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Engine.Diagrams.AtCorners;

/// <summary>
/// For each lane, the corner at which a module comes nearest to that end of its range: an end of each input.
/// </summary>
internal sealed class CornerTable
{
    private readonly End[][] corners;

    /// <summary>
    /// A first guess for all lanes: each input goes the way in which the module slopes in the middle of one cut.
    /// </summary>
    public CornerTable(Module module, ChanceRows inputs, int cuts)
    {
        var slopes = Slopes(module, Middle(inputs, module.Inputs.Length, cuts / 2));
        var highest = new End[slopes.Length];
        for (var i = 0; i < highest.Length; i++)
        {
            var sign = module.Inputs[i].Sign;
            var helps = sign == Sign.Both ? slopes[i] >= 0 : sign == Sign.Helps;
            highest[i] = helps ? End.Upper : End.Lower;
        }

        var lowest = Array.ConvertAll(highest, end => end.Opposite());
        corners = new End[inputs.Length][];
        for (var lane = 0; lane < corners.Length; lane++)
            corners[lane] = Ends.InLane(lane).End == End.Upper ? highest : lowest;
    }

    public End[] this[int lane]
    {
        get => corners[lane];
        set => corners[lane] = value;
    }

    /// <summary>The module's value at each lane's corner of the given ranges.</summary>
    public ChanceRows Evaluate(Module module, ChanceRows inputs, CancellationToken cancellation)
    {
        var points = ChanceRows.Rent(module.Inputs.Length, inputs.Length);
        for (var lane = 0; lane < corners.Length; lane++)
        {
            var cut = Ends.InLane(lane).Range;
            for (var i = 0; i < module.Inputs.Length; i++)
                points.Set(i, lane, inputs[i, Ends.Lane(cut, corners[lane][i])]);
        }

        var values = Ranges.Evaluate(module, points, cancellation);
        points.Return();
        return values;
    }

    private static WithComplement[] Middle(ChanceRows inputs, int count, int cut) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(i =>
                    WithComplement.Midpoint(inputs[i, Ends.Lane(cut, End.Lower)], inputs[i, Ends.Lane(cut, End.Upper)])),
        ];

    /// <summary>
    /// The derivative of the module's chance in each input, by a pass up and a pass down. Only its sign is used.
    /// </summary>
    private static double[] Slopes(Module module, WithComplement[] point)
    {
        // A plain edge is true where all inputs work, so its chance of being false is usually the one that has the
        // digits.
        var nodes = module.Nodes;
        var fails = new double[nodes.Length];
        double Fails(Edge edge) => edge.IsNegated ? 1 - fails[edge.Node] : fails[edge.Node];
        for (var i = 1; i < nodes.Length; i++)
        {
            var (p, q) = point[nodes[i].Variable];
            fails[i] = (p * Fails(nodes[i].High)) + (q * Fails(nodes[i].Low));
        }

        // The chance of reaching each node, counted negative along paths that negate it.
        var reach = new double[nodes.Length];
        void Reach(Edge edge, double chance) => reach[edge.Node] += edge.IsNegated ? -chance : chance;
        Reach(module.Root, 1);
        var slopes = new double[point.Length];
        for (var i = nodes.Length - 1; i > 0; i--)
        {
            var (variable, high, low) = nodes[i];
            slopes[variable] += reach[i] * (Fails(low) - Fails(high));
            Reach(high, reach[i] * point[variable].Value);
            Reach(low, reach[i] * point[variable].Complement);
        }

        return slopes;
    }
}
