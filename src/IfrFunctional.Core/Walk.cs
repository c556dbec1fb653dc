namespace IfrFunctional.Core;

/// <summary>Walks graphs without recursion, since a chain of gates or sums can be deeper than any stack.</summary>
internal static class Walk
{
    /// <summary>Every node that the roots reach, once each, after all of its children.</summary>
    public static List<T> PostOrder<T>(IEnumerable<T> roots, Func<T, ImmutableArray<T>> childrenOf)
        where T : class
    {
        var order = new List<T>();
        var seen = new HashSet<T>(ReferenceEqualityComparer.Instance);
        var path = new Stack<(T Node, ImmutableArray<T> Children, int Next)>();
        foreach (var root in roots.Where(seen.Add))
        {
            path.Push((root, childrenOf(root), 0));
            while (path.TryPop(out var top))
            {
                if (top.Next == top.Children.Length)
                {
                    order.Add(top.Node);
                    continue;
                }

                path.Push(top with { Next = top.Next + 1 });
                if (top.Children[top.Next] is var child && seen.Add(child))
                    path.Push((child, childrenOf(child), 0));
            }
        }

        return order;
    }

    /// <summary>
    /// For parts that are only found on the way. Where a step yields a part, it goes on once that part's step has ended.
    /// </summary>
    /// <param name="whole">Where to start.</param>
    /// <param name="step">Solves one part, and keeps the answer where the step that asked for it can look it up.</param>
    public static void Descend<T>(T whole, Func<T, IEnumerable<T>> step)
    {
        var begun = new Stack<IEnumerator<T>>([step(whole).GetEnumerator()]);
        while (begun.TryPeek(out var latest))
        {
            if (latest.MoveNext())
                begun.Push(step(latest.Current).GetEnumerator());
            else
                begun.Pop().Dispose();
        }
    }
}
