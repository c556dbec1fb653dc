namespace IfrFunctional.Laws.Oracles;

/// <summary>
/// Values near the extremes of a function on [0, 1]ⁿ. Each is taken at a real point, so every true bound must hold it.
/// </summary>
internal static class Climb
{
    private const int Halvings = 12;
    private const int MostMoves = 4;

    /// <summary>From the best point of a coarse grid, along one side at a time, with ever shorter steps.</summary>
    /// <remarks>More care makes the grid so much finer, and begins so many times with long steps, to leave a ridge.</remarks>
    public static (double Least, double Greatest) Range(
        int sides,
        Func<double[], double> function,
        int care = 1)
    {
        var steps = care * sides switch
        {
            1 => 16,
            2 => 4,
            3 => 2,
            _ => 1,
        };
        var grid = Grid(sides, steps).Select(place => (Place: place, Value: function(place))).ToList();
        double Best(int sign)
        {
            var place = grid.MaxBy(point => sign * point.Value).Place;
            for (var round = 0; round < care; round++)
                place = From(place, 0.5 * care / steps, point => sign * function(point));
            return function(place);
        }

        return (Best(-1), Best(1));
    }

    public static IEnumerable<double[]> Grid(int sides, int steps) =>
        sides == 0
            ?
            [
                [],
            ]
            : Grid(sides - 1, steps)
                .SelectMany(rest =>
                    Enumerable.Range(0, steps + 1).Select(double[] (step) => [(double)step / steps, .. rest]));

    private static double[] From(double[] place, double step, Func<double[], double> function)
    {
        var best = function(place);
        bool TryMove(int side, double move)
        {
            double[] next = [.. place];
            next[side] = Math.Clamp(next[side] + move, 0, 1);
            var value = next[side] == place[side] ? best : function(next);
            if (!(value > best))
                return false;
            (place, best) = (next, value);
            return true;
        }

        for (var halving = 0; halving < Halvings; halving++, step /= 2)
        {
            var hasMoved = true;
            for (var move = 0; move < MostMoves && hasMoved; move++)
            {
                hasMoved = false;
                for (var side = 0; side < place.Length; side++)
                    hasMoved |= TryMove(side, step) || TryMove(side, -step);
            }
        }

        return place;
    }
}
