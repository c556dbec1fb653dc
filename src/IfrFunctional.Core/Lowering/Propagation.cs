using IfrFunctional.Core.Structures;
using static IfrFunctional.Core.Lowering.Status;

namespace IfrFunctional.Core.Lowering;

/// <summary>
/// The meaning of each gate and rule: how a failure goes up through a module. A state is the <see cref="Status"/> of
/// each node, followed for each spare by the group that has taken it.
/// </summary>
internal sealed class Propagation
{
    private const int Nobody = -1;

    private readonly Wiring wiring;
    private readonly int[] takerSlots;
    private readonly int[] gates;
    private readonly int[] restrictions;
    private readonly int[] dependencies;
    private readonly int[][] spares;
    private readonly int[][] awaited;
    private readonly bool[] mayNotStart;
    private readonly bool[] isOutermostGroup;

    public Propagation(Wiring wiring)
    {
        this.wiring = wiring;
        int[] all = [.. wiring.All];
        var slots = all.Length;
        takerSlots = Array.ConvertAll(all, node => wiring.Callers[node].Count > 0 ? slots++ : Nobody);
        Length = slots;

        gates = Array.FindAll(all, node => wiring.Children[node].Length > 0);
        restrictions = Array.FindAll(all, node => wiring.Nodes[node] is Restriction);
        dependencies = Array.FindAll(all, node => wiring.Nodes[node] is Dependency);
        spares = Array.ConvertAll(all, wiring.SparesOf);
        awaited = Array.ConvertAll(all, node => wiring.Waits[node].Union(wiring.Callers[node].Count > 0 ? [node] : []).ToArray());

        bool MayMiss(int group) => wiring.Nodes[group] is StandbyGate { HasSureSwitch: false };
        mayNotStart = Array.ConvertAll(all, node => wiring.Callers[node].Exists(MayMiss));

        int[] groups = Array.FindAll(all, node => wiring.Nodes[node] is StandbyGate);
        var inMembers = wiring.Under(groups.SelectMany(group => wiring.Children[group]));
        isOutermostGroup = Array.ConvertAll(all, node => wiring.Nodes[node] is StandbyGate && !inMembers.Contains(node));
    }

    private int Length { get; }

    /// <summary>The state before anything has failed.</summary>
    /// <param name="neverFails">Whether a unit never fails by itself.</param>
    public int[] New(Func<int, bool> neverFails)
    {
        var state = new int[Length];
        foreach (var node in wiring.All)
        {
            var isSound = wiring.IsUnit(node) && neverFails(node) && wiring.Rulers[node].Count == 0;
            var lasts = isSound || wiring.Nodes[node] is Constant { Works: true };
            state[node] = wiring.Nodes[node] is Constant { Works: false } ? Failing : lasts && !mayNotStart[node] ? Safe : Open;

            // A spare that runs in another group from the start is that group's.
            if (takerSlots[node] != Nobody)
                state[takerSlots[node]] = wiring.GroupsOf(node).Except(wiring.Callers[node]).DefaultIfEmpty(Nobody).First();
        }

        return state;
    }

    public int TakerOf(int[] state, int node) => takerSlots[node] == Nobody ? Nobody : state[takerSlots[node]];

    public void Take(int[] state, int spare, int group) => state[takerSlots[spare]] = group;

    /// <summary>The first spare of a group that has neither failed nor been taken; null if there is none.</summary>
    public int? NextSpare(int[] state, int group)
    {
        foreach (var spare in spares[group])
        {
            if (!IsDown(state[spare]) && TakerOf(state, spare) == Nobody)
                return spare;
        }

        return null;
    }

    /// <summary>
    /// Lets the gates follow their parts, and returns the groups that must call a spare. The gates above those wait.
    /// </summary>
    public List<int> Evaluate(int[] state)
    {
        List<int> callers = [];
        HashSet<int>? waiting = null;
        foreach (var gate in gates)
        {
            if (state[gate] != Open)
                continue;

            if (waiting?.Overlaps(wiring.Children[gate]) == true)
            {
                waiting.Add(gate);
            }
            else if (MustCall(state, gate))
            {
                callers.Add(gate);
                (waiting ??= []).Add(gate);
            }
            else if (StatusOf(state, gate) is var status && (status != Safe || !mayNotStart[gate]))
            {
                state[gate] = status;
            }
        }

        return callers;
    }

    /// <summary>Whether a failure has come out of its sequence, or beside one that excludes it.</summary>
    public bool BreaksRestriction(int[] state)
    {
        foreach (var rule in restrictions)
        {
            var parts = wiring.Children[rule];
            var isSequence = ((Restriction)wiring.Nodes[rule]).IsSequence;
            if (state[rule] == Open && (isSequence ? IsOutOfOrder(state, parts) : Count(state, parts).Down > 1))
                return true;
        }

        return false;
    }

    /// <summary>Ends an instant: the triggered units become due, and what no longer matters is forgotten.</summary>
    public void Settle(int[] state)
    {
        state.AsSpan(0, takerSlots.Length).Replace(Failing, Failed);
        foreach (var rule in dependencies)
        {
            var parts = wiring.Children[rule];
            if (state[rule] != Open || state[parts[0]] != Failed)
                continue;

            state[rule] = Forgotten;
            foreach (var unit in parts.Skip(1).Where(unit => state[unit] == Open && wiring.IsUnit(unit)))
                state[unit] = Due;
        }

        Forget(state);
    }

    /// <summary>For each node, whether it runs: every spare on some way down to it has been taken by the group above.</summary>
    public bool[] InService(int[] state)
    {
        bool[] runs = [.. isOutermostGroup];
        for (var node = runs.Length - 1; node >= 0; node--)
        {
            var children = wiring.Children[node];
            for (var place = 0; runs[node] && place < children.Length; place++)
                runs[children[place]] |= place < children.Length - spares[node].Length || TakerOf(state, children[place]) == node;
        }

        return runs;
    }

    private static bool IsCut(Network network, int[] state, int[] parts)
    {
        var open = network.Links.Where((_, link) => !IsDown(state[parts[link]]));
        return !Paths.Reached(network.Source, open).ContainsKey(network.Sink);
    }

    private static bool IsOutOfOrder(int[] state, int[] parts)
    {
        for (var place = 1; place < parts.Length; place++)
        {
            if (IsDown(state[parts[place]]) && !IsDown(state[parts[place - 1]]))
                return true;
        }

        return false;
    }

    private static (int Down, int Failing, int Safe) Count(int[] state, int[] parts)
    {
        var (down, failing, safe) = (0, 0, 0);
        foreach (var part in parts)
        {
            down += IsDown(state[part]) ? 1 : 0;
            failing += state[part] == Failing ? 1 : 0;
            safe += state[part] == Safe ? 1 : 0;
        }

        return (down, failing, safe);
    }

    private bool MustCall(int[] state, int gate) =>
        wiring.Nodes[gate] is StandbyGate group && Running(state, gate, group.K) < group.K && NextSpare(state, gate) is not null;

    private int Running(int[] state, int group, int k)
    {
        var running = 0;
        foreach (var (place, member) in wiring.Children[group].Index())
            running += !IsDown(state[member]) && (place < k || TakerOf(state, member) == group) ? 1 : 0;
        return running;
    }

    private int StatusOf(int[] state, int gate)
    {
        var parts = wiring.Children[gate];
        var (down, failing, safe) = Count(state, parts);
        static int Decided(bool isSafe, bool hasFailed) => isSafe ? Safe : hasFailed ? Failing : Open;

        return wiring.Nodes[gate] switch
        {
            AtLeast vote => Decided(safe >= vote.K, parts.Length - down < vote.K),
            Named => Decided(safe > 0, down > 0),
            Network network => Decided(false, IsCut(network, state, parts)),
            Priority { IsAnd: true } and => Decided(
                isSafe: safe > 0 || IsOutOfOrder(state, parts) || (and.IsStrict && failing > 1),
                hasFailed: down == parts.Length),
            Priority or => IsDown(state[parts[0]])
                ? Decided(down > failing || (or.IsStrict && failing > 1), true)
                : Decided(state[parts[0]] == Safe || down > 0, false),
            StandbyGate group => Decided(false, Running(state, gate, group.K) < group.K),
            Dependency => Decided(state[parts[0]] == Safe, false),
            _ => Open,
        };
    }

    /// <summary>Keeps what the whole can still depend on, so that states which differ only in the rest are one.</summary>
    private void Forget(int[] state)
    {
        var matters = new bool[Length];
        var pending = new Stack<int>();
        void Keep(int node)
        {
            if (!matters[node] && IsUndecided(state[node]))
                pending.Push(node);
            matters[node] = true;
        }

        void KeepOpen(List<int> nodes)
        {
            foreach (var node in nodes)
            {
                if (state[node] == Open)
                    Keep(node);
            }
        }

        void KeepCalls(int node)
        {
            foreach (var spare in awaited[node])
            {
                matters[takerSlots[spare]] = true;
                if (TakerOf(state, spare) == Nobody)
                    KeepOpen(wiring.Callers[spare]);
            }
        }

        Keep(wiring.Top);
        while (pending.TryPop(out var node))
        {
            var children = wiring.Children[node];
            foreach (var child in wiring.Nodes[node] is Dependency ? children.AsSpan(0, 1) : children)
            {
                Keep(child);
                if (state[child] == Safe)
                    KeepCalls(child);
            }

            KeepOpen(wiring.Rulers[node]);
            KeepCalls(node);
        }

        for (var slot = 0; slot < Length; slot++)
            state[slot] = matters[slot] ? state[slot] : slot < takerSlots.Length ? Forgotten : Nobody;
    }
}
