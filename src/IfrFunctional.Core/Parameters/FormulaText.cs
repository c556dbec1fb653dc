namespace IfrFunctional.Core.Parameters;

/// <summary>One part of a formula, to be written out: an operation on other parts, or a leaf with its text.</summary>
internal readonly record struct Spelled<TPart>(IOperation? Operation, ImmutableArray<TPart> Operands, string? Text)
{
    /// <summary>A null text means that the part cannot be written.</summary>
    public static Spelled<TPart> Leaf(string? text) => new(null, [], text);

    public static Spelled<TPart> Applying(IOperation operation, ImmutableArray<TPart> operands) =>
        new(operation, operands, null);
}

/// <summary>A formula as it would be typed, such as <c>(1 - duty) * base</c>. Each operation prints itself.</summary>
internal static class FormulaText
{
    private const int LongestText = 10_000;

    /// <summary>Null where a leaf cannot be written, or the text is too long.</summary>
    public static string? Of<TPart>(TPart formula, Func<TPart, Spelled<TPart>> spell)
        where TPart : class
    {
        var spelled = new Dictionary<TPart, Spelled<TPart>>(ReferenceEqualityComparer.Instance);
        var written = new Dictionary<TPart, (string Text, Precedence Precedence)>(ReferenceEqualityComparer.Instance);
        string Operand(TPart part, Precedence needed) =>
            written[part].Precedence < needed ? $"({written[part].Text})" : written[part].Text;

        foreach (var part in Walk.PostOrder([formula], part => (spelled[part] = spell(part)).Operands))
        {
            var (operation, operands, leaf) = spelled[part];
            var text = operation?.Print((i, needed) => Operand(operands[i], needed)) ?? leaf;
            if (text is not { Length: <= LongestText })
                return null;
            written[part] = (text, operation?.Precedence ?? (text.StartsWith('-') ? Precedence.Sum : Precedence.Atom));
        }

        return written[formula].Text;
    }

    /// <summary>An operation that is written as a call, such as <c>max(a, b)</c>.</summary>
    public static string Call(string name, int count, Func<int, Precedence, string> operand) =>
        $"{name}({string.Join(", ", Enumerable.Range(0, count).Select(i => operand(i, Precedence.Sum)))})";
}
