using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Parameters;

/// <summary>
/// A number that remembers how it is made, because a named parameter stands somewhere in it.
/// Whatever is computed from it can then take that parameter as one value wherever it occurs.
/// </summary>
internal sealed record Formula : Applied
{
    // Written out as a tree, a formula that reuses its parts can double at each step.
    // Past this size a reused part is one value.
    private const long LargestTree = 1_000_000;

    private readonly int hash;
    private readonly long treeSize;

    public Formula(
        IMeasure function,
        ImmutableArray<Number> operands,
        SolveOptions options,
        Func<InputCuts, CutTable> rule)
        : base(function, operands, prepared: [], rule)
    {
        Options = options;
        Parts = [.. operands.OfType<Formula>()];
        Depth = function is IOperation ? 1 + Parts.Select(part => part.Depth).DefaultIfEmpty().Max() : 0;
        hash = operands.Aggregate(function.GetHashCode(), HashCode.Combine);
        treeSize = 1 + Parts.Where(part => !part.IsOneValue).Sum(part => part.treeSize);

        var hasOnlySharedParts = operands.All(operand =>
            operand is Formula { IsOneValue: true } or Trapezoidal { IsPoint: true });
        IsOneValue = function is Naming || hasOnlySharedParts || treeSize > LargestTree;
    }

    /// <summary>The operands that are formulas too.</summary>
    public ImmutableArray<Formula> Parts { get; }

    public SolveOptions Options { get; }

    /// <summary>The longest chain of operations in it, down to a parameter or to a system's measure.</summary>
    public int Depth { get; }

    /// <summary>
    /// False when it holds an uncertain number without a name, which is a new value each time it occurs.
    /// </summary>
    public bool IsOneValue { get; }

    /// <summary>Its name, if it is a named parameter.</summary>
    public string? Name => (Function as Naming)?.Name;

    /// <summary>Null where it holds a system's measure or a parameter without a name.</summary>
    internal override string? Written =>
        FormulaText.Of<Number>(this, part =>
            part switch
            {
                Formula { Function: Naming naming } => Spelled<Number>.Leaf(naming.Name),
                Formula { Function: IOperation operation } formula => Spelled<Number>.Applying(operation, formula.Operands),
                Formula => Spelled<Number>.Leaf(null),
                _ => Spelled<Number>.Leaf(part.ToString()),
            });

    /// <summary>Every formula in some numbers, each after its own parts.</summary>
    public static List<Formula> AllIn(IEnumerable<Number> numbers) =>
        Walk.PostOrder(numbers.OfType<Formula>(), formula => formula.Parts);

    /// <summary>Whether two formulas are made alike from equal numbers.</summary>
    public bool Equals(Formula? other)
    {
        if (ReferenceEquals(this, other))
            return true;
        if (other?.hash != hash)
            return false;

        var matched = new Dictionary<Formula, Formula>(ReferenceEqualityComparer.Instance);
        var pending = new Stack<(Formula One, Formula Other)>([(this, other)]);
        while (pending.TryPop(out var pair))
        {
            if (
                ReferenceEquals(pair.One, pair.Other)
                || ReferenceEquals(matched.GetValueOrDefault(pair.One), pair.Other))
            {
                continue;
            }

            if (!pair.One.HasTheOwnPartsOf(pair.Other))
                return false;

            matched[pair.One] = pair.Other;
            foreach (var parts in pair.One.Parts.Zip(pair.Other.Parts))
                pending.Push(parts);
        }

        return true;
    }

    public override int GetHashCode() => hash;

    private bool HasTheOwnPartsOf(Formula other) =>
        Function.Equals(other.Function)
        && Operands.Length == other.Operands.Length
        && Operands
            .Zip(other.Operands, (mine, theirs) => mine is Formula ? theirs is Formula : mine.Equals(theirs))
            .All(same => same);
}
