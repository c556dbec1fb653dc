using System.Globalization;
using System.Text.RegularExpressions;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Models.Units;
using IfrFunctional.Formats.Solving;

namespace IfrFunctional.Reports.Claims;

/// <summary>One figure as a paper prints it.</summary>
/// <param name="Text">Its digits.</param>
/// <param name="Value">Its value, in the printed unit.</param>
/// <param name="Step">One unit of its last digit.</param>
internal sealed record PrintedFigure(string Text, double Value, double Step)
{
    public int Digits => Value == 0 || Step == 0 ? 0 : 1 + (int)Math.Log10(Math.Abs(Value) / Step);

    /// <summary>How many units of the last digit a value lies from it, beyond a relative error of that value.</summary>
    public double StepsFrom(double value, double error) =>
        Math.Abs(value - Value) - (error * Math.Abs(Value)) is var gap && gap <= 0 ? 0 : gap / Step;
}

/// <summary>A number in one of the notations, with the digits that each of its figures was printed to.</summary>
/// <param name="Number">The number, in the printed unit.</param>
/// <param name="Groups">The figures of its body: one list, or those of μ and those of ν.</param>
/// <param name="Heights">μ̂ and ν̂, and perhaps δ, where they follow the body.</param>
/// <param name="Unit">The printed unit, in the model's.</param>
internal sealed partial record PrintedNumber(FuzzyNumber Number, PrintedFigure[][] Groups, PrintedFigure[] Heights, double Unit)
{
    private static readonly char[] Separators = [',', ';', '(', ')', '[', ']', '<', '>'];

    /// <summary>Whether its two figures are ⟨μ, ν⟩.</summary>
    public bool IsPair { get; private init; }

    /// <exception cref="IfrException">It is no number, or its unit does not fit the measure.</exception>
    public static PrintedNumber Parse(string text, MeasureKind measure, string? timeUnit)
    {
        var clock = new Clock(timeUnit);
        var (value, unit) = clock.Split(text.Trim(), measure.Dimension);
        if (unit is not null && unit.Dimension != measure.Dimension)
            throw UnitText.Misfit(text, unit.Dimension, new(measure.Name, measure.Dimension));
        if (unit is not null && timeUnit is null)
            throw Refusal.Bad($"'{text}' has a unit, and the model has no time-unit; leave the unit out, or give the model one.");

        var number = FuzzyNumber.Parse(value);
        var plain = Scalars.Normalize(value);
        var isPair = GradePairs.IsWritten(plain);
        if (isPair && !measure.IsProbability)
            throw Refusal.Bad($"the pair {plain} means a probability, and the {measure.Name} is none; write an interval as [a, b].");

        var bodyEnd =
            isPair || !plain.StartsWith('<') ? plain.Length
            : plain.IndexOfAny([')', ']']) is >= 0 and var bracket ? bracket
            : plain.IndexOf(';', StringComparison.Ordinal);
        PrintedFigure[][] groups = [.. plain[..bodyEnd].Split(';').Select(Figures)];
        var size = unit is null ? 1 : clock.Convert(1, unit);
        return new(number, WithoutCoarseEnds(groups), Figures(plain[bodyEnd..]), size) { IsPair = isPair };
    }

    private static PrintedFigure[] Figures(string list) =>
        [.. list.Split(Separators, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Select(Figure)];

    // A fraction or a bare power of ten is meant exactly.
    private static PrintedFigure Figure(string text)
    {
        var value = Scalars.Read(text)!.Value.Value;
        var isExact = text.Contains('/', StringComparison.Ordinal) || text.StartsWith("10^", StringComparison.Ordinal);
        var digits = isExact ? Match.Empty : Mantissa().Match(text);
        if (!digits.Success)
            return new(text, value, Step: 0);

        // The same text with 1 in its last place and 0 in all others.
        var places = digits.Groups["decimals"].Length;
        var one = Scalars.Read("1" + text[(digits.Index + digits.Length)..])?.Value ?? 0;
        return new(text, value, one * double.Parse(FormattableString.Invariant($"1e-{places}"), CultureInfo.InvariantCulture));
    }

    // In (0.9, 0.95, 1) the 1 has only lost its zeros, and does not stand for anything from 0.5 to 1.5.
    private static PrintedFigure[][] WithoutCoarseEnds(PrintedFigure[][] groups)
    {
        static bool HasDecimals(PrintedFigure figure) => figure.Text.Contains('.', StringComparison.Ordinal);

        var coarsest = groups.SelectMany(group => group).Where(HasDecimals).Max(figure => (double?)figure.Step) ?? double.MaxValue;
        PrintedFigure Refined(PrintedFigure figure) =>
            HasDecimals(figure) ? figure : figure with { Step = Math.Min(figure.Step, coarsest) };
        return Array.ConvertAll(groups, group => Array.ConvertAll(group, Refined));
    }

    [GeneratedRegex(@"(?=\.?[0-9])[0-9]*(\.(?<decimals>[0-9]*))?")]
    private static partial Regex Mantissa();
}
