using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Designs;

/// <summary>
/// A structure with costs, in which counts and choices are still open. Deciding them all gives one design.
/// Build it with <see cref="OpenStructures"/>.
/// </summary>
public abstract record OpenStructure
{
    private protected OpenStructure(ImmutableArray<OpenStructure> parts, bool isOpen)
    {
        (Parts, IsOpen) = (parts, isOpen);
        Depth = isOpen ? 1 + parts.Select(part => part.Depth).DefaultIfEmpty().Max() : 0;
    }

    /// <summary>True while something in it is not decided.</summary>
    public bool IsOpen { get; }

    internal ImmutableArray<OpenStructure> Parts { get; }

    /// <summary>How deep the open parts nest.</summary>
    internal int Depth { get; }

    /// <summary>
    /// What it adds to a list, or why it cannot exist. While it is open this is one example:
    /// every count at its most, and of each choice the first option that can exist.
    /// </summary>
    internal abstract Validation<Problem, ImmutableArray<Structure>> Built { get; }

    /// <summary>The decision that is taken at this very part, if one is.</summary>
    internal virtual Decision? Decision => null;

    /// <summary>What it brings that its parts do not, and so may share with others.</summary>
    internal virtual ImmutableArray<Structure> Own => [];

    /// <summary>The decision at this part, or else whether there is any in it.</summary>
    public sealed override string ToString() => Decision?.Name ?? (IsOpen ? "an open structure" : "one design");
}

/// <summary>
/// Like units at a price for each. Where there is a <see cref="Decision"/>, it is their number, or else which of the
/// <see cref="Variants"/> they are.
/// </summary>
internal sealed record Stock : OpenStructure
{
    public Stock(Supply supply, int least, int most)
        : base([], isOpen: least < most)
    {
        (Supply, Least, Most) = (supply, least, most);
        Built = supply.Units(most);
        Decision = IsOpen ? new(supply.Name, least, most, []) : null;
        Designs = most - least + 1;
    }

    /// <summary>One stock for each value of a decision. Until that is taken, it costs what the cheapest does.</summary>
    public Stock(Decision decision, ImmutableArray<Stock> variants)
        : base([], isOpen: true)
    {
        var cheapest = variants.MinBy(variant => variant.Least * variant.Supply.UnitCost)!;
        (Supply, Least, Most) = (cheapest.Supply, cheapest.Least, variants.Max(variant => variant.Most));
        (Decision, Variants) = (decision, variants);
        Built = (variants.FirstOrDefault(variant => variant.Built.IsSuccess) ?? variants[0]).Built;
        Designs = variants.Sum(variant => variant.Designs);
    }

    public ImmutableArray<Stock> Variants { get; } = [];

    /// <summary>In how many ways it can be decided.</summary>
    public double Designs { get; }

    public Supply Supply { get; }

    public int Least { get; }

    public int Most { get; }

    internal override Validation<Problem, ImmutableArray<Structure>> Built { get; }

    internal override Decision? Decision { get; }

    internal override ImmutableArray<Structure> Own =>
        Variants.IsEmpty ? Built.IfFail([]) : [.. Variants.SelectMany(variant => variant.Own)];
}

/// <summary>One of its parts.</summary>
internal sealed record Choice : OpenStructure
{
    public Choice(Decision decision, ImmutableArray<OpenStructure> options)
        : base(options, isOpen: true)
    {
        Decision = decision;
        Built = (options.FirstOrDefault(option => option.Built.IsSuccess) ?? options[0]).Built;
    }

    internal override Validation<Problem, ImmutableArray<Structure>> Built { get; }

    internal override Decision Decision { get; }
}

/// <summary>A block or a gate over its parts.</summary>
internal sealed record Assembly : OpenStructure
{
    public Assembly(Joint joint, ImmutableArray<OpenStructure> parts)
        : base(parts, parts.Any(part => part.IsOpen))
    {
        Joint = joint;
        Built = All(parts.Select(part => part.Built))
            .Bind(lists => joint.Join([.. lists.SelectMany(list => list)]))
            .Map(ImmutableArray.Create);
    }

    public Joint Joint { get; }

    internal override Validation<Problem, ImmutableArray<Structure>> Built { get; }

    // A function of the user's may add units or parameters, as a standby group adds its switch.
    internal override ImmutableArray<Structure> Own =>
        Joint.Kind is JointKind.Unknown or JointKind.Monotone ? AddedUnits() : [];

    private ImmutableArray<Structure> AddedUnits()
    {
        var given = Parts
            .SelectMany(part => part.Built.IfFail([]))
            .ToHashSet<Structure>(ReferenceEqualityComparer.Instance);
        var added = Walk.PostOrder(Built.IfFail([]), structure => given.Contains(structure) ? [] : structure.Parts);
        return [.. added.Where(structure => structure is Structures.Unit or DynamicPart && !given.Contains(structure))];
    }
}
