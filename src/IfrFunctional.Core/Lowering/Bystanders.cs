using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Lowering;

/// <summary>Several parts that are followed together, and that make up no gate.</summary>
internal sealed record Watched : Structure
{
    public Watched(ImmutableArray<Structure> parts)
        : base(parts) { }

    internal override Structure Over(ImmutableArray<Structure> parts) => new Watched(parts);
}

/// <summary>Some inputs of one gate that act on the rest of a module as one block.</summary>
internal sealed record Bystander(Structure Block, Structure[] Inputs);

/// <summary>
/// The units that lie in a module only because they stand on the way from its dynamic gates to their common gate.
/// No order depends on them, so they may be repaired or wear out, which the units of its own chain may not.
/// </summary>
internal sealed class Bystanders
{
    private static readonly Behaviour AnyChance = FixedProbability.OfReliability(Trapezoidal.Point(WithComplement.One)).Value();

    private readonly Governed module;
    private readonly Dormancies dormancies;
    private readonly Wiring wiring;
    private readonly System.Collections.Generic.HashSet<int> ordered;

    public Bystanders(Governed module, Dormancies dormancies)
    {
        (this.module, this.dormancies, wiring) = (module, dormancies, new(module, dormancies));
        ordered = wiring.Under(wiring.All.Where(node => wiring.Nodes[node] is DynamicPart and not Phased));
    }

    /// <summary>Whether some are repaired or tested.</summary>
    public bool HasRepair => Units(IsMaintained).Any();

    /// <summary>Those with a life that is no chain, each in the largest block that shares nothing with the rest.</summary>
    public Bystander[] Ageing()
    {
        var blocks = Units(unit => unit.AsChain is null).Select(LargestBlockRound).Distinct();
        return [.. blocks.GroupBy(block => JoiningGate(block) ?? block).Select(siblings => Joined(siblings.Key, [.. siblings]))];
    }

    /// <summary>The module's own chain beside those of the repaired ones, watching each part of the module's whole.</summary>
    public Validation<Problem, WatchedChains> WithRepair()
    {
        var isAbove = new bool[wiring.Nodes.Count];
        foreach (var node in Units(IsMaintained))
            isAbove[node] = true;
        foreach (var node in wiring.All)
            isAbove[node] |= wiring.Children[node].Any(child => isAbove[child]);

        var below = wiring.All.Where(node => isAbove[node]).SelectMany(node => wiring.Children[node]).Where(node => !isAbove[node]);
        Structure[] outputs = [.. below.Distinct().Select(node => wiring.Nodes[node])];

        // No component of a model has a name that begins with a space.
        Unit[] standIns = [.. outputs.Select((_, place) => new Unit(new(FormattableString.Invariant($" {place}"), AnyChance), ""))];
        var above = Replaced(new(module.Whole, []), outputs.Zip<Structure, Structure>(standIns)).Whole;
        return ModuleLives
            .Watching(new(new Watched([.. outputs]), module.Rules), dormancies)
            .Bind(chains => JointChain.Of(above, chains, standIns));
    }

    /// <summary>The module in which each of some blocks works for ever, or has failed from the start.</summary>
    public Governed Given(IEnumerable<(Bystander Bystander, bool Works)> states) =>
        Replaced(module, states.SelectMany(each => each.Bystander.Inputs.Select(input => (input, (Structure)new Constant(each.Works)))));

    private static bool IsMaintained(Behaviour unit) => unit.IsRepaired || unit.Tests.Any();

    private static Governed Replaced(Governed system, IEnumerable<(Structure Old, Structure New)> parts)
    {
        var inPlaceOf = new Dictionary<Structure, Structure>(ReferenceEqualityComparer.Instance);
        foreach (var (old, replacement) in parts)
            inPlaceOf[old] = replacement;
        return Rewriting.Of(system, (part, rebuilt) => inPlaceOf.GetValueOrDefault(part, rebuilt));
    }

    private IEnumerable<int> Units(Func<Behaviour, bool> isWanted) =>
        wiring.All.Where(node => !ordered.Contains(node) && wiring.Nodes[node] is Unit unit && isWanted(unit.Component.Behaviour));

    private int LargestBlockRound(int unit)
    {
        bool IsApart(int gate)
        {
            var inside = wiring.Under([gate]);
            return !inside.Overlaps(ordered) && inside.All(node => node == gate || wiring.Parents[node].TrueForAll(inside.Contains));
        }

        var block = unit;
        while (wiring.Parents[block] is [var parent] && IsApart(parent))
            block = parent;
        return block;
    }

    /// <summary>The series or parallel gate that alone uses a block, if there is one.</summary>
    private int? JoiningGate(int block) =>
        wiring.Parents[block] is [var parent] && wiring.Nodes[parent] is AtLeast gate && (gate.K == 1 || gate.K == gate.Parts.Length)
            ? parent
            : null;

    private Bystander Joined(int gate, int[] blocks)
    {
        var inputs = Array.ConvertAll(blocks, block => wiring.Nodes[block]);
        var isParallel = wiring.Nodes[gate] is AtLeast { K: 1 };
        return new(inputs is [var only] ? only : new AtLeast(isParallel ? 1 : inputs.Length, [.. inputs]), inputs);
    }
}
