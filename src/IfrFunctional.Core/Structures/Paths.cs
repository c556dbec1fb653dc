namespace IfrFunctional.Core.Structures;

internal static class Paths
{
    /// <summary>The nodes that a source reaches with every link working, numbered in breadth-first order.</summary>
    public static Dictionary<string, int> Reached(string source, IEnumerable<Link> links)
    {
        var next = links
            .SelectMany(link => link.OneWay ? [link] : new[] { link, new(link.To, link.From) })
            .ToLookup(link => link.From, link => link.To);
        var order = new Dictionary<string, int> { [source] = 0 };
        for (var queue = new Queue<string>([source]); queue.TryDequeue(out var node);)
        {
            foreach (var neighbour in next[node].Where(neighbour => order.TryAdd(neighbour, order.Count)))
                queue.Enqueue(neighbour);
        }

        return order;
    }
}
