using IfrFunctional.Core.Numbers;
using IfrFunctional.Laws;
using static IfrFunctional.Core.Tests.Examples.Expect;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Core.Tests.Examples;

/// <summary>Values and units, as data sheets and papers write them.</summary>
public class SpellingTests
{
    private static readonly (string Text, double Hours)[] Spans =
    [
        ("s", 1 / 3600.0),
        ("minutes", 1 / 60.0),
        ("h", 1),
        ("Hours", 1),
        ("operating hours", 1),
        ("d", 24),
        ("week", 168),
        ("months", 730),
        ("yr", 8760),
        ("a", 8760),
    ];

    private static readonly (string Text, double Value)[] Multiples =
    [
        ("", 1),
        ("2 ", 2),
        ("1e6 ", 1e6),
        ("10^9 ", 1e9),
        ("1,000 ", 1e3),
        ("100 000 ", 1e5),
        ("million ", 1e6),
        ("5 thousand ", 5e3),
        ("2 billion ", 2e9),
    ];

    private static readonly (string Text, double Value)[] Counts =
    [
        ("/", 1),
        ("per ", 1),
        ("1/", 1),
        ("failures per ", 1),
        ("%/", 0.01),
        ("1e-6/", 1e-6),
        ("x 10^-3 /", 1e-3),
    ];

    [Fact]
    public void A_unit_is_the_quotient_of_the_parts_that_spell_it()
    {
        foreach (var (count, multiple, span) in from count in Counts from multiple in Multiples from span in Spans select (count, multiple, span))
        {
            var (near, hours) = (new Tolerance(1e-13), multiple.Value * span.Hours);
            Demand(TimeUnit.TryParse(multiple.Text + span.Text, out var time), $"the time is not read");
            Demand(RateUnit.TryParse(count.Text + multiple.Text + span.Text, out var rate), $"the rate is not read");
            near.Equal("the time in hours", time!.Convert(1, TimeUnit.Hour), hours);
            near.Equal("the rate per hour", rate!.Convert(1, RateUnit.Per(TimeUnit.Hour)), count.Value / hours);
            near.Equal("the rate in FIT", rate.Convert(1, RateUnit.Fit), 1e9 * count.Value / hours);

            Demand(TimeUnit.TryParse(time.ToString(), out var again), $"'{time}' is not read");
            near.Equal($"'{time}' in hours", again!.Convert(1, TimeUnit.Hour), hours);
        }
    }

    [Theory]
    [InlineData("h")]
    [InlineData("operating hours")]
    [InlineData("a")]
    public void A_doubtful_spelling_is_no_unit(string span)
    {
        foreach (var start in new[] { "3e-6/", "1e-400/", "per 0 ", "per 1,500 ", "per kilo ", "2/", "" })
            Demand(!RateUnit.TryParse(start + span, out _), $"'{start}{span}' is read as a rate");
        Demand(!TimeUnit.TryParse($"per {span}", out _), $"'per {span}' is read as a time");
    }

    [Theory]
    [InlineData(1, 2)]
    [InlineData(37, 5)]
    [InlineData(99, 14)]
    public void A_decimal_a_percentage_a_power_and_a_fraction_spell_one_value(int digits, int power)
    {
        var whole = (long)Math.Pow(10, power);
        var raised = string.Concat(NumberText.Exact(power).Select(digit => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit - '0']));
        static FuzzyNumber? Read(FormattableString text) =>
            FuzzyNumber.TryParse(FormattableString.Invariant(text), out var number) ? number : null;

        FuzzyNumber?[] spelt =
        [
            Read($"{digits}e-{power}"),
            Read($"{digits}e−{power - 2}\u00A0%"),
            Read($"{digits} × 10⁻{raised}"),
            Read($"\u200B{digits}／{whole}"),
            Read($"{whole - digits}/{whole}")?.Complement(),
        ];
        foreach (var (i, number) in spelt.Index())
            new Tolerance(1e-14).Equal($"spelling {i}", number?.Nominal() ?? double.NaN, (double)digits / whole);

        Demand(Read($"0e-{power}") == 0, $"0 is not read");
        Demand(Read($"{digits}e-400") is null && Read($"10^-400") is null, $"a value vanishes unnoticed");
        Demand(Read($"{digits}/0") is null && Read($"{digits}/x") is null, $"a fraction of no value is read");
    }

    [Theory]
    [InlineData(0, 7)]
    [InlineData(22, 7)]
    public void A_fraction_is_read_as_its_quotient(int top, int bottom)
    {
        new Tolerance(1e-15).Equal("the fraction", FuzzyNumber.Parse($"{top}/{bottom}").Nominal(), (double)top / bottom);
        Is("a fraction over 0", Scalars.Read($"{top}/0"), null);
        new Tolerance(1e-15).Equal("a fraction of large numbers", Scalars.Read("3e200/1e200")!.Value.Value, 3);
        Is("whether −0 keeps its sign", double.IsNegative(DecimalText.Typed(-0.0).Value), false);
    }
}
