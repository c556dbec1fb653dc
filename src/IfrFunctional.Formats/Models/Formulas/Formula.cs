using System.Text.RegularExpressions;
using IfrFunctional.Core.Lifetimes.Written;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Models.Units;

namespace IfrFunctional.Formats.Models.Formulas;

/// <summary>
/// Reads text that is a notation with its unit, or a formula of such notations and of the model's parameters.
/// </summary>
internal sealed partial class Formula(ParameterSet parameters, Clock clock)
{
    private static readonly Quantity Anything = new("value", Dimension.Any);

    /// <exception cref="IfrException">The text is neither, or its units do not fit the quantity.</exception>
    public Term Read(string text, Quantity quantity)
    {
        var hasTime = quantity.IsOfTime && Token.NamesIn(text).Contains(Transcript.TimeName);
        if (hasTime && parameters.Has(Transcript.TimeName))
            throw Refusal.Bad($"t is the time in the formula of a life; give the parameter t another name.");

        if (!hasTime && !parameters.AreIn(text))
        {
            // A cell such as n/a is wrong with or without its header's unit, and the message should show it as it
            // stands.
            if (UnitText.Detach(text) is var (cell, _) && !Resembles(cell))
                clock.Number(cell, quantity);

            try
            {
                return Term.Of(clock.Number(text, quantity), clock.DimensionAs(text, quantity));
            }
            catch (IfrException) when (Resembles(text))
            {
                // The formula has a better message, if it is wrong too.
            }
        }

        if (text.Length > Limits.FormulaLength)
        {
            throw Refusal.Limit(
                $"the formula is longer than the limit of {Limits.FormulaLength:N0} letters; name a part of it as a parameter.");
        }

        var term = Placed(text, hasTime);
        return term.Measures is { } dimension && dimension != quantity.Dimension && quantity.Dimension != Dimension.Any
            ? throw UnitText.Misfit(text, dimension, quantity)
            : term;
    }

    /// <summary>Whether text that is no notation was meant as a formula.</summary>
    public bool Resembles(string text)
    {
        var (value, _) = clock.Split(text, Dimension.Any);
        if (
            NumberText.TryParse(value, out _)
            || (UnitText.IsBracketed(value) && value.Contains(',', StringComparison.Ordinal)))
        {
            return false;
        }

        return Signs().IsMatch(Token.OnKeyboard(text)) || (parameters.Any && Token.IsName(text));
    }

    private Term Placed(string text, bool hasTime)
    {
        try
        {
            var plain = Token.OnKeyboard(text);
            if (UnitText.Detach(plain) is not var (formula, unitText) || clock.Parse(unitText) is not { } unit)
                return WorkedOut(plain, hasTime);

            // A header's unit is for the cells that have none of their own.
            var term = WorkedOut(formula, hasTime);
            return term.Power == Term.Of(term.Value, unit.Dimension).Power ? term : With(term, unit);
        }
        catch (IfrException refusal)
        {
            throw new IfrException(
                refusal.Problems.Select(problem =>
                    problem with
                    {
                        Message = $"in the formula '{Spelling.Short(text)}', {problem.Message}",
                    }));
        }
    }

    private Term WorkedOut(string text, bool hasTime)
    {
        if (RangeOrExponent().Match(text) is { Success: true } doubt)
        {
            throw Refusal.Bad(
                $"'{doubt.Value}' may be a range, a lost exponent or a difference; write a range as [a, b], a power as 10^-6, or spaces around a minus.");
        }

        RefuseSumsThatAreRanges(text);
        var terms = new Stack<Term>();
        foreach (var token in Postfix.Of(Token.Split(text)))
        {
            var last = token.Kind is TokenKind.Number or TokenKind.Name ? null! : terms.Pop();
            terms.Push(
                token.Kind switch
                {
                    TokenKind.Number => new(clock.Number(token.Text, Anything)),
                    TokenKind.Name when hasTime && token.Text == Transcript.TimeName => Term.Time,
                    TokenKind.Name => parameters.Find(token.Text) ?? With(new(1), UnitNamed(token.Text)),
                    TokenKind.Unit => With(last, UnitAfterValue(token.Text)),
                    TokenKind.Operator => Term.Join(terms.Pop(), token.Text, last),
                    _ => last.Under(token.Text),
                });
            if (terms.Peek().Size > Limits.FormulaSize)
            {
                throw Refusal.Limit(
                    $"the numbers and signs, with those of its parameters, pass the limit of {Limits.FormulaSize:N0}; simplify it.");
            }
        }

        return terms.Pop();
    }

    // As arithmetic, 100 - 200 FIT is nearly 100 an hour, and 0.9 +- 0.05 is 0.85.
    private void RefuseSumsThatAreRanges(string text)
    {
        if (PlusOrMinus().IsMatch(text))
        {
            throw Refusal.Bad(
                $"'+-' is no operator; write a range as [a, b], or as {{value: v, spread: s}} with s a share of v.");
        }

        if (NumberAndRest().Match(text) is not { Success: true } sum)
            return;
        var (first, rest) = (sum.Groups["first"].Value, sum.Groups["rest"].Value);
        if (clock.Split(rest, Dimension.Any) is not (var second, { } unit))
            return;

        var isDash = sum.Groups["sign"].Value == "-";
        var isRising =
            NumberText.TryParse(first, out var low) && NumberText.TryParse(second, out var high) && low < high;
        if (isDash && isRising)
            throw Refusal.Bad($"a dash is a minus; write the range as \"[{first}, {second}] {unit.Suffix}\".");
        TrailingUnit.Check([first, rest], clock);
    }

    private Term With(Term term, WrittenUnit unit) =>
        term.Power is null
            ? Term.Of(clock.Convert(term.Value, unit), unit.Dimension) with
            {
                Size = term.Size + 1,
            }
            : throw Refusal.Bad(
                $"the unit '{unit.Text}' stands over a value that has units already; give each number one unit.");

    // The letters of rare units, such as a for a year, are more likely a parameter that was not declared.
    private WrittenUnit UnitNamed(string name) =>
        parameters.IsUnit(name) ? clock.Parse(name)!
        : name == Transcript.TimeName ? throw Refusal.Bad($"t is the time only in a life; write lifetime: {{reliability: FORMULA}}, or define t under 'parameters'.")
        : throw parameters.Unknown(name);

    private WrittenUnit UnitAfterValue(string text) =>
        (parameters.Has(text) ? null : clock.Parse(text))
        ?? throw Refusal.Bad(
            $"'{text}' follows a value, but is no unit; put a sign such as * before it, or use a unit such as h, yr or FIT.");

    [GeneratedRegex(
        @"[*^]|\b(exp|ln|sqrt|min|max) ?\(|[0-9)\]%\p{L}] [-+/] |[0-9)\]%][-+/] ?[0-9.(\[]|\+/?-",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Signs();

    [GeneratedRegex(@"\+/?-")]
    private static partial Regex PlusOrMinus();

    [GeneratedRegex(@"^(?<first>[0-9.]+([eE][-+]?[0-9]+)?) *(?<sign>[-+]) *(?<rest>.+)$")]
    private static partial Regex NumberAndRest();

    // Between two plain numbers, but for a 1 before it.
    [GeneratedRegex(@"(?<![\w.^]|[eE^][-+])(?!1-)[0-9.]+([eE][-+]?[0-9]+)?-[0-9.]+")]
    private static partial Regex RangeOrExponent();
}
