namespace IfrFunctional.Laws.Oracles;

/// <summary>A Markov chain with every state and transition listed, as the manual defines each kind of unit.</summary>
/// <param name="Works">Whether it works in each state. It starts in the first.</param>
/// <param name="Moves">Its transitions.</param>
/// <param name="Tests">Its series of tests, each with the state that a test leads to from each state.</param>
internal sealed record ListedChain(
    bool[] Works,
    (int From, int To, double Rate)[] Moves,
    (double First, double Interval, int[] LeadsTo)[] Tests)
{
    /// <summary>The chance of each state at time 0, where it is not sure to start in the first.</summary>
    public double[]? Start { get; init; }

    /// <summary>Further transitions, whose rate is their slope times the time.</summary>
    public (int From, int To, double Slope)[] Wear { get; init; } = [];

    public double[] StartChances => Start ?? [.. Works.Select((_, state) => state == 0 ? 1.0 : 0)];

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

    public static ListedChain Fixed(double unreliability) =>
        new([true, false], [], []) { Start = [1 - unreliability, unreliability] };

    public static ListedChain Wearing(double slope) => new([true, false], [], []) { Wear = [(0, 1, slope)] };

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
    /// <remarks>A member whose repair time is infinite is never repaired, and keeps no crew.</remarks>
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
            var toRepair = all.Except(sound).Where(member => double.IsFinite(members[member].RepairTime));
            foreach (var member in toRepair.Take(crews))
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

    /// <summary>Independent chains as one, which works as a rule says, from which of them do.</summary>
    public static ListedChain Together(ListedChain[] chains, Func<bool[], bool> works) =>
        ByStates(chains, states => works([.. chains.Zip(states, (chain, state) => chain.Works[state])]));

    /// <summary>The same, where the rule is told the state of each.</summary>
    public static ListedChain ByStates(ListedChain[] chains, Func<int[], bool> works)
    {
        // A state is a number with one digit for each chain.
        int Stride(int chain) => chains[..chain].Aggregate(1, (product, lower) => product * lower.Works.Length);
        int[] strides = [.. Enumerable.Range(0, chains.Length + 1).Select(Stride)];
        int[] states = [.. Enumerable.Range(0, strides[^1])];
        int Digit(int state, int chain) => state / strides[chain] % chains[chain].Works.Length;
        int Moved(int state, int chain, int to) => state + ((to - Digit(state, chain)) * strides[chain]);

        (int, int, double)[] InEveryState(Func<ListedChain, (int From, int To, double Rate)[]> movesOf) =>
            [
                .. from chain in Enumerable.Range(0, chains.Length)
                   from move in movesOf(chains[chain])
                   from state in states
                   where Digit(state, chain) == move.From
                   select (state, Moved(state, chain, move.To), move.Rate),
            ];
        var tests =
            from chain in Enumerable.Range(0, chains.Length)
            from test in chains[chain].Tests
            select test with
            {
                LeadsTo = Array.ConvertAll(states, state =>
                Moved(state, chain, test.LeadsTo[Digit(state, chain)]))
            };
        bool WorksIn(int state) => works([.. chains.Select((_, i) => Digit(state, i))]);
        double ChanceOf(int state) =>
            chains.Select((chain, i) => chain.StartChances[Digit(state, i)]).Aggregate((p, q) => p * q);

        return new(Array.ConvertAll(states, WorksIn), InEveryState(chain => chain.Moves), [.. tests])
        {
            Start = Array.ConvertAll(states, ChanceOf),
            Wear = InEveryState(chain => chain.Wear),
        };
    }

    /// <summary>The same chain, which stays down once it is.</summary>
    public ListedChain UntilFirstFailure() =>
        this with
        {
            Moves = Array.FindAll(Moves, move => Works[move.From]),
            Wear = Array.FindAll(Wear, move => Works[move.From]),
            Tests = Array.ConvertAll(Tests, test =>
                test with
                {
                    LeadsTo = [.. test.LeadsTo.Select((to, from) => Works[from] ? to : from)],
                }),
        };

    /// <summary>The chance of each state at a time, and the time that was spent in each until then.</summary>
    public (double[] Chances, double[] Spent) At(double time)
    {
        var moment = new Course(this).At(time);
        return (moment.Chances, moment.Spent);
    }

    public double Up(double[] weights) => weights.Where((_, state) => Works[state]).Sum();

    public double Down(double[] weights) => weights.Where((_, state) => !Works[state]).Sum();

    /// <summary>The flow from working states into failed ones, at the constant rates.</summary>
    public double Failing(double[] weights) =>
        Moves.Where(move => Works[move.From] && !Works[move.To]).Sum(move => weights[move.From] * move.Rate);
}
