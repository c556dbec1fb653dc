using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Models.Formulas;
using IfrFunctional.Formats.Models.Numbers;
using IfrFunctional.Formats.Models.Units;

namespace IfrFunctional.Formats.Models;

/// <summary>
/// What the readers of one model share: its errors, its unit of time, and the inputs that have been read.
/// </summary>
internal sealed class Reading(Findings findings, Clock clock)
{
    private readonly List<Input> inputs = [];
    private readonly List<string> notes = [];
    private readonly Dictionary<string, int> namesakes = [];

    // Whose number is being read. That of a parameter is read in the middle of the first one that uses it.
    private readonly Stack<string> owners = [];

    public Findings Findings => findings;

    public Clock Clock => clock;

    public ParameterSet Parameters => field ??= new(this);

    public Formula Formula => field ??= new(Parameters, clock);

    public IReadOnlyList<Input> Inputs => inputs;

    /// <summary>How each fit took its lives.</summary>
    public IEnumerable<string> Notes => notes.Distinct();

    /// <summary>
    /// Reads a number in any form and unit, and keeps how it was given. Null for a node that is null or wrong.
    /// </summary>
    /// <param name="node">What was written.</param>
    /// <param name="quantity">What the number is.</param>
    /// <param name="owner">The component, block or tree that it belongs to.</param>
    public FuzzyNumber? Number(Node? node, Quantity quantity, string owner) => Term(node, quantity, owner)?.Value;

    /// <summary>The same as <see cref="Number"/>, with what the number's units say.</summary>
    public Term? Term(Node? node, Quantity quantity, string owner)
    {
        var reader = new NumberReader(this, quantity);
        owners.Push(owner);
        var number = node is null ? null : reader.Read(node);
        owners.Pop();
        if (node is null || number is null)
            return null;
        inputs.Add(new(owner, quantity, node, number) { Opinions = reader.Consensus });
        return (reader.Last ?? new(number)) with { Value = number };
    }

    /// <summary>Reads field data that stand in the place of a quantity. Null after an error.</summary>
    public LifeData? Lives(MapNode node, Quantity quantity) => new NumberReader(this, quantity).Lives(node);

    /// <summary>Notes the lives behind a fit, which is by default that of the number being read.</summary>
    public void NoteFit(LifeData data, string? owner = null) => notes.Add(data.Note(owner ?? owners.Peek()));

    /// <summary>A name for a part that its author gave none. From its second use on it is numbered.</summary>
    public string FreshName(string wanted) =>
        (namesakes[wanted] = namesakes.GetValueOrDefault(wanted) + 1) is > 1 and var number ? Refusal.Text($"{wanted} {number}") : wanted;

    /// <summary>Notes something that every result of the model must be read with.</summary>
    public void Note(string text) => notes.Add(text);

    /// <summary>Keeps an input that was not read as one number.</summary>
    public void Keep(Input input) => inputs.Add(input);

    /// <summary>
    /// A formula of crisp parameters as its value, for a place such as a count. Any other node stays as it is.
    /// </summary>
    public Node? Resolved(Node? node, string what)
    {
        if (node is not Word word || !Parameters.AreIn(word.Text))
            return node;
        return Real(node, Quantity.Pure(what)) is { } value ? new Word(node.Place, NumberText.Exact(value)) : null;
    }

    /// <summary>Reads one crisp value in any unit. Null for a node that is null or wrong.</summary>
    public double? Real(Node? node, Quantity quantity) => new NumberReader(this, quantity).Real(node);
}
