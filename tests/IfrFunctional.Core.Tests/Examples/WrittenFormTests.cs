using System.Text.Json;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Tracing;
using static IfrFunctional.Core.Tests.Examples.Expect;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Core.Tests.Examples;

/// <summary>What values and formulas are written as.</summary>
public class WrittenFormTests
{
    [Theory]
    [InlineData(3)]
    [InlineData(9)]
    public void A_block_without_a_name_is_called_by_its_kind(int count)
    {
        var units = Block.Component("unit", 0.9).Copies(count);
        (Block Block, string Text)[] kinds =
        [
            (Block.AtLeast(count, units), "series"),
            (Block.AtLeast(1, units), "parallel"),
            (Block.AtLeast(2, units), FormattableString.Invariant($"2-out-of-{count}")),
            (Block.Constant(true), "always works"),
            (Block.Constant(false), "always failed"),
        ];
        foreach (var (block, text) in kinds)
            Demand($"{block}" == text, $"{text} is called {block}");
    }

    [Theory]
    [InlineData(1e-30)]
    [InlineData(0.4)]
    public void A_cut_with_extreme_ends_survives_json(double risk)
    {
        var unit = Block.Component("unit", Failure.Exponential(FuzzyNumber.Interval(0, risk)));
        Cut[] cuts = [unit.Mttf().AlphaCut(0), (-unit.Mttf()).AlphaCut(0), unit.Reliability(1).AlphaCut(0)];
        foreach (var cut in cuts)
        {
            var json = JsonSerializer.Serialize(cut);
            Demand(JsonSerializer.Deserialize<Cut>(json) == cut, $"{json} is not {cut}");
        }
    }

    [Theory]
    [InlineData(0.125, 0.75)]
    public void Json_has_each_key_that_a_reader_needs(double lower, double upper)
    {
        static IEnumerable<string> Keys(JsonElement value) => value.EnumerateObject().Select(key => key.Name);
        var plain = JsonSerializer.SerializeToElement(Cut.Between(lower, upper));
        Same("the keys of a cut", Keys(plain), ["IsEmpty", "IsExact", "Lower", "Upper", "Width"]);
        None.Equal("its width", plain.GetProperty("Width").GetDouble(), upper - lower);

        var nearOne = Cut.Between(1e-30, 1e-20).Complement();
        Is("a cut next to 1", JsonSerializer.Deserialize<Cut>(JsonSerializer.Serialize(nearOne)), nearOne);
        Is("whether a bare enclosure is exact", JsonSerializer.Deserialize<Cut>("""{"IsExact":false,"Lower":0,"Upper":1}""").IsExact, false);

        var expected = JsonSerializer.SerializeToElement(FuzzyNumber.Triangular(lower, 0.5, upper, (0, 1)).Expected());
        Integral.Equal("the expected value by μ", expected.GetProperty("Alpha").GetDouble(), (lower + 1 + upper) / 4);
        Integral.Equal("the expected value by ν", expected.GetProperty("Beta").GetDouble(), 0.5);
    }

    [Theory]
    [InlineData(118)]
    [InlineData(119)]
    public void A_recorded_formula_leaves_out_what_is_idle_and_gives_up_past_240_characters(int length)
    {
        var tiny = 1e-25;
        var (x, rest) = Recorded.Input(new(1, tiny), "the x");
        Recorded[] formulas = [0 - x, 1 * x, x * 1, x * 0, 0 * x, x / 1, 0 / x, Recorded.Exp(0 * x), Recorded.OneMinusExp(0 * x),
            2 * x, 2 * rest];
        Same("the texts", formulas.Select(each => each.Print()),
            ["−the x", "the x", "the x", "0", "0", "the x", "0", "1", "0", "2·the x", "2·(1 − the x)"]);
        None.Equal("the complement", (double)rest.Value, tiny);

        var name = Recorded.Input(WithComplement.One, new('x', length)).Value;
        Is("whether a long sum is written", (name + name).Print() is not null, (2 * length) + 3 <= 240);
    }

    [Fact]
    public void A_trace_names_each_input_and_its_direction()
    {
        var (x, scale) = (FuzzyNumber.Interval(0.2, 0.9).Named("x"), FuzzyNumber.Interval(1, 2.5));
        var load = ((scale * x).Sqrt() + 1).Named("load");
        var unit = Block.Component("unit", Failure.Exponential(load));
        var trace = (FuzzyNumber.Interval(1, 2).Named("gain") * unit.Reliability(1)).Trace(Level.Alpha(0));
        Same(
            "the inputs",
            trace.Inputs.Select(input => (input.Name, input.Direction)),
            [("gain", Direction.Raises), ("a number in load", Direction.Lowers), ("x", Direction.Lowers)]);
        Same("the derived names", trace.Derived.Select(each => each.Name), ["load"]);

        // A steeper life is the longer one before its scale, and the shorter one after.
        var worn = Block.Component("worn", Failure.Weibull(FuzzyNumber.Interval(1, 3).Named("shape"), 1));
        var life = Traces.OfLife(Cut.Between(0.5, 2), time => worn.Reliability(time).Trace(Level.Alpha(0))).Inputs[0];
        Is("the shapes at the ends of a life", (Cuts.Nominal(life.AtLower), Cuts.Nominal(life.AtUpper)), (1, 1));

        Is("a unit's formula", UnitFormulas.Chance(Failure.Exponential(0.02), 10, ofFailure: false), new("exp(−rate·t)", "exp(−0.02·10)"));
        Is("that of a probability at each time", UnitFormulas.Chance(Failure.Unreliability(_ => 0.1), 10, ofFailure: false), null);
    }
}
