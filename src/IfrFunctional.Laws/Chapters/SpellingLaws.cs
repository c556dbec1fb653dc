using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws;

/// <summary>Units of time and of rates, as data sheets write them.</summary>
public static class SpellingLaws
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

    /// <summary>For example <c>%/1,000 h</c>, or <c>failures per million operating hours</c>.</summary>
    public static Law SpellingMeansItsParts { get; } =
        new Claim(
            "A unit that is spelled from a count, a multiple and a span of time is their quotient, and reads back as it prints.",
            "1 [c per m·T] = c/(m·T)").ForAll(OneOf(Counts), OneOf(Multiples), OneOf(Spans), (count, multiple, span) =>
        {
            var (near, hours) = (new Tolerance(1e-13), multiple.Value * span.Hours);
            Demand(TimeUnit.TryParse(multiple.Text + span.Text, out var time), $"the time is not read");
            Demand(RateUnit.TryParse(count.Text + multiple.Text + span.Text, out var rate), $"the rate is not read");
            near.Equal("the time in hours", time!.Convert(1, TimeUnit.Hour), hours);
            near.Equal("the rate per hour", rate!.Convert(1, RateUnit.Per(TimeUnit.Hour)), count.Value / hours);
            near.Equal("the rate in FIT", rate.Convert(1, RateUnit.Fit), 1e9 * count.Value / hours);

            Demand(TimeUnit.TryParse(time.ToString(), out var again), $"'{time}' is not read");
            near.Equal($"'{time}' in hours", again!.Convert(1, TimeUnit.Hour), hours);
        });

    /// <summary>Such text could mean something else.</summary>
    public static Law DoubtfulSpellingIsNoUnit { get; } =
        new Claim(
            "A count that is no power of ten, a multiple of 0, a doubtful comma or an unknown word makes no unit.",
            "3e-6/h is no unit")
        {
            Cost = 10,
        }.ForAll(OneOf(Spans), span =>
        {
            foreach (var start in new[] { "3e-6/", "1e-400/", "per 0 ", "per 1,500 ", "per kilo ", "2/", "" })
                Demand(!RateUnit.TryParse(start + span.Text, out _), $"'{start}{span.Text}' is read as a rate");
            Demand(!TimeUnit.TryParse($"per {span.Text}", out _), $"'per {span.Text}' is read as a time");
        });

    /// <summary>The laws of this chapter.</summary>
    public static IReadOnlyList<Law> All { get; } = [SpellingMeansItsParts, DoubtfulSpellingIsNoUnit];

    private static Arbitrary<T> OneOf<T>(T[] spellings) => Gen.Elements(spellings).ToArbitrary();
}
