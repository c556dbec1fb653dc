namespace IfrFunctional.Formats.Models.Formulas;

/// <summary>
/// Puts a formula in the order in which it is worked out, by Dijkstra's shunting yard: a * (b + c) becomes a b c + *.
/// </summary>
internal static class Postfix
{
    /// <exception cref="IfrException">The formula is not well formed.</exception>
    public static List<Token> Of(IReadOnlyList<Token> tokens)
    {
        Check(tokens);
        var ordered = new List<Token>();
        var waiting = new Stack<Token>();
        void Release(Func<Token, bool> goesFirst)
        {
            while (waiting.TryPeek(out var top) && goesFirst(top))
                ordered.Add(waiting.Pop());
        }

        foreach (var token in tokens)
        {
            switch (token.Kind)
            {
                case TokenKind.Number or TokenKind.Name:
                    ordered.Add(token);
                    break;
                case TokenKind.Unit:
                    // The unit of 10^-6 FIT belongs to the power, not to its exponent.
                    if (waiting.SkipWhile(top => top.Kind == TokenKind.Negation).FirstOrDefault() is { Text: "^" })
                        Release(top => Strength(top) > Strength(new(TokenKind.Operator, "*")));
                    ordered.Add(token);
                    break;
                case TokenKind.Close:
                    Release(top => top.Kind != TokenKind.Open);
                    waiting.Pop();
                    Release(top => top.Kind == TokenKind.Function);
                    break;
                case TokenKind.Operator:
                    // Powers group from the right, and all else from the left.
                    Release(top => token.Text != "^" && top.Kind != TokenKind.Open && Strength(top) >= Strength(token));
                    waiting.Push(token);
                    break;
                default:
                    waiting.Push(token);
                    break;
            }
        }

        return [.. ordered, .. waiting];
    }

    private static int Strength(Token token) =>
        token switch
        {
            { Kind: TokenKind.Negation } => 3,
            { Text: "^" } => 4,
            { Text: "*" or "/" } => 2,
            { Text: "+" or "-" } => 1,
            _ => 0,
        };

    private static void Check(IReadOnlyList<Token> tokens)
    {
        var depth = 0;
        Token? last = null;
        foreach (var token in tokens)
        {
            var needsValueBefore = token.Kind is TokenKind.Operator or TokenKind.Close or TokenKind.Unit;
            if (last is { Kind: TokenKind.Function } && token.Kind != TokenKind.Open)
                throw Refusal.Bad($"{last.Text} needs one value in brackets; write {last.Text}(x).");
            if (last is { Kind: TokenKind.Name } && token.Kind == TokenKind.Open)
                throw Refusal.Bad($"'{last.Text}' is no function; use exp, ln, sqrt, min or max, or put * before the bracket.");
            if (last is { Text: "*" } && token.Text == "*")
                throw Refusal.Bad($"** is not known; write a power with ^.");
            if (needsValueBefore && last is not { EndsValue: true })
                throw Refusal.Bad($"a value is missing before '{(Token.Choices.Contains(token.Text) ? "," : token.Text)}'; add one, or remove the sign.");
            if (!needsValueBefore && last is { EndsValue: true })
            {
                throw Refusal.Bad(
                    $"nothing joins '{last.Text}' and '{token.Text}'; put a sign such as * between them.");
            }

            depth +=
                token.Kind == TokenKind.Open ? 1
                : token.Kind == TokenKind.Close ? -1
                : 0;
            if (depth < 0)
                throw Refusal.Bad($"a bracket closes that was never opened; remove it.");
            if (depth > Limits.FormulaNesting)
            {
                throw Refusal.Limit(
                    $"brackets are nested past the limit of {Limits.FormulaNesting}; name an inner part as a parameter.");
            }

            last = token;
        }

        if (last is not { EndsValue: true })
            throw Refusal.Bad($"a value is missing at the end; add one.");
        if (depth > 0)
            throw Refusal.Bad($"a bracket is not closed; close it.");
    }
}
