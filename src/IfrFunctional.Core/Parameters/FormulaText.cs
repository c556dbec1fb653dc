using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Parameters;

/// <summary>A formula as it would be typed, such as <c>(1 - duty) * base</c>.</summary>
internal static class FormulaText
{
    private const int LongestText = 10_000;

    /// <summary>Null where it is too long, or holds a system's measure or a parameter without a name.</summary>
    public static string? Of(Formula formula)
    {
        var texts = new Dictionary<Formula, string>(ReferenceEqualityComparer.Instance);
        foreach (var part in Walk.PostOrder([formula], part => part.Function is Naming ? [] : part.Parts))
        {
            if (part.Function is not IOperation operation || operation is Naming { Name: null })
                return null;

            var text = operation.Print((operand, needed) => Operand(part.Operands[operand], needed, texts));
            if (text.Length > LongestText)
                return null;
            texts[part] = text;
        }

        return texts[formula];
    }

    private static string Operand(Number operand, Precedence needed, Dictionary<Formula, string> texts)
    {
        if (operand is Formula { Function: IOperation operation } formula)
            return operation.Precedence < needed ? $"({texts[formula]})" : texts[formula];

        var text = operand.ToString();
        return text.StartsWith('-') && needed > Precedence.Sum ? $"({text})" : text;
    }
}
