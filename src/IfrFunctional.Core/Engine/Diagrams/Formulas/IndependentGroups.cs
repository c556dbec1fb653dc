namespace IfrFunctional.Core.Engine.Diagrams.Formulas;

/// <summary>
/// Within an and-gate, arguments that share only among themselves become a gate of their own, which is a module.
/// </summary>
internal static class IndependentGroups
{
    // Narrow modules keep an evaluation's lanes in the cache, and its rounding errors small.
    private const int WidestGroup = 32;

    public static BooleanFormula Apply(BooleanFormula formula)
    {
        var visits = new Visits(formula);
        return formula.Rebuild(
            (rebuilt, gate, earlier) =>
            {
                var arguments = formula.Gates[gate].Arguments;
                var translated = Literal.AllThrough(arguments, earlier);
                if (formula.Gates[gate].Kind != GateKind.And)
                    return rebuilt.Like(formula.Gates[gate], translated);

                var groups = ClosedGroups(gate, arguments, visits);
                Literal[] modules =
                [
                    .. groups.Select(places => rebuilt.And(Array.ConvertAll(places, place => translated[place]))),
                ];
                while (modules.Length > 1)
                    modules = [.. modules.Chunk(WidestGroup).Select(chunk => rebuilt.And(chunk))];

                // One gate now stands for all the groups, and a conjunction drops what is repeated.
                foreach (var places in groups)
                {
                    foreach (var place in places)
                        translated[place] = modules[0];
                }

                return rebuilt.And(translated);
            });
    }

    /// <summary>
    /// The places of arguments whose periods overlap, for each such group that was met only inside the gate.
    /// </summary>
    private static List<int[]> ClosedGroups(int gate, Literal[] arguments, Visits visits)
    {
        var periods = Array.ConvertAll(arguments, visits.PeriodOf);
        var starts = Array.ConvertAll(periods, period => period.From);
        int[] places = [.. Enumerable.Range(0, arguments.Length)];
        Array.Sort(starts, places);

        var closed = new List<int[]>();
        for (var first = 0; first < places.Length;)
        {
            var period = periods[places[first]];
            var end = first + 1;
            while (end < places.Length && starts[end] <= period.To)
                period = period.With(periods[places[end++]]);

            if (visits.Encloses(gate, period))
                closed.Add([.. places[first..end].Order()]);
            first = end;
        }

        return closed;
    }
}
