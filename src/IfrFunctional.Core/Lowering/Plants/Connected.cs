using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Lowering.Plants;

internal static class Connected
{
    /// <summary>The items in groups, such that no two groups have a key in common. All keep their order.</summary>
    public static List<T[]> Groups<T, TKey>(IReadOnlyList<T> items, Func<T, IEnumerable<TKey>> keysOf)
        where TKey : notnull
    {
        var leaders = Enumerable.Range(0, items.Count).ToArray();
        int Leader(int item)
        {
            while (leaders[item] != item)
                item = leaders[item] = leaders[leaders[item]];
            return item;
        }

        var owners = new Dictionary<TKey, int>();
        for (var item = 0; item < items.Count; item++)
        {
            foreach (var key in keysOf(items[item]).Where(key => !owners.TryAdd(key, item)))
                leaders[Leader(item)] = Leader(owners[key]);
        }

        return [.. Enumerable.Range(0, items.Count).GroupBy(Leader, item => items[item]).Select(group => group.ToArray())];
    }

    /// <summary>Gives the units that some rules link one key, which is any unit's own identity otherwise.</summary>
    public static Func<Unit, (string, string)> KeysUnder(IReadOnlyList<Structure> rules)
    {
        static IEnumerable<(string, string)> UnitsOf(Structure rule) => Folds.Units(rule).Select(Graded.SourceOf);

        var keys = new Dictionary<(string, string), (string, string)>();
        foreach (var linked in Groups(rules, UnitsOf).Select(group => group.SelectMany(UnitsOf).ToArray()))
            Array.ForEach(linked, unit => keys[unit] = linked[0]);
        return unit => keys.GetValueOrDefault(Graded.SourceOf(unit), Graded.SourceOf(unit));
    }
}
