using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Lowering;

/// <summary>
/// All that follows a failure at once: groups call spares, and dependent units fail one after another. Where the order
/// of these changes what comes of them, each order gets a chance that is only known to lie from 0 to 1.
/// </summary>
internal sealed class Instants
{
    private readonly Wiring wiring;
    private readonly Propagation propagation;
    private readonly ModuleInputs inputs;
    private readonly HashSet<int> ordered;
    private readonly Dictionary<int, Share> switches;
    private readonly Dictionary<int[], Moment> moments = new(SequenceComparer<int>.Instance);

    public Instants(Wiring wiring, Propagation propagation, ModuleInputs inputs, Effect[] directions)
    {
        (this.wiring, this.propagation, this.inputs) = (wiring, propagation, inputs);
        ordered = Directions.Ordered(wiring);
        switches = wiring
            .All.Where(node => wiring.Nodes[node] is StandbyGate)
            .ToDictionary(group => group, group =>
                inputs.Add(
                    ((StandbyGate)wiring.Nodes[group]).NamedSwitch,
                    wiring.SparesOf(group).Select(spare => directions[spare]).Aggregate(Effect.None, Effects.Plus)));
    }

    /// <summary>The states so far, by their numbers.</summary>
    public List<int[]> States { get; } = [];

    /// <summary>The names of the parts whose order at one instant matters.</summary>
    public SortedSet<string> Tied { get; } = new(StringComparer.Ordinal);

    /// <summary>True once the states take more room than <paramref name="mostNumbers"/> whole numbers.</summary>
    public bool IsLargerThan(long mostNumbers) => States.Count > 0 && (long)States.Count * States[0].Length > mostNumbers;

    /// <summary>The numbers of the states in which a module comes to rest, with their chances; none if a restriction forbids it.</summary>
    /// <param name="state">A state in which something is failing or due. It is used up.</param>
    /// <param name="mostNumbers">The room at which to give up.</param>
    public (int State, Term Chance)[] After(int[] state, long mostNumbers)
    {
        if (Advanced(state) is not { } first)
            return [];

        ImmutableArray<Moment> Following(Moment moment) =>
            moment.Outcomes is not null || IsLargerThan(mostNumbers)
                ? []
                : [.. (moment.Options = OptionsOf(moment)).SelectMany(option => option.Branches).Select(branch => branch.Next)];

        foreach (var moment in first.Outcomes is null ? Walk.PostOrder([first], Following) : [])
            moment.Outcomes ??= moment.Options.Length == 0 ? [(moment.Number, Term.One)] : InAnyOrder(moment.Options);
        return first.Outcomes!;
    }

    private static int[] With(int[] state, int node, int status)
    {
        int[] changed = [.. state];
        changed[node] = status;
        return changed;
    }

    private static (int State, Term Chance)[] OutcomesOf(Option option)
    {
        (int State, Term Chance)[] all =
        [
            .. option.Branches.SelectMany(branch => branch.Next.Outcomes!.Select(end => (end.State, branch.Chance * end.Chance))),
        ];
        var isOneState = option.IsWhole && Array.TrueForAll(option.Branches, branch => branch.Next.Outcomes!.Length == 1)
            && all.DistinctBy(end => end.State).Count() == 1 && all.Length > 1
            && Array.TrueForAll(option.Branches, branch => branch.Next.Outcomes![0].Chance == Term.One);
        return isOneState ? [(all[0].State, Term.One)] : [.. all.OrderBy(end => end.State)];
    }

    /// <summary>The state once its gates have followed; null if a restriction forbids it.</summary>
    private Moment? Advanced(int[] state)
    {
        var callers = propagation.Evaluate(state);
        if (propagation.BreaksRestriction(state))
            return null;

        if (callers.Count == 0)
            propagation.Settle(state);
        if (moments.TryGetValue(state, out var known))
            return known;

        States.Add(state);
        return moments[state] = new(States.Count - 1, callers);
    }

    /// <summary>What may happen next. Whatever no order depends on goes first, and needs no alternatives.</summary>
    private Option[] OptionsOf(Moment moment)
    {
        var state = States[moment.Number];
        if (moment.Callers.Count > 0)
        {
            var alone = moment.Callers.Where(group => !wiring.HasRivals(group)).Take(1).ToList();
            return [.. (alone.Count > 0 ? alone : moment.Callers).Select(group => Call(state, group))];
        }

        if (!state.AsSpan(0, wiring.Nodes.Count).Contains(Status.Due))
            return [];

        var due = wiring.All.Where(unit => state[unit] == Status.Due).ToLookup(ordered.Contains);
        var indifferent = due[false].Select(unit => Fail(state, unit)).FirstOrDefault(option => option.IsWhole);
        return indifferent is null ? [.. due[true].Select(unit => Fail(state, unit)).Where(option => option.IsWhole)] : [indifferent];
    }

    private Option Fail(int[] state, int unit) => OptionOf(unit, [(With(state, unit, Status.Failing), Term.One)]);

    /// <summary>The next spare starts and is the group's, or it does not and has failed.</summary>
    private Option Call(int[] state, int group)
    {
        var spare = propagation.NextSpare(state, group)!.Value;
        int[] started = [.. state];
        propagation.Take(started, spare, group);
        return OptionOf(group, [(started, switches[group].Yes), (With(state, spare, Status.Failing), switches[group].No)]);
    }

    private Option OptionOf(int actor, (int[] State, Term Chance)[] branches)
    {
        var possible = Array.FindAll(branches, branch => !branch.Chance.IsZero);
        var allowed =
            from branch in possible
            let next = Advanced(branch.State)
            where next is not null
            select (next, branch.Chance);

        (Moment Next, Term Chance)[] taken = [.. allowed];
        return new(actor, taken, IsWhole: taken.Length == possible.Length);
    }

    private (int State, Term Chance)[] InAnyOrder(Option[] options)
    {
        var alike = options.GroupBy(option => ValueList.Of(OutcomesOf(option)), option => NameOf(option.Actor)).ToArray();
        if (alike is [var only])
            return [.. only.Key];

        Tied.UnionWith(alike.SelectMany(names => names));
        List<(int, Term)> outcomes = [];
        var noneYet = Term.One;
        foreach (var (place, first) in alike.Index())
        {
            var later = string.Join(", ", alike[(place + 1)..].SelectMany(names => names));
            var share = later.Length == 0 ? Share.All : inputs.AddOrder($"{string.Join(" or ", first)} before {later}");
            outcomes.AddRange(first.Key.Select(end => (end.State, noneYet * share.Yes * end.Chance)));
            noneYet *= share.No;
        }

        return [.. outcomes];
    }

    private string NameOf(int node) =>
        wiring.Nodes[node] is DynamicPart { Tag: var tag } ? tag.Name ?? tag.Label + tag.Copy : wiring.Nodes[node].ToString();

    /// <summary>One node acts, and chance decides among the branches. It is whole if no restriction forbids any.</summary>
    private sealed record Option(int Actor, (Moment Next, Term Chance)[] Branches, bool IsWhole);

    private sealed class Moment(int number, List<int> callers)
    {
        public int Number => number;

        public List<int> Callers => callers;

        public Option[] Options { get; set; } = [];

        public (int State, Term Chance)[]? Outcomes { get; set; }
    }
}
