using IfrFunctional.Formats.Mef.Files;
using IfrFunctional.Formats.Mef.Quantities;

namespace IfrFunctional.Formats.Mef.EventTrees;

/// <summary>
/// The meaning of formulas and expressions under each flavour. A flavour that is met again costs nothing.
/// </summary>
internal sealed class Flavours(Symbols symbols, BasicEvents events, ExpressionTable table, Remarks remarks)
{
    // Each flavour builds its own copy of the gates that it reaches.
    private const long MostCopies = 5_000_000;

    private readonly Dictionary<Flavour, TreeBuilder> builders = [];
    private readonly Dictionary<(Definition Before, object Value), Definition> settings = [];
    private long copies;

    public TreeBuilder Builder(Flavour flavour)
    {
        var key = flavour.Initiator is null || symbols.AsksForHistory ? flavour : flavour.WithoutHistory;
        if (!builders.TryGetValue(key, out var builder))
            builders[key] = builder = new(symbols, events, new(symbols, table, key, remarks), remarks);
        return builder;
    }

    /// <summary>Whether any formula, under any flavour, has referred to a definition.</summary>
    public bool IsUsed(Definition definition) => builders.Values.Any(builder => builder.IsUsed(definition));

    /// <summary>The event that a holder, such as collect-formula, contains.</summary>
    public Block? Formula(Element holder, Flavour flavour) =>
        Counted(holder, flavour, builder => builder.EvaluateInside(holder, ""));

    public Block? Part(Definition part, Flavour flavour) =>
        Counted(part.Element, flavour, builder => builder.Evaluate(flavour.InForce(part)));

    /// <summary>The value of a holder's first element, which may ask where the path has been.</summary>
    public Operand? Value(Element holder, Flavour flavour) =>
        new ExpressionBuilder(symbols, table, flavour, remarks).FirstInside(holder);

    /// <summary>The change that a set instruction makes to a flavour; null if it has an error.</summary>
    public Func<Flavour, Flavour>? Setting(Element instruction)
    {
        var kind = instruction.Tag switch
        {
            "set-gate" => Kind.Gate,
            "set-house-event" => Kind.HouseEvent,
            "set-basic-event" => Kind.BasicEvent,
            _ => Kind.Parameter,
        };
        if (
            !Grammar.HasArguments(instruction, 1, 1, remarks) || symbols.Find(instruction, kind, "") is not { } original)
        {
            return null;
        }

        return flavour =>
            flavour with
            {
                Settings = flavour.Settings.SetItem(original, Replacement(flavour.InForce(original), instruction)),
            };
    }

    // Paths that set the same thing get the same definition, and so the same flavour.
    private Definition Replacement(Definition before, Element instruction)
    {
        var key =
            before.Kind == Kind.HouseEvent && instruction.Children[0].Truth is { } truth
                ? (before.Original, truth)
                : (before, (object)instruction);
        if (!settings.TryGetValue(key, out var replacement))
            settings[key] = replacement = new(before.Kind, before.Name, "", instruction) { Replaced = before };
        return replacement;
    }

    private Block? Counted(Element source, Flavour flavour, Func<TreeBuilder, Block?> build)
    {
        var builder = Builder(flavour);
        var before = builder.Count;
        var block = build(builder);
        copies += builder.Count - before;
        return copies <= MostCopies
            ? block
            : throw Refusal.Limit(
                $"the set instructions call for more copies of gates than the limit of {MostCopies:N0}; analyse fewer event trees at once.",
                source.Place);
    }
}
