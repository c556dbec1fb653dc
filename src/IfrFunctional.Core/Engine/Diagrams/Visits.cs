namespace IfrFunctional.Core.Diagrams;

/// <summary>
/// The dates of a depth-first walk, from which Dutuit and Rauzy's test finds the modules: the gates whose descendants
/// are reached only through them, and so are independent of everything else.
/// </summary>
internal sealed class Visits
{
    private readonly int[] entered, left, last, earliestBelow, latestBelow;

    public Visits(BooleanFormula formula)
    {
        var count = formula.Gates.Count;
        (entered, left, last, earliestBelow, latestBelow) = (new int[count], new int[count], new int[count], new int[count], new int[count]);
        var date = entered[formula.Root.Gate] = 1;
        for (var path = new Stack<(int Gate, int Next)>([(formula.Root.Gate, 0)]); path.TryPop(out var top);)
        {
            var arguments = formula.Gates[top.Gate].Arguments;
            if (top.Next == arguments.Length)
            {
                left[top.Gate] = last[top.Gate] = ++date;
                continue;
            }

            path.Push((top.Gate, top.Next + 1));
            var child = arguments[top.Next].Gate;
            last[child] = ++date;
            if (entered[child] == 0)
            {
                entered[child] = date;
                path.Push((child, 0));
            }
        }

        for (var gate = 0; gate < count; gate++)
        {
            earliestBelow[gate] = int.MaxValue;
            foreach (var (from, to) in formula.Gates[gate].Arguments.Where(literal => !literal.IsConstant).Select(Span))
                (earliestBelow[gate], latestBelow[gate]) = (Math.Min(earliestBelow[gate], from), Math.Max(latestBelow[gate], to));
        }
    }

    public bool IsModule(int gate) => Encloses(gate, (earliestBelow[gate], latestBelow[gate]));

    public bool Encloses(int gate, (int From, int To) span) => entered[gate] < span.From && span.To < left[gate];

    /// <summary>The first and the last date on which a literal's gate or anything below it was met.</summary>
    public (int From, int To) Span(Literal literal) =>
        (Math.Min(entered[literal.Gate], earliestBelow[literal.Gate]), Math.Max(last[literal.Gate], latestBelow[literal.Gate]));
}
