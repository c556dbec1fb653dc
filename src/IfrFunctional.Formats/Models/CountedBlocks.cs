using System.Globalization;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.Designs;

namespace IfrFunctional.Formats.Models;

/// <summary>A named block or gate with a <c>count</c>, which copies it with all its units.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Inner">What it is without its count.</param>
/// <param name="Count">How many copies there are; the most, where that is open.</param>
/// <param name="LeastCount">The fewest, where the count is open.</param>
/// <param name="Place">Where the count stands.</param>
internal sealed record CountedBlock(string Name, Node Inner, int Count, int? LeastCount, Place Place);

/// <summary>The counted blocks of a model, and their copies.</summary>
internal sealed class CountedBlocks
{
    public const string OneCopyKind = "copy";

    private const string Key = "count";

    private readonly Dictionary<string, CountedBlock> blocks = [];
    private readonly List<(CountedBlock Block, Block One, IReadOnlyList<Block> Copies)> copied = [];
    private readonly ComponentSet components;

    public CountedBlocks(IEnumerable<(Word Name, Node Value)> definitions, ComponentSet components, Settings settings)
    {
        this.components = components;
        foreach (var (name, value) in definitions)
        {
            if (value is not MapNode map || map.Entries.FirstOrDefault(IsCount).Value is not { } written)
                continue;

            var given = settings.Parameter($"{name.Text}.{Key}", written);
            AreAsWritten &= ReferenceEquals(given, written);
            var (purchase, most) = Purchase.Read(new(name, null, []) { Extras = [(Key, given)] }, components.Reading, isForDesign: false);
            var inner = new MapNode(map.Place, [.. map.Entries.Where(entry => !IsCount(entry))]);
            blocks[name.Text] = new(name.Text, inner, components.Count(most) ?? 1, purchase.LeastCount, given.Place);
        }
    }

    /// <summary>False where a setting has replaced a count.</summary>
    public bool AreAsWritten { get; } = true;

    public CountedBlock? this[string name] => blocks.GetValueOrDefault(name);

    /// <summary>Copies of a block, in which each component with a β has one common cause for all its units.</summary>
    public static IReadOnlyList<Block> CopiesOf(Block one, int count, IEnumerable<ReadComponent> components)
    {
        var names = Folds.Units(one.Structure).Select(unit => unit.Component.Name).ToHashSet();
        var causes = components.Where(each => each.Cause is not null && names.Contains(each.Entry.Name.Text)).ToArray();
        var withDetected = causes.Where(each => each.Cause!.DetectedBeta is not null);
        return one.CopiesWithCommonCauses(
            count,
            causes.ToDictionary(each => each.Entry.Name.Text, each => each.Cause!.Beta),
            withDetected.ToDictionary(each => each.Entry.Name.Text, each => each.Cause!.DetectedBeta!));
    }

    /// <summary>What a counted name stands for; null after an error.</summary>
    public IReadOnlyList<Block>? Copy(CountedBlock block, Block one)
    {
        components.Spend((block.Count - 1L) * Folds.Parts(one.Structure).Count, block.Place);
        var copies = components.Reading.Findings.Try(block.Place, () => CopiesOf(one, block.Count, components.All));
        if (copies is { Count: > 1 })
            copied.Add((block, one, copies));
        return copies;
    }

    /// <summary>For a name such as <c>channel#2</c>, the recipe that picks that copy; null for any other.</summary>
    public Recipe? OneCopy(Word name)
    {
        var at = name.Text.LastIndexOf('#');
        var isNumbered = int.TryParse(name.Text[(at + 1)..], NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        if (at <= 0 || !isNumbered || this[name.Text[..at]] is not { } block)
            return null;

        Block Pick(IReadOnlyList<Block> copies) =>
            number >= 1 && number <= copies.Count
                ? copies[number - 1]
                : throw Refusal.Bad($"there is no copy {name}; give a number from 1 to its count, {copies.Count}.");
        return new([new Word(name.Place, block.Name)], IsList: true, Pick) { Kind = OneCopyKind };
    }

    /// <summary>A name is one physical unit, so a component cannot be both copied with a block and used beside it.</summary>
    public void RefuseSharing(IEnumerable<Block> systems)
    {
        // What is analysed together is one whole, and each block that is copied is one more.
        var together = new AtLeast(1, [.. systems.Select(system => system.Structure)]);
        Structure[] wholes = [together, .. copied.Select(each => each.One.Structure)];
        foreach (var (block, one, copies) in copied)
        {
            var inCopies = copies.Select(copy => copy.Structure).ToHashSet<Structure>(ReferenceEqualityComparer.Instance);
            var holders = wholes.Where(whole => Folds.Parts(whole).Any(inCopies.Contains));
            var beside = Core.Walk.PostOrder(holders, part => inCopies.Contains(part) ? [] : part.Parts).OfType<Unit>();
            var within = Folds.Units(one.Structure).Select(unit => unit.Component).Where(component => !CommonCause.IsCause(component));
            var outside = beside.Select(unit => unit.Component.Name);
            if (within.Select(component => component.Name).Intersect(outside).FirstOrDefault() is { } shared)
            {
                components.Reading.Findings.Error(
                    block.Place,
                    $"'{shared}' is copied with '{block.Name}', and is used outside it too; if the copies share it, put it in series with them, and else give the other unit its own name.");
            }
        }
    }

    private static bool IsCount((Word Key, Node Value) entry) => Spelling.Same(entry.Key.Text, Key);
}
