using IfrFunctional.Core.Engine.Diagrams.Formulas;

namespace IfrFunctional.Core.Engine.Diagrams.Orders;

/// <summary>
/// Improves an order by finishing gates early. At a level, a diagram must remember what the inputs above it have done
/// to the gates that are not finished. So it is narrow where few gates are begun and unfinished, and few finished ones
/// are still to be read.
/// Those two make the frontier. A gate's last inputs are pulled forward whenever that leaves the frontier no larger.
/// </summary>
internal sealed class Frontier
{
    // Real trees take a few dozen visits for each argument of the circuit.
    // One that takes more keeps the rest of its order.
    private const int MostVisitsPerArgument = 400;

    private readonly Circuit circuit;
    private readonly int[][] parents;
    private readonly int[] argumentsLeft;
    private readonly int[] readersLeft;
    private readonly bool[] isFinished;

    // In the order of finishing, so that a trial can be taken back.
    private readonly List<int> finished = [];
    private int size;
    private long visitsLeft;

    private Frontier(Circuit circuit)
    {
        this.circuit = circuit;
        parents = circuit.Parents();
        argumentsLeft = Array.ConvertAll(circuit.Gates, gate => gate.Arguments.Length);
        readersLeft = Array.ConvertAll(parents, own => own.Length);
        isFinished = new bool[parents.Length];
        visitsLeft = (long)MostVisitsPerArgument * readersLeft.Sum();
    }

    public static int[] Narrowed(Circuit circuit, int[] order)
    {
        var frontier = new Frontier(circuit);
        frontier.Finish(Literal.True.Gate);
        foreach (var input in order)
        {
            if (frontier.isFinished[Circuit.GateOf(input)])
                continue;
            frontier.Finish(Circuit.GateOf(input));
            frontier.FinishWhatIsFree();
        }

        return [.. frontier.finished.Skip(1).Where(gate => gate < circuit.FirstGate).Select(Circuit.InputOf)];
    }

    private void FinishWhatIsFree()
    {
        for (var goesOn = true; goesOn && visitsLeft > 0;)
        {
            goesOn = false;
            visitsLeft -= argumentsLeft.Length - circuit.FirstGate;
            for (var gate = circuit.FirstGate; gate < argumentsLeft.Length; gate++)
                goesOn |= WaitsOnlyForInputs(gate) && TryFinish(gate);
        }
    }

    private bool WaitsOnlyForInputs(int gate)
    {
        var arguments = circuit.Gates[gate].Arguments;
        if (isFinished[gate] || argumentsLeft[gate] == arguments.Length)
            return false;

        foreach (var argument in arguments)
        {
            if (argument.Gate >= circuit.FirstGate && !isFinished[argument.Gate])
                return false;
        }

        return true;
    }

    private bool TryFinish(int gate)
    {
        var (sizeBefore, countBefore) = (size, finished.Count);
        foreach (var argument in circuit.Gates[gate].Arguments)
        {
            if (!isFinished[argument.Gate])
                Finish(argument.Gate);
        }

        if (size <= sizeBefore)
            return true;

        for (var i = countBefore; i < finished.Count; i++)
            TakeBack(finished[i]);
        finished.RemoveRange(countBefore, finished.Count - countBefore);
        size = sizeBefore;
        return false;
    }

    /// <summary>Places an input, and finishes every gate that then has all its arguments.</summary>
    private void Finish(int input)
    {
        finished.Add(input);
        for (var next = finished.Count - 1; next < finished.Count; next++)
        {
            var gate = finished[next];
            isFinished[gate] = true;
            visitsLeft--;

            // It is now to be read, and its arguments may have had their last reader.
            size++;
            foreach (var argument in circuit.Gates[gate].Arguments)
                size -= --readersLeft[argument.Gate] == 0 ? 1 : 0;

            // Its parents are begun, and some are finished.
            foreach (var parent in parents[gate])
            {
                size += argumentsLeft[parent] == circuit.Gates[parent].Arguments.Length ? 1 : 0;
                if (--argumentsLeft[parent] > 0)
                    continue;
                size--;
                finished.Add(parent);
            }
        }
    }

    private void TakeBack(int gate)
    {
        isFinished[gate] = false;
        foreach (var argument in circuit.Gates[gate].Arguments)
            readersLeft[argument.Gate]++;
        foreach (var parent in parents[gate])
            argumentsLeft[parent]++;
    }
}
