using System.Globalization;
using System.Text.Json;
using IfrFunctional.Core.Structures;
using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>Values behave as values: they compare by what they hold, and survive JSON and text.</summary>
internal static class ValueLaws
{
    private static readonly Arbitrary<(string Text, double Hours)> Spelt = Gen.Elements(
            ("s", 1 / 3600.0),
            ("minutes", 1 / 60.0),
            ("h", 1),
            ("Hrs", 1),
            ("days", 24),
            ("week", 168),
            ("months", 730),
            ("yr", 8760),
            ("1000 h", 1000))
        .ToArbitrary();

    /// <summary>Numbers with their cuts, levels, grades and summaries.</summary>
    public static Law NumbersSurviveJson { get; } =
        new Claim(
            "A typed-in number, a named one, a table of cuts and all that is read from a number come back from JSON equal.",
            "Deserialize(Serialize(x)) = x")
        {
            Cost = 3,
        }.ForAll(Generators.Probabilities(), Depths, Shares, (number, depth, x) =>
        {
            var (level, outer) = (depth.In(number), number.Outer());
            var (wide, core) = (new Interval(outer.A, outer.D), new Interval(outer.B, outer.C));
            Survive(
                number,
                number.Named("p"),
                number.Heights,
                number.Inner(),
                level,
                number.At(level),
                Cut.Empty,
                number.Expected());
            Survive(
                number.Grade(x),
                number.AtLeast(x),
                new Opinion(number, 2),
                wide,
                new Interval(x, double.PositiveInfinity));
            Survive(
                FuzzyNumber.FromCuts([(0, wide), (1, core)]),
                FuzzyNumber.FromCuts([(0, core), (1, core)], [(0, core), (1, wide)]));
            Survive(TimeUnit.Year, RateUnit.Fit, RateUnit.PerMillionHours);
        });

    /// <summary>With tiny complements, infinite worths, searched cuts and enclosures.</summary>
    public static Law ResultsSurviveJson { get; } =
        new Claim(
            "So do a system's cuts with their marks, its importances and its cut sets.",
            "Deserialize(Serialize(x)) = x")
        {
            Cost = 10,
        }.ForAll(Systems.Ageing.FuzzyIn(2), Between(0.001, 0.2), Shares, (system, time, effort) =>
        {
            var widest = Level.Beta(1);
            Survive(
                system.Reliability(time).At(widest),
                system.Between(time, 9, new() { SearchEffort = effort < 0.5 ? 0 : 0.1 }).At(widest));
            Survive([.. system.Importance(time), .. system.CutSets(3, time), .. system.WidthShares(widest, time)]);
        });

    /// <summary>
    /// Through <see cref="IParsable{T}"/> and <see cref="IFormattable"/>, in a culture with a decimal comma.
    /// </summary>
    public static Law FormatThenParseKeepsTheValue { get; } =
        new Claim(
            "A number or an interval parses back from its text in any culture, and a format rounds each corner and each end as it rounds a double.",
            "Parse(Format(A, E16)) = A").ForAll(Generators.Numbers(), number =>
        {
            var commas = new NumberFormatInfo { NumberDecimalSeparator = "," };
            T Back<T>(T value, string? format)
                where T : IFormattable, IParsable<T> => T.Parse(value.ToString(format, commas), commas);

            var (wide, cut) = (new Interval(number.Outer().A, number.Outer().D), number.BetaCut(1));
            var rounded = new Interval(Round(wide.Lower, 3), Round(wide.Upper, 3));
            Demand(Back(number, null) == number && Back(wide, null) == wide, $"its text reads back as another value");
            Demand(
                Back(wide, "E2") == rounded && cut.ToString("E2", commas) == wide.ToString("E2", commas),
                $"its cut is formatted wrongly");
            Demand(
                Back(number, "E2") == number.Moved(corner => Round(corner, 3)),
                $"it is formatted as {number.ToString("E2", commas)}");
        });

    /// <summary>Against the text that lists all of a system.</summary>
    public static Law SystemsCompareByValue { get; } =
        new Claim(
            "A system that is built again is equal and has the same hash, and one with any part changed is not equal.",
            "S = S′ ⇔ both are built alike").ForAll(
            Gen.OneOf(Systems.Maintained.Generator, Systems.Trees.Generator).ToArbitrary(),
            Shares,
            (system, share) =>
            {
                var again = system.With(component =>
                    component.Behaviour.With((number, _) => FuzzyNumber.Parse($"{number}")));
                Demand(
                    again == system && again.GetHashCode() == system.GetHashCode(),
                    $"it differs from itself, built again");

                var parts = Folds.Parts(system.Structure);
                var chosen = parts[(int)(share * (parts.Count - 1))];
                var changed = system.Rewrite(
                    (part, inner) =>
                        ReferenceEquals(part, chosen) ? Changed(part, inner) : SystemCases.Over(part, inner));
                Demand(changed != system, $"it equals the system in which '{chosen}' is changed");
            });

    /// <summary>For typed-in and computed numbers, and for the spellings of the units.</summary>
    public static Law UnitsConvertByTheirLengths { get; } =
        new Claim(
            "A time is multiplied, and a rate divided, by the ratio of the units' lengths: a day is 24 hours, a week 168, a month 730 and a year 8760.",
            "t′ = t·(u/u′); λ′ = λ·(u′/u)").ForAll(Generators.Numbers(new(1e-6, 1e6)), Spelt, Spelt, Depths, (number, from, to, depth) =>
        {
            static TimeUnit Time(string text) =>
                TimeUnit.TryParse(text, out var unit) ? unit : throw new ViolationException($"'{text}' is not read.");
            static RateUnit Rate(string text) =>
                RateUnit.TryParse(text, out var unit) ? unit : throw new ViolationException($"'{text}' is not read.");

            var (level, ratio, near) = (depth.In(number), from.Hours / to.Hours, new Tolerance(1e-12));
            var (lower, upper) = (number.At(level).Lower, number.At(level).Upper);
            foreach (var value in new[] { number, number + 0 })
            {
                near.Equal(
                    "the time",
                    value.ConvertTime(Time(from.Text), Time(to.Text)).At(level),
                    lower * ratio,
                    upper * ratio);
                near.Equal(
                    "the rate",
                    value.ConvertRate(Rate($"per {from.Text}"), Rate($"1/{to.Text}")).At(level),
                    lower / ratio,
                    upper / ratio);
            }

            near.Equal("a plain time", Time(from.Text).Convert(lower, Time(to.Text)), lower * ratio);
            near.Equal("a plain rate", Rate("FIT").Convert(lower, Rate($"/{to.Text}")), lower * to.Hours / 1e9);
            near.Equal("a rate per million hours", Rate("FPMH").Convert(lower, Rate("per 1e6 h")), lower);
        });

    /// <summary>Against the list of states.</summary>
    public static Law NoFailureHelpsACoherentSystem { get; } =
        new Claim(
            "If a system is called coherent, no unit's failure helps it in any state. Only a NOT or an XOR keeps it from being called so.",
            "coherent ⇒ φ(x) ≤ φ(x with unit i working)")
        .ForAll(Gen.OneOf(Systems.Maintained.Generator, Systems.Trees.Generator).ToArbitrary(), system =>
        {
            var states = new States(system);
            var even = Array.ConvertAll(states.Units, _ => new Chance(0.5, 0.5));
            var isMonotone = states.Units.Index().All(unit => states.Critical(even, unit.Index).Harms == 0);
            var hasNegation = Folds.Parts(system.Structure).Any(part => part is Not or Xor);
            var isCoherent = system.Traits.IsCoherent;
            Demand(isCoherent ? isMonotone : hasNegation, $"its coherence is given as {isCoherent}");
        });

    internal static Law[] All =>
        [
            NumbersSurviveJson,
            ResultsSurviveJson,
            FormatThenParseKeepsTheValue,
            SystemsCompareByValue,
            UnitsConvertByTheirLengths,
            NoFailureHelpsACoherentSystem,
        ];

    private static void Survive(params object[] values)
    {
        foreach (var value in values)
        {
            var json = JsonSerializer.Serialize(value, value.GetType(), ValueJson.Default);
            Demand(
                value.Equals(JsonSerializer.Deserialize(json, value.GetType(), ValueJson.Default)),
                $"{value} does not come back from {json}");
        }
    }

    private static Block Changed(Structure part, Block[] inner) =>
        part switch
        {
            Unit unit => Block.Component(unit.Name, 0.123),
            AtLeast vote when inner.Length > 1 => Block.AtLeast((vote.K % inner.Length) + 1, inner),
            Network network => Block.Network(
                network.Source,
                network.Sink,
                network.Links.Select((link, i) => (link with { OneWay = i == 0 || link.OneWay }, inner[i]))),
            Constant constant => Block.Constant(!constant.Works),
            _ => SystemCases.Over(part, inner).Named("changed"),
        };
}
