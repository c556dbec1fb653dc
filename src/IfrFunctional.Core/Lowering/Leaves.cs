using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Lowering;

/// <summary>A move of one unit's own chain, at its rate while it runs and while it waits.</summary>
internal sealed record OwnMove(int To, bool Fails, Term Running, Term Waiting);

/// <summary>A unit of a module.</summary>
/// <param name="Node">Its node.</param>
/// <param name="Chain">Its own chain.</param>
/// <param name="FirstInput">Where its inputs begin among the module's.</param>
/// <param name="Dormancy">The share of its rates that it has while it waits.</param>
/// <param name="Slot">Where the module's state holds its stage of wear; 0 if it has only one working state.</param>
internal sealed record Leaf(int Node, Chain Chain, int FirstInput, Term Dormancy, int Slot)
{
    /// <summary>Its moves from each of its states.</summary>
    public OwnMove[][] Moves { get; } = MovesOf(Chain, FirstInput, Dormancy);

    /// <summary>The stage that it is said to be in where the state holds none.</summary>
    public int FirstStage { get; } = Math.Max(0, Chain.Works.IndexOf(true));

    public bool NeverFails => Chain.Start.All(start => Chain.Works[start.State]) && Moves.All(moves => !moves.Any(move => move.Fails));

    private static OwnMove[][] MovesOf(Chain chain, int firstInput, Term dormancy)
    {
        var moves = chain.Moves.ToLookup(move => move.From, move =>
            new OwnMove(move.To, !chain.Works[move.To], move.Rate.After(firstInput), move.Rate.After(firstInput) * dormancy));
        return [.. Enumerable.Range(0, chain.States).Select(state => moves[state].ToArray())];
    }
}

internal static class Leaves
{
    public static Leaf[] Of(Wiring wiring, Dormancies dormancies, ModuleInputs inputs, Effect[] directions)
    {
        List<Leaf> leaves = [];
        var slots = 0;
        var copies = wiring.Nodes.OfType<Unit>().CountBy(unit => unit.Component.Name).ToDictionary();
        foreach (var node in wiring.All.Where(wiring.IsUnit))
        {
            var unit = (Unit)wiring.Nodes[node];
            var chain = unit.Component.Behaviour.AsChain!;
            if (HasNoRate(unit.Component.Behaviour, chain))
                chain = SimpleChains.Certain(works: true);

            var kind = copies[unit.Component.Name] == 1 ? KindOf(unit, wiring.Parents[node], dormancies) : null;
            var firstInput = inputs.Add(unit.Component, directions[node], kind);
            object? kindOfDormancy = kind is not null && dormancies.IsOwn(unit) ? (kind, "dormancy") : null;
            var dormancy = dormancies.Slows(unit)
                ? inputs.Add(dormancies[unit]!, directions[node].Reversed(), kindOfDormancy).Yes
                : Term.One;
            leaves.Add(new(node, chain, firstInput, dormancy, chain.Works.Count(works => works) > 1 ? ++slots : 0));
        }

        return [.. leaves];
    }

    /// <summary>
    /// The leaves in sets of twins, which are alike and can change places in the module. Only how many twins are in
    /// each state matters, so it is always the last of those in one state that moves.
    /// </summary>
    public static Leaf[][] Twins(Wiring wiring, Leaf[] leaves)
    {
        List<List<Leaf>> sets = [];
        object LikenessOf(Leaf leaf) => (leaf.FirstInput, leaf.Dormancy, leaf.Node == wiring.Top, ValueList.Of(wiring.Parents[leaf.Node]));
        foreach (var alike in leaves.GroupBy(LikenessOf))
        {
            sets.Add([alike.First()]);
            foreach (var (earlier, later) in alike.Zip(alike.Skip(1)))
            {
                if (wiring.Parents[later.Node].TrueForAll(parent => CanChangePlaces(wiring, parent, earlier.Node, later.Node)))
                    sets[^1].Add(later);
                else
                    sets.Add([later]);
            }
        }

        return [.. sets.Select(set => set.ToArray())];
    }

    /// <summary>Components with equal crisp numbers under the same gates are one kind, so that their units can be twins.</summary>
    private static object? KindOf(Unit unit, List<int> parents, Dormancies dormancies)
    {
        var dormancy = dormancies[unit]?.Value;
        var isCrisp = unit.Component.Behaviour.Inputs.Append(dormancy).All(number => number is null or Trapezoidal { IsPoint: true });
        return isCrisp ? (unit.Component.Behaviour, dormancy, ValueList.Of(parents)) : null;
    }

    private static bool HasNoRate(Behaviour unit, Chain chain) =>
        chain == SimpleChains.ByRate && Cuts.OuterSupport(unit.Inputs[0]).Upper == 0;

    private static bool CanChangePlaces(Wiring wiring, int parent, int earlier, int later)
    {
        var children = wiring.Children[parent];
        var (first, second) = (Array.IndexOf(children, earlier), Array.IndexOf(children, later));
        var standOnce = first == Array.LastIndexOf(children, earlier) && second == Array.LastIndexOf(children, later);
        return standOnce && wiring.Nodes[parent] switch
        {
            AtLeast or Restriction { IsSequence: false } => true,
            Dependency => first > 0 && second > 0,
            StandbyGate group => Math.Max(first, second) < group.K || (first >= group.K && second == first + 1),
            _ => false,
        };
    }
}
