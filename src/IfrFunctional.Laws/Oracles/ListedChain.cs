namespace IfrFunctional.Laws;

/// <summary>A Markov chain with every state and transition listed, as the manual defines each kind of unit.</summary>
/// <param name="Works">Whether it works in each state. It starts in the first.</param>
/// <param name="Moves">Its transitions.</param>
/// <param name="Tests">Its series of tests, each with the state that a test leads to from each state.</param>
internal sealed record ListedChain(
    bool[] Works,
    (int From, int To, double Rate)[] Moves,
    (double First, double Interval, int[] LeadsTo)[] Tests)
{
    // Steps are so short that this many terms of Taylor's series are exact in doubles.
    private const int Terms = 18;

    // Two instants this close are one.
    private const double Instant = 1e-11;

    /// <summary>The chance of each state at time 0, where it is not sure to start in the first.</summary>
    public double[]? Start { get; init; }

    /// <summary>Any structure over crisp units that are repairable, exponential or fixed.</summary>
    public static ListedChain Of(Block system)
    {
        var states = new States(system);
        var all = Enumerable.Range(0, states.Count).ToArray();
        var start = Array.ConvertAll(all, _ => 1.0);
        var moves = new List<(int, int, double)>();
        foreach (var (place, unit) in states.Units.Index())
        {
            var behaviour = unit.Component.Behaviour;
            double[] values = [.. behaviour.Parameters.Select(number => new FuzzyNumber(number).Nominal())];
            var (worksAtFirst, rate, repairRate) = behaviour switch
            {
                Core.Lifetimes.FixedProbability => (values[0], 0, 0),
                Core.Lifetimes.Repairable => (1, values[0], 1 / values[1]),
                _ => (1.0, values[0], 0.0),
            };
            foreach (var state in all)
            {
                var works = int.IsOddInteger(state >> place);
                start[state] *= works ? worksAtFirst : 1 - worksAtFirst;
                moves.Add((state, state ^ (1 << place), works ? rate : repairRate));
            }
        }

        return new(Array.ConvertAll(all, states.Works), [.. moves], []) { Start = start };
    }

    public static ListedChain Repairable(double rate, double repairTime) =>
        new([true, false], [(0, 1, rate), (1, 0, 1 / repairTime)], []);

    public static ListedChain Tested(
        double rate,
        double interval,
        double first,
        double diagnosed,
        double coverage,
        double? repairTime)
    {
        const int Working = 0,
            InRepair = 1,
            Hidden = 2,
            NeverFound = 3;
        return new(
            [true, false, false, false],
            [
                (Working, InRepair, rate * diagnosed),
                (Working, Hidden, rate * (1 - diagnosed) * coverage),
                (Working, NeverFound, rate * (1 - diagnosed) * (1 - coverage)),
                (InRepair, Working, 1 / repairTime ?? 0),
            ],
            [(first, interval, [Working, InRepair, repairTime is null ? Working : InRepair, NeverFound])]);
    }

    /// <summary>A state is the set of the members that have failed, one bit for each.</summary>
    public static ListedChain Standby(
        int k,
        (double Rate, double RepairTime)[] members,
        double dormancy,
        double switchChance,
        int crews)
    {
        var all = Enumerable.Range(0, members.Length).ToArray();
        var moves = new List<(int, int, double)>();
        for (var state = 0; state < 1 << members.Length; state++)
        {
            var sound = Array.FindAll(all, member => (state & (1 << member)) == 0);
            foreach (var member in all.Except(sound).Take(crews))
                moves.Add((state, state ^ (1 << member), 1 / members[member].RepairTime));
            foreach (var member in sound.Skip(k))
                moves.Add((state, state | (1 << member), dormancy * members[member].Rate));
            foreach (var member in sound.Take(k))
            {
                var (next, rate) = (state | (1 << member), members[member].Rate);
                foreach (var waiting in sound.Skip(k))
                {
                    moves.Add((state, next, rate * switchChance));
                    (next, rate) = (next | (1 << waiting), rate * (1 - switchChance));
                }

                moves.Add((state, next, rate));
            }
        }

        var works = Enumerable.Range(0, 1 << members.Length).Select(state => members.Length - int.PopCount(state) >= k);
        return new([.. works], [.. moves], []);
    }

    /// <summary>Two independent chains as one, which works as a gate over the two says.</summary>
    public ListedChain Beside(ListedChain other, Func<bool, bool, bool> gate)
    {
        (int Mine, int Theirs)[] states =
        [
            .. Works.SelectMany((_, mine) => other.Works.Select((_, theirs) => (mine, theirs))),
        ];
        int State(int mine, int theirs) => (mine * other.Works.Length) + theirs;
        var myMoves = Moves.SelectMany(move =>
            other.Works.Select((_, i) => (State(move.From, i), State(move.To, i), move.Rate)));
        var theirMoves = other.Moves.SelectMany(move =>
            Works.Select((_, i) => (State(i, move.From), State(i, move.To), move.Rate)));
        var myTests = Tests.Select(test =>
            test with
            {
                LeadsTo = Array.ConvertAll(states, at => State(test.LeadsTo[at.Mine], at.Theirs)),
            });
        var theirTests = other.Tests.Select(test =>
            test with
            {
                LeadsTo = Array.ConvertAll(states, at => State(at.Mine, test.LeadsTo[at.Theirs])),
            });
        return new(
            Array.ConvertAll(states, at => gate(Works[at.Mine], other.Works[at.Theirs])),
            [.. myMoves, .. theirMoves],
            [.. myTests, .. theirTests]);
    }

    /// <summary>The same chain, which stays down once it is.</summary>
    public ListedChain UntilFirstFailure() =>
        this with
        {
            Moves = Array.FindAll(Moves, move => Works[move.From]),
            Tests = Array.ConvertAll(Tests, test =>
                test with
                {
                    LeadsTo = [.. test.LeadsTo.Select((to, from) => Works[from] ? to : from)],
                }),
        };

    /// <summary>The chance of each state at a time, and the time that was spent in each until then.</summary>
    public (double[] Chances, double[] Spent) At(double time)
    {
        double[] chances = [.. Works.Select((_, state) => Start?[state] ?? (state == 0 ? 1 : 0))];
        var spent = new double[Works.Length];
        var longestStep = 0.5 / Moves.GroupBy(move => move.From).Max(leaving => leaving.Sum(move => move.Rate));
        var tests =
            from test in Tests
            from count in Enumerable.Range(0, (int)(time / test.Interval) + 2)
            let instant = test.First + (count * test.Interval)
            where instant <= time + Instant
            orderby instant
            select (Instant: instant, test.LeadsTo);

        var now = 0.0;
        foreach (var (instant, leadsTo) in tests.Append((time, [.. Enumerable.Range(0, Works.Length)])))
        {
            var steps = Math.Ceiling((instant - now) / longestStep);
            for (var step = 0; step < steps; step++)
                Advance(chances, spent, (instant - now) / steps);

            var tested = new double[Works.Length];
            for (var state = 0; state < Works.Length; state++)
                tested[leadsTo[state]] += chances[state];
            (chances, now) = (tested, instant);
        }

        return (chances, spent);
    }

    public double Up(double[] weights) => weights.Where((_, state) => Works[state]).Sum();

    public double Down(double[] weights) => weights.Where((_, state) => !Works[state]).Sum();

    /// <summary>The flow from working states into failed ones.</summary>
    public double Failing(double[] weights) =>
        Moves.Where(move => Works[move.From] && !Works[move.To]).Sum(move => weights[move.From] * move.Rate);

    // Kolmogorov's equations p′ = pQ, and their integral, by Taylor's series.
    private void Advance(double[] chances, double[] spent, double step)
    {
        double[] term = [.. chances];
        for (var order = 1; order <= Terms; order++)
        {
            var next = new double[term.Length];
            foreach (var (from, to, rate) in Moves)
            {
                var flow = term[from] * rate * step / order;
                next[from] -= flow;
                next[to] += flow;
            }

            for (var state = 0; state < term.Length; state++)
            {
                spent[state] += term[state] * step / order;
                chances[state] += next[state];
            }

            term = next;
        }
    }
}
