using IfrFunctional.Formats.Mef.EventTrees;
using IfrFunctional.Formats.Mef.Files;

namespace IfrFunctional.Formats.Mef;

/// <summary>
/// Gives formulas or expressions their meaning from the leaves up, following references and doing each definition once.
/// It keeps its own stack, since a chain of gates can be deeper than any thread's.
/// Null stands for an error that has been told.
/// </summary>
internal abstract class Evaluator<T>(Symbols symbols, Flavour flavour, Remarks remarks)
    where T : class
{
    private const int LongestCycleShown = 8;

    private readonly Dictionary<Definition, T?> done = [];
    private readonly HashSet<Definition> begun = [];
    private readonly HashSet<Definition> used = [];

    public Flavour Flavour => flavour;

    /// <summary>How many definitions it has evaluated.</summary>
    public int Count => done.Count;

    protected Remarks Remarks => remarks;

    /// <summary>Whether any reference that was followed means this definition.</summary>
    public bool IsUsed(Definition definition) => used.Contains(definition);

    public T? Evaluate(Definition definition) =>
        done.TryGetValue(definition, out var value) ? value : Run(Begin(definition));

    /// <summary>The meaning of the one element that a holder, such as a distribution, must contain.</summary>
    public T? EvaluateInside(Element holder, string scope, Definition? owner = null) =>
        Grammar.HasArguments(holder, 1, 1, remarks) ? Run(new(holder, scope, null, 1) { Owner = owner }) : null;

    /// <summary>The meaning of the first element in a holder, such as the condition of an if.</summary>
    public T? EvaluateFirst(Element holder) => Run(new(holder, "", null, 1));

    /// <summary>Whether the element names a definition.</summary>
    protected abstract bool IsReference(Element element);

    /// <summary>Whether a definition holds one element to evaluate; otherwise it is a leaf.</summary>
    protected abstract bool HasBody(Definition definition);

    /// <summary>Whether the element is an operation of a known form; if not, that is told.</summary>
    protected abstract bool Accepts(Element element, Element parent);

    protected abstract T? Apply(Element operation, T[] arguments, Definition? owner);

    protected abstract T? Define(Definition definition, T? body);

    /// <summary>What a reference makes of its definition's value.</summary>
    protected virtual T? Follow(Element reference, Definition definition, T? value) => value;

    private Frame Begin(Definition definition, Element? reference = null)
    {
        begun.Add(definition);
        var isSound = !HasBody(definition) || Grammar.HasArguments(definition.Element, 1, 1, remarks);
        return new(definition.Element, definition.Scope, definition, isSound && HasBody(definition) ? 1 : 0)
        {
            HasFailed = !isSound,
            Owner = definition,
            Reference = reference,
        };
    }

    private T? Run(Frame first)
    {
        var path = new Stack<Frame>([first]);
        while (true)
        {
            var top = path.Peek();
            if (top.Next < top.Arguments.Length)
            {
                Step(top, top.Element.Children[top.Next], path);
                continue;
            }

            path.Pop();
            var value =
                top.HasFailed ? null
                : top.Definition is { } definition ? Define(definition, top.Arguments.FirstOrDefault())
                : top == first ? top.Arguments[0]
                : Apply(top.Element, top.Arguments, top.Owner);
            if (top.Definition is not null)
                done[top.Definition] = value;
            if (top == first)
                return value;
            path.Peek().Take(top.Reference is null ? value : Follow(top.Reference, top.Definition!, value));
        }
    }

    private void Step(Frame top, Element child, Stack<Frame> path)
    {
        var isReference = IsReference(child);
        if (!isReference && !Accepts(child, top.Element))
        {
            top.Take(null);
            return;
        }

        Grammar.CheckAttributes(child, remarks);
        if (!isReference)
        {
            path.Push(new(child, top.Scope, null, child.Children.Count) { Owner = top.Owner });
        }
        else if (symbols.Resolve(child, top.Scope) is not { } named)
        {
            top.Take(null);
        }
        else
        {
            // In a set instruction, the name that is set still means its earlier value.
            var target =
                top.Owner is { Replaced: { } earlier } && earlier.Original == named ? earlier : flavour.InForce(named);
            used.Add(named);
            if (done.TryGetValue(target, out var value))
            {
                top.Take(Follow(child, target, value));
            }
            else if (begun.Contains(target))
            {
                top.Take(
                    remarks.Refuse<T>(child, $"{target} depends on itself: {Cycle(target, path)}; break the cycle."));
            }
            else
            {
                path.Push(Begin(target, child));
            }
        }
    }

    private static string Cycle(Definition target, Stack<Frame> path)
    {
        var steps = path.Select(frame => frame.Definition)
            .OfType<Definition>()
            .TakeWhile(step => step != target)
            .Take(LongestCycleShown + 1)
            .ToArray();
        var between = steps.Select((step, i) => i < LongestCycleShown ? step.Name : "…").Reverse();
        return string.Join(" → ", [target.Name, .. between, target.Name]);
    }

    private sealed class Frame(Element element, string scope, Definition? definition, int count)
    {
        public Element Element => element;

        public string Scope => scope;

        public Definition? Definition => definition;

        /// <summary>The definition that it is, or stands in.</summary>
        public Definition? Owner { get; init; }

        /// <summary>The reference that led to its definition.</summary>
        public Element? Reference { get; init; }

        public T[] Arguments { get; } = new T[count];

        public int Next { get; private set; }

        public bool HasFailed { get; set; }

        public void Take(T? value)
        {
            HasFailed |= value is null;
            Arguments[Next++] = value!;
        }
    }
}
