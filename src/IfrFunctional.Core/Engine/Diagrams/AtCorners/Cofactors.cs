using System.Numerics;
using IfrFunctional.Core.Engine.Diagrams.Formulas;

namespace IfrFunctional.Core.Engine.Diagrams.AtCorners;

/// <summary>
/// A formula that knows the inputs under each gate, and what is left of a gate once an input is decided.
/// </summary>
internal sealed class Cofactors(int inputs)
{
    // The arguments and the words of sets that may be visited: some tenths of a second, and some tens of megabytes.
    private const long MostWork = 6_000_000;

    // Making a gate takes about as long as visiting this many words.
    private const int WorkPerArgument = 4;

    private const int WordBits = 64;

    private readonly int words = (inputs + WordBits - 1) / WordBits;
    private readonly List<ulong[]> supports = [];
    private readonly Dictionary<(int Gate, int Input, bool Value), Literal> decided = [];
    private long work;

    public BooleanFormula Formula { get; } = new();

    /// <summary>
    /// The literal of a circuit's root, over the given variables. An input that has none is taken to be true.
    /// </summary>
    public Literal Import(Circuit circuit, int[] variables) =>
        Formula.Import(circuit, input => variables[input] < 0 ? Literal.True : Formula.Unit(variables[input]))[0];

    public void Spend(int arguments)
    {
        work += (long)arguments * (WorkPerArgument + words);
        if (work > MostWork)
            throw new OutOfNodesException();
    }

    /// <summary>What is left of a literal when an input has a value.</summary>
    public Literal Given(Literal literal, int input, bool value)
    {
        bool IsOpen(Literal part) => Holds(Support(part), input) && !decided.ContainsKey((part.Gate, input, value));

        Literal Left(Literal part) =>
            Holds(Support(part), input) ? decided[(part.Gate, input, value)].NegatedIf(part.IsNegated) : part;

        IEnumerable<Literal> Decide(Literal part)
        {
            var gate = Formula[part];
            Spend(gate.Arguments.Length);
            foreach (var argument in gate.Arguments.Where(IsOpen))
                yield return argument;
            decided[(part.Gate, input, value)] =
                gate.Kind == GateKind.Unit
                    ? Literal.True.NegatedIf(!value)
                    : Formula.Like(gate, Array.ConvertAll(gate.Arguments, Left));
        }

        if (IsOpen(literal))
            Walk.Descend(literal, Decide);
        return Left(literal);
    }

    /// <summary>The finest groups of the arguments that have no input in common.</summary>
    public List<Literal[]> IndependentGroups(Literal[] arguments)
    {
        var groups = new List<(List<Literal> Members, ulong[] Support)>();
        foreach (var argument in arguments)
        {
            Spend(groups.Count);
            List<Literal> members = [argument];
            ulong[] support = [.. Support(argument)];
            for (var i = groups.Count - 1; i >= 0; i--)
            {
                if (!Overlap(groups[i].Support, support))
                    continue;
                members.InsertRange(0, groups[i].Members);
                Unite(support, groups[i].Support);
                groups.RemoveAt(i);
            }

            groups.Add((members, support));
        }

        return groups.ConvertAll(group => group.Members.ToArray());
    }

    /// <summary>The input that lies under the most arguments; of several, the first.</summary>
    public int MostShared(Literal[] arguments)
    {
        var best = (Count: 0, Input: 0);
        for (var word = 0; word < words; word++)
        {
            var (once, twice) = (0UL, 0UL);
            foreach (var argument in arguments)
            {
                twice |= once & Support(argument)[word];
                once |= Support(argument)[word];
            }

            for (; twice != 0; twice &= twice - 1)
            {
                var input = (word * WordBits) + BitOperations.TrailingZeroCount(twice);
                var count = arguments.Count(argument => Holds(Support(argument), input));
                if (count > best.Count)
                    best = (count, input);
            }
        }

        return best.Input;
    }

    private static bool Holds(ulong[] set, int input) => (set[input / WordBits] & Bit(input)) != 0;

    private static ulong Bit(int input) => 1UL << (input % WordBits);

    private static bool Overlap(ulong[] one, ulong[] other)
    {
        for (var word = 0; word < one.Length; word++)
        {
            if ((one[word] & other[word]) != 0)
                return true;
        }

        return false;
    }

    private static void Unite(ulong[] set, ulong[] added)
    {
        for (var word = 0; word < set.Length; word++)
            set[word] |= added[word];
    }

    /// <summary>The inputs under a literal, a bit for each.</summary>
    private ulong[] Support(Literal literal)
    {
        while (supports.Count <= literal.Gate)
        {
            var gate = Formula.Gates[supports.Count];
            var support = new ulong[words];
            if (gate.Kind == GateKind.Unit)
                support[gate.K / WordBits] = Bit(gate.K);
            foreach (var argument in gate.Arguments)
                Unite(support, supports[argument.Gate]);
            supports.Add(support);
        }

        return supports[literal.Gate];
    }
}
