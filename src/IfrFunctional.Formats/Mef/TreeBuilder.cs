using System.Globalization;
using IfrFunctional.Formats.Mef.Files;
using IfrFunctional.Formats.Mef.Quantities;

namespace IfrFunctional.Formats.Mef;

/// <summary>Formulas into blocks, under one flavour.</summary>
internal sealed class TreeBuilder(Symbols symbols, BasicEvents events, ExpressionBuilder expressions, Remarks remarks)
    : Evaluator<Block>(symbols, expressions.Flavour, remarks)
{
    private readonly IReadOnlyList<Definition> definitions = symbols.Definitions;

    /// <summary>Every gate and event by name. It is whole only if nothing was refused.</summary>
    public Dictionary<string, Block> Build()
    {
        var parts = new Dictionary<string, Block>(definitions.Count);

        // Gates go first, so that it is known which events are used. One that is not needs no probability.
        foreach (
            var definition in definitions
                .Where(definition => definition.Kind == Kind.Gate)
                .Concat(definitions.Where(IsNeededEvent)))
        {
            if (Evaluate(definition) is { } block)
                parts[definition.Name] = block;
        }

        CheckTheRest();
        foreach (var cause in events.Causes)
        {
            if (!parts.TryAdd(cause.Block.ToString(), cause.Block))
            {
                Remarks.Refuse(
                    cause.Source,
                    $"the name '{cause.Block}' is needed for this common-cause group; rename the event that has it.");
            }
        }

        return parts;
    }

    protected override bool IsReference(Element element) =>
        element.Tag is "basic-event" or "gate" or "event" or "house-event";

    protected override bool HasBody(Definition definition) => definition.Kind == Kind.Gate;

    protected override bool Accepts(Element element, Element parent)
    {
        (int Least, int Most)? count = element.Tag switch
        {
            "and" or "or" or "atleast" or "xor" or "nand" or "nor" or "cardinality" or "iff" => (1, Grammar.Many),
            "not" => (1, 1),
            "imply" => (2, 2),
            "constant" => (0, 0),
            _ => null,
        };
        if (count is null)
        {
            Remarks.Refuse(
                element,
                $"{element} is not supported in a formula; use an event, constant, and, or, atleast, cardinality, not, xor, nand, nor, iff or imply.");
        }

        return count is var (least, most) && Grammar.HasArguments(element, least, most, Remarks);
    }

    protected override Block? Define(Definition definition, Block? body) =>
        definition.Kind switch
        {
            Kind.BasicEvent => events.Build(definition, expressions),
            Kind.HouseEvent => HouseEvent(definition.Element)?.Named(definition.Name),
            _ => body?.Named(definition.Name),
        };

    protected override Block? Apply(Element operation, Block[] arguments, Definition? owner) =>
        operation.Tag switch
        {
            "constant" => Constant(operation),
            "not" => FaultTree.Not(arguments[0]),
            "imply" => FaultTree.Or(FaultTree.Not(arguments[0]), arguments[1]),
            _ when WithoutRepeats(operation, arguments) is { } distinct => Connect(operation, distinct),
            _ => null,
        };

    private Block? Connect(Element operation, Block[] arguments) =>
        operation.Tag switch
        {
            "and" => FaultTree.And(arguments),
            "or" => FaultTree.Or(arguments),
            "nand" => FaultTree.Not(FaultTree.And(arguments)),
            "nor" => FaultTree.Not(FaultTree.Or(arguments)),
            "xor" => FaultTree.Xor(arguments),

            // A chain a ⇔ b ⇔ c holds when an even number of its events do not occur.
            "iff" => arguments.Length % 2 == 0 ? FaultTree.Not(FaultTree.Xor(arguments)) : FaultTree.Xor(arguments),
            "atleast" => Bound(operation, "min", 0) is { } k ? AtLeast(k, arguments) : null,
            _ => Bound(operation, "min", 0) is { } least && Bound(operation, "max", least) is { } most
                ? FaultTree.And(AtLeast(least, arguments), FaultTree.Not(AtLeast(most + 1, arguments)))
                : null,
        };

    private static Block AtLeast(int k, Block[] arguments) =>
        k == 0 || k > arguments.Length ? Block.Constant(works: k > 0) : FaultTree.AtLeast(k, arguments);

    private int? Bound(Element operation, string attribute, int least)
    {
        var (text, most) = (operation[attribute], operation.Children.Count);
        if (
            int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var bound)
            && bound >= least
            && bound <= most)
        {
            return bound;
        }

        Remarks.Refuse(
            operation,
            $"{operation} has {(text is null ? "no " + attribute : $"{attribute}=\"{text}\"")} and {most} arguments; give a whole {attribute} from {least} to {most}.");
        return null;
    }

    // A repeat means nothing to and or or. Where arguments are counted, tools disagree on what it means.
    private Block[]? WithoutRepeats(Element operation, Block[] arguments)
    {
        var seen = new HashSet<Block>(arguments.Length, ReferenceEqualityComparer.Instance);
        var isHarmless = operation.Tag is "and" or "or" or "nand" or "nor";
        for (var i = 0; i < arguments.Length; i++)
        {
            if (seen.Add(arguments[i]))
                continue;
            if (isHarmless)
            {
                Remarks.Warn(operation.Children[i], $"'{arguments[i]}' is repeated in {operation}, and counts once.");
            }
            else
            {
                Remarks.Refuse(
                    operation.Children[i],
                    $"'{arguments[i]}' is repeated in {operation}, which counts its arguments; list each once.");
            }
        }

        return seen.Count == arguments.Length ? arguments
            : isHarmless ? [.. arguments.Distinct<Block>(ReferenceEqualityComparer.Instance)]
            : null;
    }

    private Block? HouseEvent(Element element) =>
        element.Children switch
        {
            [] => Block.Constant(works: true),
            [{ Tag: "constant" or "bool", Children: [], Attributes.Count: <= 1 } constant] => Constant(constant),
            _ => Remarks.Refuse<Block>(
                element,
                $"{element} must hold one <constant value=\"true\"/> or <constant value=\"false\"/>, or nothing for false."),
        };

    private Block? Constant(Element element) =>
        element.Truth is { } occurs
            ? Block.Constant(works: !occurs)
            : Remarks.Refuse<Block>(element, $"{element} has the value '{element["value"]}'; write true or false.");

    private bool IsNeededEvent(Definition definition) =>
        definition.Kind == Kind.HouseEvent
        || (
            definition.Kind == Kind.BasicEvent
            && (IsUsed(definition) || definition.Group is not null || definition.Element.Children.Count > 0));

    // Finds the errors in the parameters and groups that no event has needed.
    private void CheckTheRest()
    {
        foreach (var definition in definitions)
        {
            if (definition.Kind == Kind.Parameter)
                expressions.Evaluate(definition);
            else if (definition.Kind == Kind.Group)
                events.CausesOf(definition, expressions);
        }
    }
}
