using System.Text.RegularExpressions;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.Units;

namespace IfrFunctional.Formats.Models.Formulas;

/// <summary>A formula outside any model, such as <c>(1, 2, 3) * x</c> on the command line.</summary>
internal static partial class LoneFormula
{
    private static readonly Place Nowhere = new("the formula", 0);

    /// <summary>Whether text that names no file was meant as a formula.</summary>
    public static bool Resembles(string text, IEnumerable<string> definedNames)
    {
        var isAllNames = Token.NamesIn(text).Any() && !Token.NamesIn(text).Except(definedNames).Any();
        return !FuzzyNumber.TryParse(text, out _)
            && !FileEnding().IsMatch(text)
            && (isAllNames || Signs().IsMatch(text));
    }

    /// <summary>
    /// Its value. Each uncertain number that is written out gets a name of its own, so that the result can be traced.
    /// </summary>
    /// <exception cref="IfrException">The formula or a value is wrong.</exception>
    public static FuzzyNumber Read(string text, IEnumerable<KeyValuePair<string, string>> values)
    {
        var definitions = values.GroupBy(value => value.Key).ToDictionary(same => same.Key, same => same.Last().Value);
        var rest = Token.OnKeyboard(text);
        foreach (
            var literal in Token
                .Split(rest)
                .Where(token => token.Kind == TokenKind.Number && token.Text.Contains(',', StringComparison.Ordinal)))
        {
            var name = Enumerable
                .Range(1, int.MaxValue)
                .Select(i => Refusal.Text($"x{i}"))
                .First(free => definitions.TryAdd(free, literal.Text));
            var start = rest.IndexOf(literal.Text, StringComparison.Ordinal);
            rest = rest[..start] + name + rest[(start + literal.Text.Length)..];
        }

        if (
            Token
                .NamesIn(rest)
                .FirstOrDefault(name => !definitions.ContainsKey(name) && !Token.Functions.Contains(name)) is
            { } unknown)
        {
            throw Refusal.Bad(
                $"'{unknown}' in the formula has no value; give it one, as in {Remedy.Set.With($"{unknown}=(1, 2, 3)")}.");
        }

        var findings = new Findings();
        var reading = new Reading(findings, new Clock(null));
        reading.Parameters.Read(
            definitions.Select(each => (new Word(Nowhere, each.Key), (Node)new Word(Nowhere, each.Value))));
        findings.ThrowIfAny();
        return reading.Formula.Read(rest, ParameterSet.Quantity).Value;
    }

    [GeneratedRegex(@"\.\p{L}{2,5}$")]
    private static partial Regex FileEnding();

    [GeneratedRegex(@"[*^×·+]|\b(exp|ln|sqrt|min|max) ?\(| [-−/] |[)\]>] ?[-−/]|[-−/] ?[(\[<]")]
    private static partial Regex Signs();
}
