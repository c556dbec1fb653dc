using IfrFunctional.Laws.Cases;

namespace IfrFunctional.Laws.Oracles;

/// <summary>A plant as one chain of all states of all its units, with what it delivers in each. Nothing is counted or split.</summary>
internal sealed class ListedPlant
{
    private const int Sound = 0, Failed = 1, Worn = 2;

    // What a unit without a capacity delivers: more than all others together.
    private const int Unlimited = 1000;

    private readonly OutputCase plant;
    private readonly int[] outputs;

    public ListedPlant(OutputCase plant)
    {
        this.plant = plant;
        IEnumerable<int[]> ofNoUnits = [[]];
        var states = Enumerable.Range(0, OutputCase.Units)
            .Aggregate(ofNoUnits, (sofar, unit) => sofar.SelectMany(_ => StatesOf(unit), int[] (earlier, own) => [.. earlier, own]))
            .ToArray();
        var numbers = states.Index().ToDictionary(state => string.Concat(state.Item), state => state.Index);
        var moves = states.Index()
            .SelectMany(from => Moves(from.Item).Select(move => (from.Index, numbers[string.Concat(move.To)], move.Rate)));

        outputs = Array.ConvertAll(states, Output);
        Demand = plant.Load * Math.Min(outputs[0], Unlimited / 100);
        Chain = new([.. outputs.Select(output => output >= Demand)], [.. moves.Where(move => move.Rate > 0)], []);
    }

    public double Demand { get; }

    /// <summary>It works while the plant meets the demand.</summary>
    public ListedChain Chain { get; }

    private int[] Members => plant.Blocks[0].Kind == OutputBlockKind.Standby ? plant.Blocks[0].Inputs : [];

    public double Production(double[] chances) => chances.Zip(outputs, (chance, output) => chance * Math.Min(output / Demand, 1)).Sum();

    public double AtLeast(double amount, double[] chances) => chances.Where((_, state) => outputs[state] >= amount).Sum();

    private static int[] With(int[] state, int unit, int own) => [.. state[..unit], own, .. state[(unit + 1)..]];

    /// <summary>Sends one unit of flow after another along any path that has room left.</summary>
    private static int GreatestFlow((int From, int To, bool OneWay)[] links, int[] capacities)
    {
        var room = new Dictionary<(int From, int To), int>();
        foreach (var ((from, to, isOneWay), capacity) in links.Zip(capacities))
        {
            room[(from, to)] = room.GetValueOrDefault((from, to)) + capacity;
            room[(to, from)] = room.GetValueOrDefault((to, from)) + (isOneWay ? 0 : capacity);
        }

        int[][] paths = [[0, 1], [0, 2, 1], [0, 3, 1], [0, 2, 3, 1], [0, 3, 2, 1]];
        int RoomOn(int[] path) => path.Zip(path[1..]).Min(step => room.GetValueOrDefault(step));

        var flow = 0;
        while (Array.Find(paths, path => RoomOn(path) > 0) is { } open)
        {
            var amount = RoomOn(open);
            flow += amount;
            foreach (var (from, to) in open.Zip(open[1..]))
                (room[(from, to)], room[(to, from)]) = (room[(from, to)] - amount, room[(to, from)] + amount);
        }

        return flow;
    }

    private int[] StatesOf(int unit) => plant.MachineAt(unit).WornCapacity is null ? [Sound, Failed] : [Sound, Failed, Worn];

    private int[] Running(int[] state) => [.. Members.Where(unit => state[unit] == Sound).Take(plant.Blocks[0].K)];

    private IEnumerable<(int[] To, double Rate)> Moves(int[] state)
    {
        var underRepair = plant.Served.Where(unit => state[unit] == Failed).Take(plant.Repairers).ToArray();
        foreach (var (unit, own) in state.Index())
        {
            var machine = plant.MachineAt(unit);
            IEnumerable<(int[], double)> moves = own switch
            {
                Failed when plant.Served.Contains(unit) && !underRepair.Contains(unit) => [],
                Failed => [(With(state, unit, Sound), 1 / machine.RepairTime)],
                Worn => [(With(state, unit, Sound), OutputCase.CleaningRate), (With(state, unit, Failed), 1)],
                _ when Running(state).Contains(unit) => SwitchOver(state, unit, machine.Rate),
                _ when Members.Contains(unit) => [(With(state, unit, Failed), machine.Rate * plant.Waiting.Dormancy)],
                _ => [(With(state, unit, machine.WornCapacity is null ? Failed : Worn), machine.Rate)],
            };
            foreach (var move in moves)
                yield return move;
        }
    }

    private IEnumerable<(int[], double)> SwitchOver(int[] state, int unit, double rate)
    {
        var after = With(state, unit, Failed);
        foreach (var spare in Members.Where(member => state[member] == Sound).Except(Running(state)))
        {
            yield return (after, rate * plant.Waiting.Switch);
            (after, rate) = (With(after, spare, Failed), rate * (1 - plant.Waiting.Switch));
        }

        yield return (after, rate);
    }

    private int Output(int[] state)
    {
        int OfUnit(int own, int unit) =>
            own == Failed ? 0 : own == Worn ? plant.MachineAt(unit).WornCapacity!.Value : plant.MachineAt(unit).Capacity ?? Unlimited;

        List<int> nodes = [.. state.Select(OfUnit)];
        foreach (var (kind, k, inputs, links) in plant.Blocks)
        {
            var parts = Array.ConvertAll(inputs, input => nodes[input]);
            var needsAll = kind == OutputBlockKind.Standby && inputs.All(unit => plant.MachineAt(unit).Capacity is null);
            nodes.Add(kind switch
            {
                OutputBlockKind.Series => parts.Min(),
                OutputBlockKind.Parallel => parts.Sum(),
                OutputBlockKind.Network => GreatestFlow(links, parts),
                OutputBlockKind.Standby when !needsAll => Running(state).Sum(unit => nodes[unit]),
                _ => parts.Count(part => part > 0) >= k ? parts.Sum() : 0,
            });
        }

        return nodes[^1];
    }
}
