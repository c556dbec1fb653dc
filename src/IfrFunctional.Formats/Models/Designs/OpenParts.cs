using System.Globalization;
using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Models.Designs;

/// <summary>A block or gate that has been read.</summary>
/// <param name="Key">Its name, or else its node.</param>
/// <param name="Recipe">How it was joined.</param>
/// <param name="Exists">False where it cannot be built even with every count at its most.</param>
internal sealed record ReadPart(object Key, Recipe Recipe, bool Exists)
{
    /// <summary>True for the whole of what was asked for, which is in no other part.</summary>
    public bool IsRoot { get; init; }
}

/// <summary>
/// The blocks and gates of a model once more, with their costs and with their counts and choices left open.
/// </summary>
internal sealed class OpenParts
{
    private readonly Dictionary<object, OpenBlock> built = [];
    private readonly Dictionary<string, ReadComponent> components;
    private readonly Func<Block, Block> rewrite;
    private readonly double? timeInService;

    /// <param name="parts">Each after its own parts.</param>
    /// <param name="components">The components.</param>
    /// <param name="rewrite">Applied to the units of each component, as a spread is.</param>
    /// <param name="timeInService">The time over which the costs of tests add up.</param>
    public OpenParts(IEnumerable<ReadPart> parts, IEnumerable<ReadComponent> components, Func<Block, Block> rewrite, double? timeInService)
    {
        this.components = components
            .Where(component => component.One is not null)
            .ToDictionary(component => component.Entry.Name.Text);
        (this.rewrite, this.timeInService) = (rewrite, timeInService);
        foreach (var part in parts)
        {
            built[part.Key] = part.Recipe.Choice is { Made: { } made } choice
                ? Find(part.Recipe.Parts[made]).Named(choice.Name)
                : Join(part, [.. part.Recipe.Parts.Select(Find)]);
        }
    }

    public OpenBlock this[object key] => built[key];

    private OpenBlock Join(ReadPart part, OpenBlock[] inner)
    {
        if (part.Recipe.Choice is { } choice)
            return OpenBlock.Choose(choice.Name, choice.Options.Zip(inner));
        if (part.IsRoot)
            return inner[0];
        if (part.Recipe.Counted is { } counted)
            return Copies(counted, inner[0].Named(counted.Name));
        if (part.Key is string name && part.Recipe.Kind != CountedBlocks.OneCopyKind)
            return inner[0].Named(name);

        // The search for designs can do more with the kinds that it knows.
        return part.Recipe.Kind switch
        {
            "series" or "or" when part.Exists => OpenBlock.Series(inner),
            "parallel" or "and" when part.Exists => OpenBlock.Parallel(inner),
            "at-least" or "fails-with" or "network" or "consecutive" => OpenBlock.Monotone(part.Recipe.Join!, inner),
            "noisy-or" or "conditional" => OpenBlock.Join(causes => rewrite(part.Recipe.Join!(causes)), inner),
            "not" => OpenBlock.Not(inner[0]),
            _ => OpenBlock.Join(part.Recipe.Join!, inner),
        };
    }

    private OpenBlock Find(Node node)
    {
        if (node is not Word { Text: var name })
            return built[node];
        if (built.TryGetValue(name, out var known))
            return known;
        if (components.TryGetValue(name, out var component))
            return built[name] = Stock(component);

        // Any other name is that of one unit, such as pump#2.
        var at = name.LastIndexOf('#');
        var number = int.Parse(name[(at + 1)..], CultureInfo.InvariantCulture);
        return built[name] = OpenBlock.Join(
            units => number <= units.Count ? units[number - 1] : throw Refusal.Bad($"there is no unit '{name}'."),
            Find(new Word(node.Place, name[..at])));
    }

    private OpenBlock Stock(ReadComponent component)
    {
        var name = component.Entry.Name.Text;
        OpenBlock Units(ReadComponent variant) =>
            OpenBlock.Units(
                name,
                count => rewrite(Block.Series(variant.UnitsOf(count)!)).Structure.Parts.Select(unit => new Block(unit)),
                Purchase.CostOf(variant, timeInService),
                variant.Purchase.LeastCount ?? variant.Count,
                variant.Count);

        return component.Interval is { } open
            ? OpenBlock.ChooseUnits($"{name}.interval", open.Variants(component).Select(each => (each.Text, Units(each.Component))))
            : Units(component);
    }

    private OpenBlock Copies(CountedBlock counted, OpenBlock one) =>
        one.Copies(
            counted.Name,
            (block, count) => CountedBlocks.CopiesOf(block, count, components.Values),
            counted.LeastCount ?? counted.Count,
            counted.Count);
}
