using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using IfrFunctional.Reports.Figures;
using IfrFunctional.Formats.Writers;

namespace IfrFunctional.Reports.Diagrams;

/// <summary>As much of a structure as fits in a picture. Its depth is bounded, so layouts may recurse on it.</summary>
internal sealed class Outline
{
    /// <summary>The width in pixels that prints on A4 and Letter paper almost at full size.</summary>
    public const double PageWidth = 760;

    public const double Margin = 8;

    private const int MostDepth = 8;
    private const int MostPhasesInFull = 4;
    private const int MostRules = 12;
    private const int MostEventsOfRule = 8;

    private Outline(Structure source, int depth)
    {
        (Part, Name, Depth) = (source, (source as Named)?.Name, depth);
        while (Part is Named or Governed or Observed or AtLeast { Parts.Length: 1, K: 1 })
            (Name, Part) = (Name ?? (Part as Named)?.Name, Part.Parts[0]);
    }

    /// <summary>The part, without the names around it.</summary>
    public Structure Part { get; }

    /// <summary>The outermost of those names.</summary>
    public string? Name { get; }

    /// <summary>The parts that are drawn: none for a unit, and none for a part that stays closed.</summary>
    public IReadOnlyList<Outline> Parts { get; private set; } = [];

    /// <summary>True for a named part that is drawn open in another place.</summary>
    public bool IsDrawnElsewhere { get; private set; }

    /// <summary>How many parts of an open list are left out.</summary>
    public int Omitted => Part.Parts.Length - Parts.Count;

    public bool IsClosed => Parts.Count == 0 && Part.Parts.Length > 0;

    /// <summary>True for a member of a standby group that waits at first.</summary>
    public bool Waits { get; private init; }

    /// <summary>True where it delivers an amount, and does not just work or fail.</summary>
    public bool IsInPlant { get; private set; }

    /// <summary>The chance with which it acts on its gate, and its own leak; null where it has neither.</summary>
    public string? Chances
    {
        get
        {
            var acts = Acting is { } chance ? $"acts {Short(chance)}" : null;
            var leaks = Part is NoisyOr { Leak: { } leak } && !IsClosed ? $"leak {Short(leak)}" : null;
            return acts is null || leaks is null ? acts ?? leaks : $"{acts}, {leaks}";
        }
    }

    private NamedParameter? Acting { get; init; }

    /// <summary>What has been observed of it, or its capacity and its crew.</summary>
    private string? Remark { get; set; }

    /// <summary>For the whole, the rules that its units fail under, and the events that have been observed.</summary>
    public IReadOnlyList<Outline> Rules { get; private set; } = [];

    /// <summary>How many of the rules are left out.</summary>
    public int OmittedRules { get; private set; }

    /// <summary>Its label, as a box shows it.</summary>
    public string Caption => Marked(Label);

    public string Label => Part.Parts.IsEmpty ? Part.ToString() : Name ?? Part.ToString();

    private int Depth { get; }

    private bool IsTagged { get; set; }

    /// <summary>Opens parts from the top down until about so many boxes are shown.</summary>
    public static Outline Of(Structure structure, int budget)
    {
        var opened = new HashSet<Structure>(ReferenceEqualityComparer.Instance);
        var whole = Of(CausesOnce.In(structure), budget * Math.Min(MostPhasesInFull, Missions.In(structure)?.Phases.Count ?? 1), opened);
        Structure[] rules = structure.IsStatic ? [] : [.. Folds.Parts(structure).OfType<Governed>().SelectMany(part => part.Rules).Distinct()];
        whole.MarkPlant(rules);
        rules = Array.FindAll(rules, rule => rule is not (Demand or Crew));
        whole.Rules = [.. rules.Take(MostRules).Select(rule => Of(rule, MostEventsOfRule, opened))];
        whole.OmittedRules = rules.Length - whole.Rules.Count;
        foreach (var seen in (structure as Observed)?.Evidence ?? [])
        {
            var drawn = seen.Event.Equals(structure.Parts[0]) ? whole : Of(seen.Event, MostEventsOfRule, opened);
            drawn.Remark = seen.HasOccurred ? "has occurred" : "has not occurred";
            whole.Rules = drawn == whole ? whole.Rules : [.. whole.Rules, drawn];
        }

        return whole;
    }

    /// <summary>Has each box of the drawing carry the name of its part, so that a page can tell which is picked.</summary>
    public Outline WithTags()
    {
        foreach (var part in Everything())
            part.IsTagged = true;
        return this;
    }

    /// <summary>The box or the frame that stands for this part.</summary>
    public Drawing Tagged(Drawing box) =>
        IsTagged ? box with { Body = $"<g data-part=\"{Svg.Escape(Label)}\">{box.Body}</g>" } : box;

    public string Marked(string name)
    {
        string?[] remarks = [Waits ? "waits" : null, Remark];
        return remarks.Any(remark => remark is not null) ? $"{name} ({string.Join("; ", remarks.OfType<string>())})" : name;
    }

    private void MarkPlant(Structure[] rules)
    {
        var demand = rules.OfType<Demand>().FirstOrDefault();
        foreach (var part in Everything())
        {
            part.IsInPlant = demand is not null;
            if (part.Part is not Unit unit)
                continue;

            var capacity = demand?.Capacities.FirstOrDefault(each => each.Component == unit.Component.Name).Capacity;
            var crew = rules.OfType<Crew>().FirstOrDefault(each => each.Parts.Contains(unit));
            string?[] remarks = [part.Remark, capacity is null ? null : PlantText.Amount(capacity.Most, demand!), crew?.Name];
            part.Remark = remarks.Any(remark => remark is not null) ? string.Join("; ", remarks.OfType<string>()) : null;
        }
    }

    private static string Short(NamedParameter chance) =>
        (Cuts.OuterSupport(chance.Value).Width > 0 ? "≈ " : "") + NumberText.Rounded(Cuts.Nominal(chance.Value), 3);

    private static Outline Of(Structure structure, int budget, HashSet<Structure> opened)
    {
        var (root, boxes) = (new Outline(structure, 0), 1);
        var waiting = new Queue<Outline>([root]);
        while (waiting.TryDequeue(out var next))
        {
            var (count, room) = (next.Part.Parts.Length, budget - boxes + 1);

            // A list may be shown in part, but half a network would be another network.
            var shown =
                count <= room ? count
                : next.Part is Network || room < 5 ? 0
                : Math.Clamp(room / 3, 3, 6);
            next.IsDrawnElsewhere = next.Name is not null && opened.Contains(next.Part);
            if (shown == 0 || next.IsDrawnElsewhere || next.Depth == MostDepth)
                continue;
            opened.Add(next.Part);
            next.Parts =
            [
                .. next.Part.Parts.Take(shown)
                    .Select((part, place) => new Outline(part, next.Depth + 1)
                    {
                        Waits = place >= (next.Part as StandbyGate)?.K,
                        Acting = (next.Part as NoisyOr)?.Chances[place],
                    }),
            ];
            boxes += shown - (next.Omitted > 0 ? 0 : 1);
            foreach (var part in next.Parts)
                waiting.Enqueue(part);
        }

        return root;
    }

    /// <summary>This part and all that are drawn within it.</summary>
    public IEnumerable<Outline> Everything() => Parts.Concat(Rules).SelectMany(part => part.Everything()).Prepend(this);

    /// <summary>What a closed part holds, such as <c>12 units</c>.</summary>
    public string Contents(string noun) =>
        IsDrawnElsewhere ? "as drawn"
        : Folds.Units(Part).Length is var count && count == 1 ? $"1 {noun}"
        : $"{count} {noun}s";
}
