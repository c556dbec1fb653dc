using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Lowering.Plants;

/// <summary>Builds the structures that work while supplies reach levels. Each is built once, and only if it is needed.</summary>
internal sealed class Thresholds
{
    private readonly Dictionary<(Supply, decimal), Threshold> known = [];

    /// <summary>The standby groups whose members those structures look at.</summary>
    public HashSet<StandbyGate> Opened { get; } = [];

    /// <summary>The solutions that the chains of their helper units share.</summary>
    public List<StateChances> Solutions { get; } = [];

    public Structure Of(Supply supply, decimal amount)
    {
        var whole = Find(supply, amount);
        foreach (var threshold in Walk.PostOrder([whole], Needs).Where(threshold => threshold.Built is null))
        {
            threshold.Built = threshold.Supply.Reaching(threshold.Level, (part, needed) => Find(part, needed).Built!);
            if (threshold.Supply is Running running && running.LooksAtMembers(threshold.Level))
                Opened.Add(running.Group);
        }

        return whole.Built!;
    }

    // A dry run shows which levels of its parts a supply asks for.
    private ImmutableArray<Threshold> Needs(Threshold threshold)
    {
        List<Threshold> needs = [];
        Structure Noted(Supply part, decimal amount)
        {
            needs.Add(Find(part, amount));
            return Supply.Always;
        }

        if (threshold.Built is null && threshold.Supply is not Graded)
            threshold.Supply.Reaching(threshold.Level, Noted);
        return [.. needs];
    }

    /// <summary>To deliver at least an amount is to reach the next level at or above it.</summary>
    private Threshold Find(Supply supply, decimal amount)
    {
        if (amount <= 0 || amount > supply.Most)
            return new(supply, amount) { Built = amount <= 0 ? Supply.Always : Supply.Never };

        var level = supply.Levels[Outputs.PlaceOf(supply.Levels, amount)];
        return known.TryGetValue((supply, level), out var threshold) ? threshold : known[(supply, level)] = new(supply, level);
    }

    private sealed class Threshold(Supply supply, decimal level)
    {
        public Supply Supply => supply;

        public decimal Level => level;

        public Structure? Built { get; set; }
    }
}
