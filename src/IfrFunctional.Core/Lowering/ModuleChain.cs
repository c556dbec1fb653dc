using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Lowering;

/// <summary>
/// The <see cref="Rules"/> of a module's chain. A state is the number of a state of <see cref="Instants"/>,
/// followed by the stage of wear of each unit that has several.
/// </summary>
internal sealed class ModuleChain
{
    // The states of the gates may take about 100 MB.
    private const long MostNumbers = 25_000_000;

    // Each is an input that a search must cover from 0 to 1.
    private const int MostTiedParts = 8;

    private readonly Wiring wiring;
    private readonly Propagation propagation;
    private readonly ModuleInputs inputs = new();
    private readonly Instants instants;
    private readonly Leaf[] leaves;
    private readonly Leaf[] worn;
    private readonly Leaf[][] twins;
    private readonly Dictionary<int, List<Actor>> actors = [];

    private ModuleChain(Governed module, Dormancies dormancies)
    {
        wiring = new(module, dormancies);
        propagation = new(wiring);
        var directions = Directions.Of(wiring);
        leaves = Leaves.Of(wiring, dormancies, inputs, directions);
        worn = Array.FindAll(leaves, leaf => leaf.Slot > 0);
        twins = Leaves.Twins(wiring, leaves);
        instants = new(wiring, propagation, inputs, directions);
    }

    private bool IsTooLarge => instants.IsLargerThan(MostNumbers) || instants.Tied.Count > MostTiedParts;

    private Rules Rules => new(Starts(), state => Works(state, wiring.Top), Moves, Tests: []);

    public static Validation<Problem, DynamicModule> Of(Governed module, Dormancies dormancies)
    {
        var rules = new ModuleChain(module, dormancies);

        // Without a way back to an earlier state, no matrix is needed.
        var isOneWay = Array.TrueForAll(rules.leaves, leaf => MoveLists.Of(leaf.Chain).Order is not null);
        var mostStates = isOneWay ? OneWayChains.MostStates : Chain.MostStates;
        var chain = rules.Rules.Explore(mostStates, isOneWay ? OneWayChains.MostMoves : Chain.MostMoves);
        return Unless([rules.PastLimit(chain is null, mostStates)], () => new DynamicModule(module, rules.inputs, chain!));
    }

    /// <summary>Watches each part of the module's whole, such as the phases of a mission, while any of them may still fail.</summary>
    public static Validation<Problem, WatchedChains> Watching(Governed module, Dormancies dormancies)
    {
        var rules = new ModuleChain(module, dormancies);
        Func<int[], bool> WorksIn(int part) => state => rules.Works(state, part);
        var chains = WatchedChains.Explored(rules.Rules, rules.wiring.Children[rules.wiring.Top].Select(WorksIn), rules.inputs);
        return Unless([rules.PastLimit(chains is null, Chain.MostStates)], () => chains!);
    }

    private Option<Problem> PastLimit(bool hasTooManyStates, int mostStates) =>
        instants.Tied.Count > MostTiedParts
            ? Limit($"depends on the order in which more than {MostTiedParts} parts fail at one instant, which is the limit; let fewer depend on one trigger.")
        : hasTooManyStates || IsTooLarge
            ? Limit(
                $"ties {leaves.Length} units together, whose states or transitions pass the limit of a chain of {mostStates} states; make like units one component with a count, let fewer gates share units or spares, or analyse a part.")
        : NoProblem;

    private bool Works(int[] state, int node) => instants.States[state[0]][node] != Status.Failed;

    /// <summary>Each start of the first unit with each of the second, and so on. Those that start failed fail together.</summary>
    private IEnumerable<(int[] State, Term Chance)> Starts()
    {
        var lasting = leaves.Where(leaf => leaf.NeverFails).Select(leaf => leaf.Node).ToHashSet();
        var chosen = new int[leaves.Length];
        for (var turning = 0; turning < leaves.Length || leaves.Length == 0;)
        {
            var (gates, stages, chance) = (propagation.New(lasting.Contains), new int[1 + worn.Length], Term.One);
            foreach (var (leaf, choice) in leaves.Zip(chosen))
            {
                var start = leaf.Chain.Start[choice];
                stages[leaf.Slot] = start.State;
                chance *= start.Chance.After(leaf.FirstInput);
                gates[leaf.Node] = leaf.Chain.Works[start.State] ? gates[leaf.Node] : Status.Failing;
            }

            foreach (var outcome in AtStart(gates))
                yield return (StateOf(outcome.State, stages), chance * outcome.Chance);

            if (leaves.Length == 0 || IsTooLarge)
                yield break;
            for (turning = 0; turning < leaves.Length && ++chosen[turning] == leaves[turning].Chain.Start.Length; turning++)
                chosen[turning] = 0;
        }
    }

    // Where a restriction forbids them to fail together, each fails as soon as it may.
    private (int State, Term Chance)[] AtStart(int[] gates)
    {
        if (instants.After([.. gates], MostNumbers) is [_, ..] together)
            return together;

        gates.AsSpan(0, wiring.Nodes.Count).Replace(Status.Failing, Status.Due);
        return instants.After(gates, MostNumbers);
    }

    private List<(int[] To, Term Rate)> Moves(int[] state)
    {
        List<(int[], Term)> moves = [];
        foreach (var actor in IsTooLarge ? [] : ActorsOf(state[0]))
        {
            var leaf = actor.Leaf;
            var stage = leaf.Slot > 0 ? state[leaf.Slot] : leaf.FirstStage;
            if (actor.CountOfLast(state) is not (> 0 and var count))
                continue;

            foreach (var move in leaf.Moves[stage])
            {
                var rate = actor.Runs ? move.Running : move.Waiting;
                if (rate.IsZero)
                    continue;

                rate = count == 1 ? rate : count * rate;
                if (!move.Fails)
                {
                    int[] next = [.. state];
                    next[leaf.Slot] = move.To;
                    moves.Add((next, rate));
                    continue;
                }

                foreach (var (gates, chance) in actor.Outcomes ??= Failure(state[0], leaf))
                    moves.Add((StateOf(gates, state), rate * chance));
            }
        }

        return moves;
    }

    private (int State, Term Chance)[] Failure(int number, Leaf leaf)
    {
        int[] gates = [.. instants.States[number]];
        gates[leaf.Node] = Status.Failing;
        return instants.After(gates, MostNumbers);
    }

    /// <summary>The units that can still fail in a state of the gates.</summary>
    private List<Actor> ActorsOf(int number)
    {
        if (actors.TryGetValue(number, out var known))
            return known;

        var gates = instants.States[number];
        var runs = propagation.InService(gates);
        List<Actor> found = [];
        foreach (var set in twins)
        {
            var isOneOpenUnit = set is [var only] && gates[only.Node] == Status.Open;
            var open = isOneOpenUnit ? set : Array.FindAll(set, leaf => gates[leaf.Node] == Status.Open);
            foreach (var leaf in open)
            {
                var taker = propagation.TakerOf(gates, leaf.Node);
                var peers = open.Length == 1 ? open : Array.FindAll(open, twin => propagation.TakerOf(gates, twin.Node) == taker);
                if (leaf.Slot > 0 || ReferenceEquals(peers[^1], leaf))
                    found.Add(new(leaf, runs[leaf.Node], peers));
            }
        }

        // Without stages, each state of the gates is asked for once.
        return worn.Length == 0 ? found : actors[number] = found;
    }

    /// <summary>The wear of a unit that has failed, or no longer matters, is forgotten.</summary>
    private int[] StateOf(int number, int[] stages)
    {
        var gates = instants.States[number];
        var state = new int[stages.Length];
        state[0] = number;
        foreach (var leaf in worn)
            state[leaf.Slot] = gates[leaf.Node] == Status.Open ? stages[leaf.Slot] : 0;
        return state;
    }

    /// <summary>A unit that can fail, with its twins that stand as it does, itself among them.</summary>
    private sealed class Actor(Leaf leaf, bool runs, Leaf[] peers)
    {
        public Leaf Leaf => leaf;

        public bool Runs => runs;

        /// <summary>What comes of its failure, once that is known.</summary>
        public (int State, Term Chance)[]? Outcomes { get; set; }

        /// <summary>How many of its peers are as worn as it is, if it is the last of those; else 0.</summary>
        public int CountOfLast(int[] state)
        {
            var (count, last) = (0, leaf);
            foreach (var peer in peers)
                (count, last) = state[peer.Slot] == state[leaf.Slot] ? (count + 1, peer) : (count, last);
            return ReferenceEquals(last, leaf) ? count : 0;
        }
    }
}
