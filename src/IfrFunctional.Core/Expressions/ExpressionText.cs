namespace IfrFunctional.Core.Expressions;

/// <summary>An expression as text, such as <c>exponential(1e-05, t)</c>.</summary>
internal static class ExpressionText
{
    private const int LongestText = 200;

    public static string Of(Expression expression)
    {
        var texts = new Dictionary<Expression, string>();
        foreach (var part in Walk.PostOrder([expression], part => part.ChangesWithTime ? part.Arguments : []))
        {
            var text = part switch
            {
                { Fault: not null } => "no value",
                { Constant: { } value } => NumberText.Exact(value),
                { Uncertain: { } number } => number.ToString(),
                { Operator: { } applied } =>
                    $"{applied.Name}({string.Join(", ", part.Arguments.Select(argument => texts[argument]))})",
                _ => "t",
            };
            texts[part] = text.Length <= LongestText ? text : text[..LongestText] + "…";
        }

        return texts[expression];
    }
}
