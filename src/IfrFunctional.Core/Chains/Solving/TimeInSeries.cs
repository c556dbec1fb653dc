using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>
/// The mean time until the first of some independent tested chains fails. Once all tests have begun, each cycle of them
/// is like the last. So the mean is the time that a cycle brings from each state, times the cycles that begin in that state.
/// </summary>
/// <param name="parts">The chains, whose tests have a common cycle.</param>
/// <param name="age">An age at which all are known to work, and from which the time counts; null for none.</param>
internal sealed class TimeInSeries(ImmutableArray<SeriesPart> parts, double? age = null) : ICalculation
{
    // With more states together at the start of a cycle, a box takes much of a search's budget.
    private const int MostStartsWithSlopes = 128;

    private readonly TestTimes[] tests = [.. parts.SelectMany(part => part.Chain.Tests.Select(test => test.Times))];

    public T[] At<T>(WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        if (parts.Any(part => part.Living.Length == 0))
            return [0];

        var box = Calculations.BoxOf(inputs);
        var largest = parts.Select(part => part.Chain).MaxBy(chain => chain.States)!;
        if (box is not null && largest.States > TimeToFailure.MostStatesWithSlopes)
        {
            box.Spend(Courses.StepsOfMatrices(largest));
            return [TimeToFailure.Unknown(inputs)];
        }

        var now = age ?? 0;
        var begun = tests.Select(series => series.First).Append(now).Max();
        var series = new ChainsInSeries<T>(parts, inputs);
        T[][][] starts = [.. parts.Select(part => new[] { TimeToFailure.ChancesAtAge(part.Chain, age, inputs[part.Inputs]) })];
        var untilBegun = series.Across(starts, now, begun - now);
        var cycle = series.Across(series.EachSurely, begun, TestTimes.Cycle(tests, Chain.LongestCycle)!.Value);

        // A test empties most states, and no cycle begins in those.
        int[][] occupied = [.. parts.Select((part, i) => Occupied(part, [.. untilBegun.Chances[i], .. cycle.Chances[i]]))];
        var together = Together(occupied);
        if (box is not null && together.Length > MostStartsWithSlopes)
            return [TimeToFailure.Unknown(inputs)];

        T[] JointRow(Passage<T> passage, int[] rows) => Joint([.. passage.Chances.Zip(rows, (own, row) => own[row])], occupied);
        var atBegun = JointRow(untilBegun, new int[parts.Length]);

        // A chain whose rates are the chances of one cycle spends, in each state, the number of cycles that begin there.
        var moves = Periodic.MovesOfCycle(Array.ConvertAll(together, rows => JointRow(cycle, rows)));
        if (TimeToFailure.UpAndDown(moves, restart: atBegun, failed: together.Length) is not var (cycles, failures))
            return [TimeToFailure.Unknown(inputs)];

        T[] times = [.. together.Select((rows, start) => cycles[start] * cycle.Times[PlaceOf(rows)])];
        return [untilBegun.Times[0] + (Vectors.Sum<T>(times) / failures)];
    }

    /// <summary>Of a chain's living states, the places of those that some row of chances reaches.</summary>
    private static int[] Occupied<T>(SeriesPart part, T[][] rows)
        where T : INonNegative<T> =>
        [.. Enumerable.Range(0, part.Living.Length).Where(place => rows.Any(row => !row[part.Living[place]].IsZero))];

    /// <summary>Each choice of one place for every chain. The last chain varies fastest.</summary>
    private static int[][] Together(int[][] places) =>
        places.Aggregate((int[][])[[]], (chosen, own) => [.. chosen.SelectMany(_ => own, int[] (before, place) => [.. before, place])]);

    private int PlaceOf(int[] rows) => rows.Index().Aggregate(0, (place, row) => (place * parts[row.Index].Living.Length) + row.Item);

    /// <summary>The chances of the occupied states together, and last the chance that some chain has ended.</summary>
    private T[] Joint<T>(T[][] chances, int[][] occupied)
        where T : INonNegative<T>
    {
        T[] living = [1];
        T ended = 0;
        foreach (var (part, own, places) in parts.Zip(chances, occupied))
        {
            ended += part.Final < 0 ? 0 : Vectors.Sum<T>(living) * own[part.Final];
            living = Vectors.Products(living, Array.ConvertAll(places, place => own[part.Living[place]]));
        }

        return [.. living, ended];
    }
}
