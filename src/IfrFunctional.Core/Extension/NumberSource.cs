using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Numbers;

/// <summary>A number as text from which it can be built again.</summary>
public static class NumberSource
{
    private const int LongestText = 10_000;

    /// <summary>
    /// Its notation, its table of cuts or its formula, in which each named parameter is called as the caller says.
    /// Null where it rests on a function or on a system's measure, or is too long.
    /// </summary>
    public static string? Of(Number number, Func<string, string> nameOf)
    {
        var texts = new Dictionary<Number, string>(ReferenceEqualityComparer.Instance);
        foreach (
            var part in Walk.PostOrder([number], part =>
                part is Applied { Function: not Naming } applied ? applied.Operands : []))
        {
            var text = part switch
            {
                Trapezoidal or Shaped { Table: not null } => part.ToString(),
                Applied { Function: Naming naming } => naming.Name is null ? null : nameOf(naming.Name),
                Applied { Function: IOperation operation and not Extension.Call } applied => operation.Print(
                    (i, needed) => Operand(applied.Operands[i], needed, texts)),
                _ => null,
            };
            if (text is not { Length: <= LongestText })
                return null;
            texts[part] = text;
        }

        return texts[number];
    }

    private static string Operand(Number operand, Precedence needed, Dictionary<Number, string> texts)
    {
        var text = texts[operand];
        var isLoose = operand is Applied { Function: IOperation operation } && operation.Precedence < needed;
        return isLoose || text.StartsWith('-') ? $"({text})" : text;
    }
}
