using System.Globalization;
using System.Text.RegularExpressions;
using MathNet.Numerics;

namespace IfrFunctional.Laws.Oracles;

/// <summary>Works out a formula as a reader would, from its text.</summary>
internal sealed partial class PrintedFormula(string text, IReadOnlyDictionary<string, double> names)
{
    private readonly Queue<string> words = new(
        Word().Matches(text).Select(match => match.Value == "-" ? "−" : match.Value));

    public double Value()
    {
        var value = Sum();
        return words.Count == 0 ? value : throw new ViolationException($"'{text}' goes on after its end.");
    }

    [GeneratedRegex(@"[0-9.]+(e-?[0-9]+)?|\p{L}+(-\p{L}+)*|\S")]
    private static partial Regex Word();

    private bool Takes(string sign) => words.TryPeek(out var next) && next == sign && words.Dequeue() == sign;

    private double Sum()
    {
        var sum = Product();
        while (true)
        {
            if (Takes("+"))
                sum += Product();
            else if (Takes("−"))
                sum -= Product();
            else
                return sum;
        }
    }

    private double Product()
    {
        var product = Power();
        while (true)
        {
            if (Takes("·"))
                product *= Power();
            else if (Takes("/"))
                product /= Power();
            else
                return product;
        }
    }

    private double Power() => Atom() is var atom && Takes("^") ? Math.Pow(atom, Atom()) : atom;

    private double Atom() =>
        words.Dequeue() switch
        {
            "(" => Sum() is var inside && Takes(")")
                ? inside
                : throw new ViolationException($"a bracket of '{text}' is not closed."),
            "−" => -Power(),
            "exp" => Math.Exp(Atom()),
            "ln" => Math.Log(Atom()),
            "Φ" => SpecialFunctions.Erfc(-Atom() / Constants.Sqrt2) / 2,
            var word => names.TryGetValue(word, out var value)
                ? value
                : double.Parse(word, CultureInfo.InvariantCulture),
        };
}
