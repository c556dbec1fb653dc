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
internal sealed record Gate(GateKind Kind, int K, int[] Arguments, Node[]? Table = null);

/// <summary>
/// A Boolean formula under construction, with constants folded and equal gates shared. A literal is twice a gate's index,
/// plus 1 if negated; an or is a negated and. Every gate comes after its arguments.
/// </summary>
internal sealed class Formula
{
    public const int True = 0;
    public const int False = 1;

    private readonly Dictionary<int[], int> known = new(SequenceComparer<int>.Instance);

    public List<Gate> Gates { get; } = [new(GateKind.True, 0, [])];

    public int Root { get; set; }

    public Gate this[int literal] => Gates[literal >> 1];

    public int Unit(int index) => Add(new(GateKind.Unit, index, []));

    public int Or(IEnumerable<int> arguments) => And(arguments.Select(literal => literal ^ 1)) ^ 1;

    public int And(IEnumerable<int> arguments)
    {
        var seen = new HashSet<int> { True };
        int[] distinct = [.. arguments.Where(seen.Add)];
        return distinct switch
        {
            _ when distinct.Any(literal => seen.Contains(literal ^ 1)) => False,
            [] => True,
            [var only] => only,
            _ => Add(new(GateKind.And, 0, distinct)),
        };
    }

    public int AtLeast(int k, int[] arguments)
    {
        var open = Array.FindAll(arguments, literal => literal > False);
        return (k - arguments.Count(literal => literal == True)) switch
        {
            <= 0 => True,
            var needed when needed > open.Length => False,
            1 => Or(open),
            var needed => needed == open.Length ? And(open) : Add(new(GateKind.AtLeast, needed, open)),
        };
    }

    /// <summary>True when an odd number of the arguments are.</summary>
    public int Xor(int[] arguments)
    {
        var flip = arguments.Count(literal => literal == True || (literal > False && literal % 2 == 1)) % 2;
        return flip ^ Array.FindAll(arguments, literal => literal > False) switch
        {
            [] => False,
            [var only] => only & ~1,
            var open => Add(new(GateKind.Xor, 0, Array.ConvertAll(open, literal => literal & ~1))),
        };
    }

    public int Table(Node[] table, int[] arguments)
    {
        Gates.Add(new(GateKind.Table, 0, arguments, table));
        return 2 * (Gates.Count - 1);
    }

    /// <summary>A new formula, in which each gate that is in use is what <paramref name="rewrite"/> makes of it.</summary>
    /// <param name="rewrite">Takes the new formula, the gate's index, and a translation of earlier literals.</param>
    public Formula Rebuild(Func<Formula, int, Func<int, int>, int> rewrite)
    {
        var (rebuilt, uses, literals) = (new Formula(), Uses(), new int[Gates.Count]);
        Func<int, int> translate = literal => literals[literal >> 1] ^ (literal & 1);
        for (var gate = 1; gate < Gates.Count; gate++)
            literals[gate] = uses[gate] > 0 ? rewrite(rebuilt, gate, translate) : True;
        rebuilt.Root = translate(Root);
        return rebuilt;
    }

    /// <summary>A gate of another formula, over new arguments.</summary>
    public int Like(Gate gate, IEnumerable<int> arguments) => gate.Kind switch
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
        uses[Root >> 1] = 1;
        for (var gate = Gates.Count - 1; gate > 0; gate--)
        {
            foreach (var literal in uses[gate] > 0 ? Gates[gate].Arguments : [])
                uses[literal >> 1]++;
        }

        return uses;
    }

    private int Add(Gate gate)
    {
        int[] key = [(int)gate.Kind, gate.K, .. gate.Arguments];
        key.AsSpan(2).Sort();
        ref var literal = ref CollectionsMarshal.GetValueRefOrAddDefault(known, key, out var exists);
        if (!exists)
        {
            literal = 2 * Gates.Count;
            Gates.Add(gate);
        }

        return literal;
    }
}
