using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Designs;

/// <summary>
/// The combinators of <see cref="Blocks"/>, for structures with open counts and choices. In a fault tree an OR gate is
/// a series and an AND gate a parallel block. A design that cannot exist, such as 2-out-of-1, is no error: it is passed
/// over.
/// </summary>
public static class OpenStructures
{
    private const int MostUnits = 1_000_000;
    private const int MostDepth = 1_000;
    private const double MostCost = 1e100;

    /// <summary>A part that is decided, and costs nothing.</summary>
    public static OpenStructure Fixed(Structure structure) =>
        new Stock(new(structure.ToString(), 0, _ => Valid(ImmutableArray.Create(structure))), 1, 1);

    /// <summary>
    /// From so many to so many copies of a unit or a block, at a cost for each. In a list it stands for them all.
    /// </summary>
    public static Validation<Problem, OpenStructure> Units(Structure unit, double cost, int from = 1, int to = 1) =>
        Units(
            unit.ToString(),
            count => count == 1 ? Valid(ImmutableArray.Create(unit)) : Blocks.Copies(unit, count),
            cost,
            from,
            to);

    /// <summary>
    /// The same, where a function gives the units for each count, as for units with a common cause of failure.
    /// </summary>
    public static Validation<Problem, OpenStructure> Units(
        string name,
        Func<int, Validation<Problem, ImmutableArray<Structure>>> units,
        double cost,
        int from,
        int to) =>
        Unless<OpenStructure>(
            [
                cost is >= 0 and <= MostCost
                    ? NoProblem
                    : Bad($"the cost of '{name}' is {cost}; give a number from 0 to {MostCost}."),
                from >= 1 ? NoProblem : Bad($"the count of '{name}' starts at {from}; give 1 or more."),
                to >= from
                    ? NoProblem
                    : Bad($"the count of '{name}' runs from {from} back to {to}; give the smaller number first."),
                to <= MostUnits
                    ? NoProblem
                    : Limit($"the count of '{name}' reaches {to}, and the limit is {MostUnits}; use fewer."),
            ],
            () => new Stock(new(name, cost, units), from, to));

    /// <summary>One of some options, each under the name by which a design reports it.</summary>
    public static Validation<Problem, OpenStructure> Choose(
        string name,
        IEnumerable<(string Name, OpenStructure Part)> options)
    {
        var all = options.ToArray();
        ImmutableArray<string> names = [.. all.Select(option => option.Name)];
        ImmutableArray<OpenStructure> parts = [.. all.Select(option => option.Part)];
        return Unless<OpenStructure>(
            [
                string.IsNullOrWhiteSpace(name) ? Bad($"the name of a choice is blank; give it one.") : NoProblem,
                parts.IsEmpty ? Bad($"the choice '{name}' has no options; give it at least one.") : NoProblem,
                .. names
                    .CountBy(option => option)
                    .Where(option => option.Value > 1)
                    .Select(option => Bad($"the choice '{name}' has the option '{option.Key}' twice; list it once.")),
                .. parts.Select(NotSingle),
                .. parts.Select(TooDeep),
            ],
            () => new Choice(new(name, 0, names.Length - 1, names), parts));
    }

    /// <summary>Works when all its parts do.</summary>
    public static Validation<Problem, OpenStructure> Series(IEnumerable<OpenStructure> parts) =>
        Listed(Joint.Series, [.. parts]);

    /// <summary>Works when any of its parts does.</summary>
    public static Validation<Problem, OpenStructure> Parallel(IEnumerable<OpenStructure> parts) =>
        Listed(Joint.Parallel, [.. parts]);

    /// <summary>Works when at least k parts do.</summary>
    public static Validation<Problem, OpenStructure> AtLeast(int k, IEnumerable<OpenStructure> parts) =>
        Listed(new(JointKind.Monotone, built => Blocks.AtLeast(k, built)), [.. parts]);

    /// <summary>Fails when at least k parts have.</summary>
    public static Validation<Problem, OpenStructure> FailsWith(int k, IEnumerable<OpenStructure> parts) =>
        Listed(new(JointKind.Monotone, built => Blocks.FailsWith(k, built)), [.. parts]);

    /// <summary>
    /// A block that a function builds of any parts with <see cref="Blocks"/>, and that a working part never harms, such
    /// as a network.
    /// </summary>
    public static Validation<Problem, OpenStructure> Monotone(
        IEnumerable<OpenStructure> parts,
        Func<ImmutableArray<Structure>, Validation<Problem, Structure>> join) =>
        Assembled(new(JointKind.Monotone, join), [.. parts], []);

    /// <summary>Works when its part has failed.</summary>
    public static Validation<Problem, OpenStructure> Not(OpenStructure part) =>
        OneEach(new(JointKind.Not, built => Valid(Gates.Not(built[0]))), [part]);

    /// <summary>A part under a name.</summary>
    public static Validation<Problem, OpenStructure> Named(string name, OpenStructure part) =>
        OneEach(Joint.Naming(name), [part]);

    /// <summary>
    /// Any other block or gate, such as a standby group. Where the function refuses, the design is passed over.
    /// </summary>
    public static Validation<Problem, OpenStructure> Join(
        IEnumerable<OpenStructure> parts,
        Func<ImmutableArray<Structure>, Validation<Problem, Structure>> join) =>
        Assembled(new(JointKind.Unknown, join), [.. parts], []);

    internal static Option<Problem> NotSingle(OpenStructure part) =>
        part is Stock { Most: > 1 } stock
            ? Bad(
                $"'{stock.Supply.Name}' stands for up to {stock.Most} units, so it needs a list; put it in a parallel block, a series or a vote.")
            : NoProblem;

    private static Option<Problem> TooDeep(OpenStructure part) =>
        part.Depth < MostDepth
            ? NoProblem
            : Limit(
                $"an open count or choice lies deeper than the limit of {MostDepth} blocks; design a part of the system.");

    private static Validation<Problem, OpenStructure> Listed(Joint joint, ImmutableArray<OpenStructure> parts)
    {
        // What stands twice in the example of a choice need not in another design.
        var certain = parts
            .Where(part => part is not Choice)
            .SelectMany(part => part.Built.IfFail([]))
            .ToImmutableArray();
        return Assembled(joint, parts, certain.IsEmpty && !parts.IsEmpty ? [] : Blocks.ListProblems(certain));
    }

    private static Validation<Problem, OpenStructure> OneEach(Joint joint, ImmutableArray<OpenStructure> parts) =>
        Assembled(joint, parts, parts.Select(NotSingle));

    private static Validation<Problem, OpenStructure> Assembled(
        Joint joint,
        ImmutableArray<OpenStructure> parts,
        IEnumerable<Option<Problem>> problems) =>
        Unless<OpenStructure>([.. problems, .. parts.Select(TooDeep)], () => new Assembly(joint, parts));
}
