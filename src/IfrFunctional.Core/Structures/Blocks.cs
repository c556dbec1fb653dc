using IfrFunctional.Core.Lifetimes;
using LanguageExt;

namespace IfrFunctional.Core.Structures;

/// <summary>The combinators of block diagrams. They nest freely, and a name used twice is one unit.</summary>
public static class Blocks
{
    private const int MostCopiedParts = 2_000_000;

    /// <summary>One unit.</summary>
    public static Validation<Problem, Structure> Component(string name, Behaviour behaviour) =>
        Unless<Structure>([Blank(name)], () => new Unit(new(name, (behaviour as TestedUnit)?.OfComponent(name) ?? behaviour), ""));

    /// <summary>A part that always works, or never does.</summary>
    public static Structure Constant(bool works) => new Constant(works);

    /// <summary>Works when all its parts do.</summary>
    public static Validation<Problem, Structure> Series(IEnumerable<Structure> parts) =>
        Voting(parts, count => count, null);

    /// <summary>Works when any of its parts does.</summary>
    public static Validation<Problem, Structure> Parallel(IEnumerable<Structure> parts) => Voting(parts, _ => 1, null);

    /// <summary>k-out-of-n:G, which works when at least k parts do.</summary>
    public static Validation<Problem, Structure> AtLeast(int k, IEnumerable<Structure> parts) =>
        Voting(parts, _ => k, k);

    /// <summary>k-out-of-n:F, which fails when at least k parts have.</summary>
    public static Validation<Problem, Structure> FailsWith(int k, IEnumerable<Structure> parts) =>
        Voting(parts, count => count - k + 1, k);

    /// <summary>A part under a name, for reports and messages.</summary>
    public static Validation<Problem, Structure> Named(string name, Structure part) =>
        Unless<Structure>([Blank(name)], () => new Named(name, part));

    /// <summary>A two-terminal network, which works while working links lead from the source to the sink.</summary>
    public static Validation<Problem, Structure> Network(
        string source,
        string sink,
        IEnumerable<(Link Link, Structure Via)> links)
    {
        var all = links.ToArray();
        ImmutableArray<Link> joins = [.. all.Select(link => link.Link)];
        return Unless<Structure>(
            [
                source == sink
                    ? Bad($"the source and the sink are both '{source}'; name two different nodes.")
                    : NoProblem,
                source == sink || Paths.Reached(source, joins).ContainsKey(sink)
                    ? NoProblem
                    : Bad(
                        $"no path leads from the source '{source}' to the sink '{sink}', even with every link working; check the names of the nodes and the directions of the links."),
                .. joins
                    .Where(link => link.From == link.To)
                    .Select(link => Bad($"a link joins '{link.From}' to itself; name two different nodes.")),
            ],
            () => new Network(source, sink, joins, [.. all.Select(link => link.Via)]));
    }

    /// <summary>
    /// Independent copies of a unit or a whole block, numbered from <paramref name="first"/>.
    /// They share its uncertain parameters.
    /// Copies with the same number are the same units.
    /// </summary>
    public static Validation<Problem, ImmutableArray<Structure>> Copies(Structure original, int count, int first = 1)
    {
        var size = (long)Folds.Parts(original).Count * count;
        return Unless<ImmutableArray<Structure>>(
            [
                count >= 1 ? NoProblem : Bad($"the count is {count}; give 1 or more."),
                size <= MostCopiedParts
                    ? NoProblem
                    : Limit(
                        $"{count} copies of '{original}' have {size} parts, and the limit is {MostCopiedParts}; use fewer copies."),
            ],
            () =>
                [
                    .. Enumerable
                        .Range(0, count)
                        .Select(i => Copy(original, FormattableString.Invariant($"#{(long)first + i}"))),
                ]);
    }

    /// <summary>
    /// The structure with one unit known to work, or known to have failed: a branch of the pivotal decomposition.
    /// </summary>
    public static Validation<Problem, Structure> Given(Structure structure, string unit, bool works) =>
        Unless(
            [
                Folds.Units(structure).Any(known => known.Name == unit)
                    ? NoProblem
                    : Bad(
                        $"'{structure}' has no unit '{unit}'; name one of its units, and a copy with its number, as in pump#2."),
            ],
            () =>
            {
                if (works && Perfection.IsNeededIn(structure))
                    return Perfection.Of(structure, known => known.Name == unit);

                // One object, since a spare of several groups is still one spare.
                var given = new Constant(works);
                return Folds.Map(structure, part => part is Unit known && known.Name == unit ? given : part);
            });

    internal static IEnumerable<Option<Problem>> ListProblems(ImmutableArray<Structure> parts) =>
        [
            parts.IsEmpty ? Bad($"a block or gate has no parts; give it at least one.") : NoProblem,
            .. Siblings.Problems(parts),
        ];

    private static Option<Problem> Blank(string name) =>
        string.IsNullOrWhiteSpace(name)
            ? Bad($"a name is blank; give every component and named block a name.")
            : NoProblem;

    private static Structure Copy(Structure original, string number) => Folds.Map(original, part => part switch
            {
                Unit unit => new Unit(unit.Component, number + unit.Copy),
                Named named => new Named(named.Name + number, named.Parts[0]),
                Constant constant => new Constant(constant.Works),
                DynamicPart gate and not Governed => gate with { Tag = gate.Tag with { Copy = number + gate.Tag.Copy } },
                _ => part,
            });

    private static Validation<Problem, Structure> Voting(IEnumerable<Structure> parts, Func<int, int> needed, int? k)
    {
        ImmutableArray<Structure> all = [.. parts];
        return Unless<Structure>(
            [
                .. ListProblems(all),
                !all.IsEmpty && (k < 1 || k > all.Length)
                    ? Bad($"k is {k}, but the list has {all.Length} parts; give a k from 1 to {all.Length}.")
                    : NoProblem,
            ],
            () => new AtLeast(needed(all.Length), all) { IsVote = k is not null });
    }
}
