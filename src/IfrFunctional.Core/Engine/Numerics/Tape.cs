using System.Buffers;

namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>
/// Bounds on a function over a box, and on its slope along each side.
/// Where it <paramref name="IsRelative"/>, they are slopes of its logarithm.
/// </summary>
internal sealed record Sensitivity(Bounds Value, bool IsRelative, Bounds[] Slopes, long Operations);

/// <summary>
/// The record of a calculation on <see cref="Gradient"/>s: for each result, its operands and bounds on its slope in
/// each.
/// One pass backwards gives the slopes in all variables together, however many there are.
/// </summary>
internal sealed class Tape
{
    /// <summary>The entry of a value that depends on no variable.</summary>
    public const int Constant = 0;

    // About 160 MB. A calculation that needs more still gets bounds on its value, but none on its slopes.
    private const int MostLinks = 1 << 22;

    // Operators take no context, so each thread finds its tape here. It is set only for the length of one Record.
    [ThreadStatic]
    private static Tape? current;

    private Link[] links = ArrayPool<Link>.Shared.Rent(256);
    private Bounds[] adjoints = [];
    private int linkCount;
    private int lastEntry;
    private int variables;
    private bool isFull;

    public static Tape Current => current!;

    /// <summary>The work done so far.</summary>
    public long Operations { get; set; }

    /// <summary>Runs a calculation on variables that are numbered from 0, and finds its slope in each.</summary>
    public static Sensitivity Record(int variables, Func<Gradient> calculation)
    {
        var outer = current;
        var tape = current = new Tape { variables = variables, lastEntry = variables };
        try
        {
            var result = calculation();
            var slopes = tape.SlopesInVariables(result.Entry);
            return new(result.Value, result.IsRelative, slopes, tape.Operations);
        }
        finally
        {
            ArrayPool<Link>.Shared.Return(tape.links);
            ArrayPool<Bounds>.Shared.Return(tape.adjoints);
            current = outer;
        }
    }

    /// <summary>The same for a value and its complement. The first result counts the work of both.</summary>
    public static WithComplement<Sensitivity> RecordBoth(int variables, Func<WithComplement<Gradient>> calculation)
    {
        Sensitivity? ofComplement = null;
        var ofValue = Record(variables, () =>
        {
            var (value, complement) = calculation();
            ofComplement = new(complement.Value, complement.IsRelative, Current.SlopesInVariables(complement.Entry), Operations: 0);
            return value;
        });
        return new(ofValue, ofComplement!);
    }

    public static int EntryOf(int variable) => variable + 1;

    public int NewEntry() => ++lastEntry;

    /// <summary>Notes the slope of the newest entry in one of its operands.</summary>
    public void Depends(int operand, Bounds slope)
    {
        if (operand == Constant || (linkCount == links.Length && !Grow()))
            return;
        links[linkCount++] = new(lastEntry, operand, slope);
    }

    public Bounds[] SlopesInVariables(int entry)
    {
        if (isFull)
            return [.. Enumerable.Repeat(Bounds.Entire, variables)];

        var slopes = Backwards(entry, firstLink: 0);
        return slopes.AsSpan(EntryOf(0), variables).ToArray();
    }

    /// <summary>
    /// Runs a calculation, and keeps of its record only the slopes of its result in what was known before it.
    /// </summary>
    public Gradient Condense(Func<Gradient> calculation)
    {
        var firstLink = linkCount;
        var lastKnown = lastEntry;
        var result = calculation();
        if (result.Entry <= lastKnown)
        {
            (linkCount, lastEntry) = (firstLink, lastKnown);
            return result;
        }

        var slopes = Backwards(result.Entry, firstLink);
        var end = linkCount;
        (linkCount, lastEntry) = (firstLink, lastKnown);
        var entry = NewEntry();

        // The new links are fewer than the old, so they can take their places as those are read.
        for (var i = firstLink; i < end; i++)
        {
            var operand = links[i].Operand;
            if (operand > lastKnown || slopes[operand].IsZero)
                continue;

            Depends(operand, slopes[operand]);
            slopes[operand] = default;
        }

        return result with
        {
            Entry = entry,
        };
    }

    private Bounds[] Backwards(int entry, int firstLink)
    {
        if (adjoints.Length <= lastEntry)
        {
            ArrayPool<Bounds>.Shared.Return(adjoints);
            adjoints = ArrayPool<Bounds>.Shared.Rent(lastEntry + 1);
        }

        if (firstLink == 0)
            adjoints.AsSpan(0, lastEntry + 1).Clear();
        for (var i = firstLink; firstLink > 0 && i < linkCount; i++)
            adjoints[links[i].Result] = adjoints[links[i].Operand] = default;

        adjoints[entry] = 1;
        for (var i = linkCount - 1; i >= firstLink; i--)
        {
            ref var link = ref links[i];
            if (!adjoints[link.Result].IsZero)
                adjoints[link.Operand] += adjoints[link.Result] * link.Slope;
        }

        return adjoints;
    }

    private bool Grow()
    {
        isFull |= linkCount >= MostLinks;
        if (isFull)
            return false;

        var old = links;
        links = ArrayPool<Link>.Shared.Rent(2 * old.Length);
        old.CopyTo(links, 0);
        ArrayPool<Link>.Shared.Return(old);
        return true;
    }

    private readonly record struct Link(int Result, int Operand, Bounds Slope);
}
