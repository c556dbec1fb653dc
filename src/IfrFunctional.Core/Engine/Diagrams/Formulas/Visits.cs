namespace IfrFunctional.Core.Engine.Diagrams.Formulas;

/// <summary>The first and the last of some dates of a walk.</summary>
internal readonly record struct Period(int From, int To)
{
    public static Period Never => new(int.MaxValue, 0);

    public Period With(Period other) => new(Math.Min(From, other.From), Math.Max(To, other.To));
}

/// <summary>
/// The dates of a depth-first walk, from which Dutuit and Rauzy's test finds the modules: the gates whose descendants
/// are reached only through them, and so are independent of everything else.
/// </summary>
internal sealed class Visits
{
    private readonly int[] entered;
    private readonly int[] left;
    private readonly int[] lastMet;
    private readonly Period[] below;

    public Visits(BooleanFormula formula)
    {
        var count = formula.Gates.Count;
        entered = new int[count];
        left = new int[count];
        lastMet = new int[count];
        below = new Period[count];
        Walk(formula);
        for (var gate = 0; gate < count; gate++)
        {
            below[gate] = Period.Never;
            foreach (var argument in formula.Gates[gate].Arguments)
            {
                if (!argument.IsConstant)
                    below[gate] = below[gate].With(PeriodOf(argument));
            }
        }
    }

    public bool IsModule(int gate) => Encloses(gate, below[gate]);

    /// <summary>Whether the walk was inside a gate for the whole of a period.</summary>
    public bool Encloses(int gate, Period period) => entered[gate] < period.From && period.To < left[gate];

    /// <summary>The first and the last date on which a literal's gate or anything below it was met.</summary>
    public Period PeriodOf(Literal literal) =>
        below[literal.Gate].With(new(entered[literal.Gate], lastMet[literal.Gate]));

    private void Walk(BooleanFormula formula)
    {
        var date = 0;
        var path = new Stack<(int Gate, int NextArgument)>();
        void Meet(int gate)
        {
            lastMet[gate] = ++date;
            if (entered[gate] > 0)
                return;
            entered[gate] = date;
            path.Push((gate, 0));
        }

        foreach (var root in formula.Roots)
        {
            Meet(root.Gate);
            while (path.TryPop(out var step))
            {
                var arguments = formula.Gates[step.Gate].Arguments;
                if (step.NextArgument == arguments.Length)
                {
                    left[step.Gate] = lastMet[step.Gate] = ++date;
                    continue;
                }

                path.Push((step.Gate, step.NextArgument + 1));
                Meet(arguments[step.NextArgument].Gate);
            }
        }
    }
}
