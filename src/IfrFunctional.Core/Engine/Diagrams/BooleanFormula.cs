using System.Runtime.InteropServices;

namespace IfrFunctional.Core.Diagrams;

internal enum GateKind
{
    True,
    Unit,
    And,
    AtLeast,
    Xor,

    /// <summary>A ready-made rising decision table over the arguments, as a network gives.</summary>
    Table,
}

/// <summary>A node of a formula. K is the index of a unit, or the votes that an at-least gate needs.</summary>
internal sealed record Gate(GateKind Kind, int K, Literal[] Arguments, Node[]? Table = null);

/// <summary>
/// A Boolean formula under construction, with constants folded and equal gates shared.
/// An or is a negated and. Every gate comes after its arguments.
/// </summary>
internal sealed class BooleanFormula
{
    private readonly Dictionary<int[], Literal> known = new(SequenceComparer<int>.Instance);

    public List<Gate> Gates { get; } = [new(GateKind.True, 0, [])];

    public Literal Root { get; set; }

    public Gate this[Literal literal] => Gates[literal.Gate];

    public Literal Unit(int index) => Add(new(GateKind.Unit, index, []));

    public Literal Or(IEnumerable<Literal> arguments) => And(arguments.Select(literal => literal.Negated)).Negated;

    public Literal And(IEnumerable<Literal> arguments)
    {
        var seen = new HashSet<Literal> { Literal.True };
        Literal[] distinct = [.. arguments.Where(seen.Add)];
        return distinct switch
        {
            _ when distinct.Any(literal => seen.Contains(literal.Negated)) => Literal.False,
            [] => Literal.True,
            [var only] => only,
            _ => Add(new(GateKind.And, 0, distinct)),
        };
    }

    public Literal AtLeast(int k, Literal[] arguments)
    {
        var open = Array.FindAll(arguments, literal => !literal.IsConstant);
        return (k - arguments.Count(literal => literal == Literal.True)) switch
        {
            <= 0 => Literal.True,
            var needed when needed > open.Length => Literal.False,
            1 => Or(open),
            var needed => needed == open.Length ? And(open) : Add(new(GateKind.AtLeast, needed, open)),
        };
    }

    /// <summary>True when an odd number of the arguments are.</summary>
    public Literal Xor(Literal[] arguments)
    {
        var flip = arguments.Count(literal => literal == Literal.True || (!literal.IsConstant && literal.IsNegated)) % 2 == 1;
        var odd = Array.FindAll(arguments, literal => !literal.IsConstant) switch
        {
            [] => Literal.False,
            [var only] => only.Plain,
            var open => Add(new(GateKind.Xor, 0, Array.ConvertAll(open, literal => literal.Plain))),
        };
        return odd.NegatedIf(flip);
    }

    public Literal Table(Node[] table, Literal[] arguments)
    {
        Gates.Add(new(GateKind.Table, 0, arguments, table));
        return Literal.Of(Gates.Count - 1);
    }

    /// <summary>A new formula, in which each gate that is in use is what <paramref name="rewrite"/> makes of it.</summary>
    /// <param name="rewrite">Takes the new formula, the gate's index, and a translation of earlier literals.</param>
    public BooleanFormula Rebuild(Func<BooleanFormula, int, Func<Literal, Literal>, Literal> rewrite)
    {
        var (rebuilt, uses, literals) = (new BooleanFormula(), Uses(), new Literal[Gates.Count]);
        Func<Literal, Literal> translate = literal => literal.Through(literals);
        for (var gate = 1; gate < Gates.Count; gate++)
            literals[gate] = uses[gate] > 0 ? rewrite(rebuilt, gate, translate) : Literal.True;
        rebuilt.Root = translate(Root);
        return rebuilt;
    }

    /// <summary>A gate of another formula, over new arguments.</summary>
    public Literal Like(Gate gate, IEnumerable<Literal> arguments) => gate.Kind switch
    {
        GateKind.Unit => Unit(gate.K),
        GateKind.And => And(arguments),
        GateKind.AtLeast => AtLeast(gate.K, [.. arguments]),
        GateKind.Xor => Xor([.. arguments]),
        _ => Table(gate.Table!, [.. arguments]),
    };

    /// <summary>How often each gate is an argument of a gate that the root depends on. The root counts once.</summary>
    public int[] Uses()
    {
        var uses = new int[Gates.Count];
        uses[Root.Gate] = 1;
        for (var gate = Gates.Count - 1; gate > 0; gate--)
        {
            foreach (var literal in uses[gate] > 0 ? Gates[gate].Arguments : [])
                uses[literal.Gate]++;
        }

        return uses;
    }

    private Literal Add(Gate gate)
    {
        int[] key = [(int)gate.Kind, gate.K, .. gate.Arguments.Select(argument => argument.Index)];
        key.AsSpan(2).Sort();
        ref var literal = ref CollectionsMarshal.GetValueRefOrAddDefault(known, key, out var exists);
        if (!exists)
        {
            literal = Literal.Of(Gates.Count);
            Gates.Add(gate);
        }

        return literal;
    }
}
