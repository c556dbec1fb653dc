using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Engine.Search;

/// <summary>
/// Climbs from a point to the nearest peak within a box, along the slopes, with Barzilai and Borwein's steps.
/// It proves nothing: it finds the values that are attained, and their last digits.
/// </summary>
internal static class Climb
{
    private const int MostSteps = 60;
    private const double Retreat = 0.25;

    // Enough for a stride that crosses the box to shrink to the shortest move.
    private const int MostRetreats = 14;

    // A move of this share of a side changes a smooth peak's value by about its square.
    private const double ShortestMove = 1e-8;

    public static (double[] Point, Real Value) From(
        double[] start,
        Side[] box,
        IObjective objective,
        End end,
        Func<double[], bool> mayGoOn)
    {
        var shares = box.Select((side, i) => side.ShareOf(start[i])).ToArray();
        var point = box.Select((side, i) => Math.Clamp(start[i], side.Low, side.High)).ToArray();
        var value = objective.At(point);
        double[]? earlierShares = null,
            earlierSlopes = null;
        for (var steps = 0; steps < MostSteps && mayGoOn(point); steps++)
        {
            var slopes = SlopesAt(point, box, objective, end);
            var stride = Stride(shares, slopes, earlierShares, earlierSlopes);
            var hasRisen = false;
            for (var retreats = 0; retreats < MostRetreats && !hasRisen; retreats++, stride *= Retreat)
            {
                var tried = shares.Select((share, i) => Math.Clamp(share + (stride * slopes[i]), 0, 1)).ToArray();
                if (!tried.Where((share, i) => IsMove(shares[i], share)).Any())
                    break;

                var triedPoint = box.Select((side, i) => side.At(tried[i])).ToArray();
                var triedValue = objective.At(triedPoint);
                hasRisen = end == End.Upper ? triedValue > value : triedValue < value;
                if (hasRisen)
                {
                    (earlierShares, earlierSlopes, shares, point, value) = (
                        shares,
                        slopes,
                        tried,
                        triedPoint,
                        triedValue);
                }
            }

            if (!hasRisen)
                break;
        }

        return (point, value);
    }

    // At an end of a side the peak is not smooth, so even the shortest move there counts.
    private static bool IsMove(double from, double to) =>
        Math.Abs(to - from) >= ShortestMove || (to != from && to is 0 or 1);

    /// <summary>The slopes toward the end that is sought, for each whole side's length.</summary>
    private static double[] SlopesAt(double[] point, Side[] box, IObjective objective, End end)
    {
        var slopes = objective.Over(box, point).Slopes;
        return
        [
            .. box.Select(
                (side, i) =>
                {
                    var slope = (double)((slopes[i].Low + slopes[i].High) * 0.5) * side.Length * end.Direction();
                    return double.IsFinite(slope) ? slope : 0;
                }),
        ];
    }

    // Where the function curves down, the step that would reach the top of a parabola; elsewhere one that crosses the
    // box.
    private static double Stride(double[] shares, double[] slopes, double[]? earlierShares, double[]? earlierSlopes)
    {
        if (earlierShares is not null && earlierSlopes is not null)
        {
            var moves = shares.Select((share, i) => share - earlierShares[i]).ToArray();
            var curvature = moves.Select((move, i) => move * (earlierSlopes[i] - slopes[i])).Sum();
            if (curvature > 0)
                return moves.Sum(move => move * move) / curvature;
        }

        var free = slopes
            .Where((slope, i) => slope > 0 ? shares[i] < 1 : slope < 0 && shares[i] > 0)
            .Select(Math.Abs)
            .ToArray();
        return free.Length == 0 ? 0 : 1 / free.Average();
    }
}
