using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Lowering;

/// <summary>
/// A system and its rules as numbered nodes, each after its own parts, with what acts on each from above.
/// </summary>
internal sealed class Wiring
{
    public Wiring(Governed system, Dormancies dormancies)
    {
        Nodes = Walk.PostOrder(system.Parts, part => part.Parts);
        var numbers = new Dictionary<Structure, int>(ReferenceEqualityComparer.Instance);
        foreach (var node in Nodes)
            numbers[node] = numbers.Count;

        Top = numbers[system.Whole];
        Children = [.. Nodes.Select(node => node.Parts.Select(part => numbers[part]).ToArray())];
        Parents = Lists();
        Callers = Lists();
        Rulers = Lists();
        Waits = Lists();

        foreach (var node in All)
        {
            foreach (var child in Children[node].Distinct())
                Parents[child].Add(node);
            foreach (var spare in SparesOf(node))
                Callers[spare].Add(node);
            foreach (var unit in Under(Ruled(node)).Where(IsUnit))
                Rulers[unit].Add(node);
        }

        foreach (var spare in All.Where(node => Callers[node].Count > 0))
        {
            foreach (var unit in Under([spare]).Where(node => Nodes[node] is Unit unit && dormancies.Slows(unit)))
                Waits[unit].Add(spare);
        }
    }

    public List<Structure> Nodes { get; }

    /// <summary>The whole. The nodes after it are in rules only.</summary>
    public int Top { get; }

    public int[][] Children { get; }

    public List<int>[] Parents { get; }

    /// <summary>For a spare, the groups that can call it.</summary>
    public List<int>[] Callers { get; }

    /// <summary>For a unit, the dependencies that can fail it and the restrictions that can hold it back.</summary>
    public List<int>[] Rulers { get; }

    /// <summary>For a unit that ages more slowly while it waits, the spares that it is or lies in.</summary>
    public List<int>[] Waits { get; }

    public IEnumerable<int> All => Enumerable.Range(0, Nodes.Count);

    public bool IsUnit(int node) => Nodes[node] is Unit;

    /// <summary>The members of a group that wait at first; none for any other node.</summary>
    public int[] SparesOf(int node) => Nodes[node] is StandbyGate group ? Children[node][group.K..] : [];

    /// <summary>The groups that a node is a member of.</summary>
    public IEnumerable<int> GroupsOf(int node) => Parents[node].Where(parent => Nodes[parent] is StandbyGate);

    /// <summary>The groups, this one among them, that hold a spare which it holds too.</summary>
    public IEnumerable<int> RivalsOf(int node) =>
        Nodes[node] is StandbyGate ? Children[node].Where(member => Callers[member].Count > 0).SelectMany(GroupsOf).Distinct() : [];

    public bool HasRivals(int node) => RivalsOf(node).Any(rival => rival != node);

    /// <summary>The nodes, other than its own parts, that have a say in when a node fails.</summary>
    public IEnumerable<int> SteerersOf(int node) =>
        [.. Rulers[node], .. Waits[node].SelectMany(spare => Callers[spare]), .. RivalsOf(node)];

    /// <summary>Every node at or under some nodes.</summary>
    public HashSet<int> Under(IEnumerable<int> nodes)
    {
        HashSet<int> found = [];
        for (var pending = new Stack<int>(nodes); pending.TryPop(out var node);)
        {
            if (found.Add(node))
                Array.ForEach(Children[node], pending.Push);
        }

        return found;
    }

    private int[] Ruled(int node) =>
        Nodes[node] switch
        {
            Dependency or Restriction { IsSequence: true } => Children[node][1..],
            Restriction => Children[node],
            _ => [],
        };

    private List<int>[] Lists() => [.. Nodes.Select(_ => new List<int>())];
}
