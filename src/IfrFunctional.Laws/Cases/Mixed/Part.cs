using IfrFunctional.Laws.Oracles;

namespace IfrFunctional.Laws.Cases.Mixed;

/// <summary>A listed chain, and in which of its states a place has failed through it.</summary>
internal sealed record Serving(ListedChain Chain, Func<int, string, bool> Fails);

/// <summary>What fills some places of a mixed system: copies of a component or of a standby group, or tied units.</summary>
internal abstract record Part(string Name, int Count)
{
    public abstract IEnumerable<Quantity> Quantities { get; }

    public string[] Places =>
        [.. Enumerable.Range(1, Count).Select(copy => FormattableString.Invariant($"{Name}{copy}"))];

    public static Gen<Part> Any(string name, Quantities draw) =>
        Gen.Frequency(
            (4, Copies.Of(name, Kind.All, draw).Select(Part (copies) => copies)),
            (2, Copies.WithCause(name, Kind.WithCauses, draw).Select(Part (copies) => copies)),
            (2, Group.Of(name, draw).Select(Part (group) => group)),
            (1, Chancy.Of(name, draw)),
            (1, Tied.Of(name, draw, Tie.PriorityAnd, Tie.PriorityOr)));

    /// <summary>Also a part whose places depend on each other, and so may not stand under a NOT.</summary>
    public static Gen<Part> AnyOrTied(string name, Quantities draw) =>
        Gen.Frequency((5, Any(name, draw)), (1, Tied.Of(name, draw, Tie.Dependency, Tie.SharedSpare, Tie.SharedSpare)));

    /// <summary>The library's block for each place.</summary>
    public abstract IReadOnlyList<Block> Blocks(Func<Quantity, FuzzyNumber> number);

    /// <summary>The listed chain that each place has for itself.</summary>
    public abstract ListedChain Own(Func<Quantity, double> value);

    /// <summary>The one that fails all its places together, if there is one.</summary>
    public abstract ListedChain? Cause(Func<Quantity, double> value);

    public abstract string Text(Func<Quantity, FuzzyNumber> number);

    /// <summary>All chains on which some of its places depend.</summary>
    public virtual IEnumerable<Serving> Chains(string[] places, Func<Quantity, double> value)
    {
        static Serving For(ListedChain chain, string[] served) => new(chain, (state, place) => !chain.Works[state] && served.Contains(place));

        var own = Places.Intersect(places).Select(place => For(Own(value), [place]));
        return Cause(value) is { } cause ? own.Append(For(cause, Places)) : own;
    }
}

/// <summary>Like units, of whose failures the share β may have a common cause.</summary>
internal sealed record Copies(string Name, int Count, Kind Kind, Quantity[] Inputs, Quantity? Beta) : Part(Name, Count)
{
    public override IEnumerable<Quantity> Quantities => Beta is null ? Inputs : [.. Inputs, Beta];

    public static Gen<Copies> Of(string name, Kind[] kinds, Quantities draw) =>
        from kind in Gen.Elements(kinds)
        from inputs in Gen.CollectToArray(kind.Inputs(draw), input => input)
        from count in Gen.Elements(1, 1, 2, 2, 3)
        select new Copies(name, count, kind, inputs, Beta: null);

    public static Gen<Copies> WithCause(string name, Kind[] kinds, Quantities draw) =>
        from copies in Of(name, kinds, draw)
        from beta in draw.Share
        select copies with { Count = Math.Max(2, copies.Count), Beta = beta };

    public override IReadOnlyList<Block> Blocks(Func<Quantity, FuzzyNumber> number)
    {
        var unit = Block.Component(Name, Kind.Behaviour([.. Inputs.Select(number)]));
        if (Beta is not null)
            return unit.CopiesWithCommonCause(Count, number(Beta));
        return Count == 1 ? [unit] : unit.Copies(Count);
    }

    public override ListedChain Own(Func<Quantity, double> value) => Kind.Chain(OwnValues(value));

    public override ListedChain? Cause(Func<Quantity, double> value) =>
        Beta is null ? null : Kind.Chain(ValuesWith(share: value(Beta), value));

    public double[] OwnValues(Func<Quantity, double> value) =>
        ValuesWith(share: Beta is null ? 1 : 1 - value(Beta), value);

    public override string Text(Func<Quantity, FuzzyNumber> number)
    {
        var cause = Beta is null ? "" : $", with β = {number(Beta)}";
        return FormattableString.Invariant(
            $"{Count} × {Kind.Name} {Shown.Case(Inputs.Select(number).ToArray())}{cause}");
    }

    private double[] ValuesWith(double share, Func<Quantity, double> value) =>
        [share * value(Inputs[0]), .. Inputs[1..].Select(value)];
}

/// <summary>A standby group, whose members may be of unlike kinds, or have one common cause.</summary>
internal sealed record Group(
    string Name, int Count, Copies[] Members, int K, Quantity Dormancy, Quantity Switch, int Crews)
    : Part(Name, Count)
{
    private const int MostMembers = 4;

    private static readonly Kind[] Kinds = [Kind.Exponential, Kind.Repairable, Kind.Repairable];

    public override IEnumerable<Quantity> Quantities =>
        [Dormancy, Switch, .. Members.SelectMany(like => like.Quantities)];

    public static Gen<Group> Of(string name, Quantities draw) =>
        from members in Gen.Frequency((4, Unlike(name, draw)), (1, Copies.WithCause(name, Kinds, draw).ArrayOf(1)))
        let size = members.Sum(like => like.Count)
        from k in Gen.Choose(1, size)
        from dormancy in Gen.OneOf(draw.Share, Gen.Elements(0, 1).Select(end => Quantity.Exactly(end)))
        from switchChance in Gen.OneOf(draw.Share, Gen.Constant(Quantity.Exactly(1)))
        from crews in Gen.Elements(1, 1, 2, size)
        from count in Gen.Elements(1, 1, 1, members[0].Beta is null ? 2 : 1)
        select new Group(name, count, members, k, dormancy, switchChance, crews);

    public override IReadOnlyList<Block> Blocks(Func<Quantity, FuzzyNumber> number)
    {
        var members = Members.SelectMany(like => like.Blocks(number));
        var group = Block.Standby(K, members, number(Dormancy), number(Switch), Crews);
        return Count == 1 ? [group] : group.Copies(Count);
    }

    public override ListedChain Own(Func<Quantity, double> value)
    {
        var members =
            from like in Members
            let values = like.OwnValues(value)
            from copy in like.Places
            select (Rate: values[0], RepairTime: like.Kind == Kind.Repairable ? values[1] : double.PositiveInfinity);
        return ListedChain.Standby(K, [.. members], value(Dormancy), value(Switch), Crews);
    }

    public override ListedChain? Cause(Func<Quantity, double> value) => Members[0].Cause(value);

    public override string Text(Func<Quantity, FuzzyNumber> number)
    {
        var members = string.Concat(Members.Select(like => $"\n      {like.Text(number)}"));
        return FormattableString.Invariant(
            $"{Count} × standby, k {K}, dormancy {number(Dormancy)}, switch {number(Switch)}, crews {Crews}, of{members}");
    }

    private static Gen<Copies[]> Unlike(string name, Quantities draw) =>
        Gen.Choose(1, 3)
            .SelectMany(sets => Gen.CollectToArray("abc"[..sets], letter => Copies.Of($"{name}{letter}", Kinds, draw)))
            .Where(members => members.Sum(like => like.Count) is >= 2 and <= MostMembers);
}
