using System.Text.RegularExpressions;

namespace IfrFunctional.Formats.Models.Formulas;

internal enum TokenKind
{
    /// <summary>A real number, or a notation such as [0.3, 0.7].</summary>
    Number,
    Name,
    Function,

    /// <summary>A unit that follows a value.</summary>
    Unit,
    Operator,
    Negation,
    Open,
    Close,
}

/// <summary>One word or sign of a formula.</summary>
internal sealed partial record Token(TokenKind Kind, string Text)
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    public static readonly string[] Functions = ["exp", "ln", "sqrt"];

    /// <summary>These are functions only before a bracket, so min is still a unit and max may name a parameter.</summary>
    public static readonly string[] Choices = ["min", "max"];

    public bool IsChoice => Kind == TokenKind.Function && Choices.Contains(Text.ToLowerInvariant());

    public bool EndsValue => Kind is TokenKind.Number or TokenKind.Name or TokenKind.Unit or TokenKind.Close;

    public static bool IsName(string text) => WholeName().IsMatch(text);

    /// <summary>A formula that was pasted from a paper, with the signs of a keyboard.</summary>
    public static string OnKeyboard(string text) =>
        string.Concat(
            Raised()
                .Replace(text.Trim(), "^$0")
                .Select(sign =>
                    sign switch
                    {
                        '−' or '–' or '⁻' => '-',
                        '×' or '·' or '⋅' or '∗' => '*',
                        '÷' => '/',
                        _ when Superscripts.IndexOf(sign, StringComparison.Ordinal) is >= 0 and var digit => (char)(
                            '0' + digit),
                        _ => char.IsWhiteSpace(sign) ? ' ' : sign,
                    }));

    /// <summary>The words of a text that could be names. The e of 1e-4 is none.</summary>
    public static IEnumerable<string> NamesIn(string text) =>
        Pattern()
            .Matches(text)
            .Where(match => match.Groups["name"].Success && !Choice().IsMatch(text, match.Index))
            .Select(match => match.Value);

    /// <exception cref="IfrException">The text has a sign that no formula has.</exception>
    public static List<Token> Split(string text)
    {
        var tokens = new List<Token>();

        // For each open bracket, the min or max that it belongs to. A comma there is that operator between its values.
        var choices = new Stack<string?>();
        for (var at = 0; at < text.Length;)
        {
            if (text[at] == ' ')
            {
                at++;
                continue;
            }

            var choice = tokens is [.., { IsChoice: true } last] ? last.Text.ToLowerInvariant() : null;
            if (text[at] == ',' && choices.TryPeek(out var around) && around is not null)
            {
                tokens.Add(new(TokenKind.Operator, around));
                at++;
                continue;
            }

            tokens.Add(choice is null ? Next(text, at, followsValue: tokens is [.., { EndsValue: true }]) : new(TokenKind.Open, "("));
            at += tokens[^1].Text.Length;
            if (tokens[^1].Kind == TokenKind.Open)
                choices.Push(choice);
            if (tokens[^1].Kind == TokenKind.Close)
                choices.TryPop(out _);
        }

        return tokens;
    }

    private static Token Next(string text, int at, bool followsValue)
    {
        if (followsValue && UnitAfterValue().Match(text, at) is { Success: true } unit)
            return new(TokenKind.Unit, unit.Value);

        var match = Pattern().Match(text, at);
        if (match.Groups["name"].Success)
        {
            var isFunction = Functions.Contains(match.Value.ToLowerInvariant()) || Choice().IsMatch(text, at);
            return new(isFunction ? TokenKind.Function : TokenKind.Name, match.Value);
        }

        if (match.Groups["number"].Success)
            return new(TokenKind.Number, match.Value);
        if (Notation().Match(text, at) is { Success: true } notation)
            return new(TokenKind.Number, notation.Value);

        return match.Value switch
        {
            "(" or "[" => new(TokenKind.Open, match.Value),
            ")" or "]" => new(TokenKind.Close, match.Value),
            "-" when !followsValue => new(TokenKind.Negation, "-"),
            "+" or "-" or "*" or "/" or "^" => new(TokenKind.Operator, match.Value),
            "," => throw Refusal.Bad(
                $"a comma is out of place; write decimals with a point, and corners as plain numbers, as in base * [0.5, 2]."),
            _ => throw Refusal.Bad(
                $"'{match.Value}' is not understood; use numbers, parameters, + - * / ^, brackets, exp, ln, sqrt, min and max."),
        };
    }

    [GeneratedRegex(@"\G(min|max) *\(", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Choice();

    [GeneratedRegex($"⁻?[{Superscripts}]+")]
    private static partial Regex Raised();

    [GeneratedRegex(@"^[\p{L}_][\p{L}\p{Nd}_]*\z")]
    private static partial Regex WholeName();

    [GeneratedRegex(
        @"(?<number>([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?( ?%)?)|(?<name>[\p{L}_][\p{L}\p{Nd}_]*)|.",
        RegexOptions.ExplicitCapture | RegexOptions.Singleline)]
    private static partial Regex Pattern();

    [GeneratedRegex(@"\G(<[^<>]*>|[(\[][-+0-9.eE%/*^ ]*,[-+0-9.eE%/*^ ,;]*[)\]])", RegexOptions.ExplicitCapture)]
    private static partial Regex Notation();

    [GeneratedRegex(
        @"\G(per ([0-9][0-9.e^+]* ?)?((thousand|million|billion) )?)?[\p{L}_][\p{L}\p{Nd}_]*",
        RegexOptions.ExplicitCapture)]
    private static partial Regex UnitAfterValue();
}
