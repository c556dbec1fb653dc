using System.Globalization;
using System.Text.Json;
using IfrFunctional.Core.Engine.Numerics.Rounding;

namespace IfrFunctional.Core.Tests;

/// <summary>Equality, JSON and formats at their edges.</summary>
public class ValueTests
{
    private static readonly FuzzyNumber Triangle = FuzzyNumber.Triangular(0.1, 0.25, 0.5);
    private static readonly JsonSerializerOptions Snake = new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower };

    [Fact]
    public void A_deep_structure_of_shared_parts_is_compared_without_a_stack_and_once()
    {
        static Block Deep(double bottom) => Enumerable.Range(0, 50_000).Aggregate(
            Block.Component("bottom", bottom), (below, _) => Block.Series(below, FaultTree.Not(below)));

        var one = Deep(0.5);
        Assert.True(one == Deep(0.5));
        Assert.True(one != Deep(0.25));
    }

    [Fact]
    public void A_component_that_is_built_twice_is_one_component_or_the_message_says_why_not()
    {
        static Block Twice(Func<FuzzyNumber> chance) =>
            Block.Series(Block.Component("a", chance()), Block.Parallel(Block.Component("a", chance()), Block.Component("b", 0.5)));

        Assert.Equal(0.25, Twice(() => 0.5 * FuzzyNumber.Crisp(0.5).Named("p")).Reliability().Nominal(), 1e-15);
        Assert.Contains("equals only itself", Assert.Throws<IfrException>(() => Twice(() => Triangle.Map(Math.Sqrt)).Reliability()).Message);
    }

    [Theory]
    [InlineData("""{"Lower": 1}""", "has no Upper")]
    [InlineData("""{"Lower": 1, "Upper": "many"}""", "\"many\"")]
    [InlineData("""{"Lower": 1, "Upper": 2, "IsExact": 0}""", "true or false")]
    [InlineData("[1, 2]", "give an object")]
    public void A_cut_that_is_not_whole_is_an_error(string json, string said) =>
        Assert.Contains(said, Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Cut>(json)).Message);

    [Fact]
    public void A_cut_is_written_with_the_names_of_its_properties()
    {
        var cut = FuzzyNumber.Interval(0.25, 0.5).AlphaCut(0);
        Assert.Equal("""{"IsEmpty":false,"IsExact":true,"Lower":0.25,"Upper":0.5,"Width":0.25}""", JsonSerializer.Serialize(cut));
        Assert.Equal("""{"is_empty":true,"is_exact":true,"width":0}""", JsonSerializer.Serialize(Cut.Empty, Snake));
        Assert.Equal(cut, JsonSerializer.Deserialize<Cut>("""{"lower": 0.25, "upper": 0.5}"""));
    }

    [Fact]
    public void A_computed_number_is_written_as_its_cuts_and_read_back_with_enclosures_between_them()
    {
        var json = JsonSerializer.SerializeToElement(2 * Triangle);
        var (alpha, beta) = (json.GetProperty("AlphaCuts")[5], json.GetProperty("BetaCuts")[10]);
        Assert.True(json.GetProperty("IsComputed").GetBoolean());
        Assert.Equal((0.5, 1), (json.GetProperty("Nominal").GetDouble(), json.GetProperty("Heights").Deserialize<Heights>()!.Mu));
        Assert.Equal((0.5, 0.75), (alpha.GetProperty("Level").GetDouble(), alpha.GetProperty("Cut").Deserialize<Cut>().Upper));
        Assert.Equal((1, 0.2), (beta.GetProperty("Level").GetDouble(), beta.GetProperty("Cut").Deserialize<Cut>().Lower));

        var back = json.Deserialize<FuzzyNumber>()!;
        Assert.Equal((2 * Triangle).AlphaCut(0.5), back.AlphaCut(0.5));
        Assert.Equal((false, 0.35, 0.75), (back.AlphaCut(0.55).IsExact, Math.Round(back.AlphaCut(0.55).Lower, 12), back.AlphaCut(0.55).Upper));
    }

    [Fact]
    public void Text_that_is_no_value_throws_what_dotnet_throws()
    {
        static T Parse<T>(string text)
            where T : IParsable<T> => T.Parse(text, CultureInfo.InvariantCulture);

        Assert.Throws<FormatException>(() => Parse<FuzzyNumber>("(3, 2, 1)"));
        Assert.Throws<FormatException>(() => Parse<Interval>("[2, 1]"));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Heights>("""{"Mu": 0.9, "Nu": 0.9, "Delta": 1}"""));
        Assert.Equal(new Interval(0, double.PositiveInfinity), Parse<Interval>("[0, Infinity]"));
    }

    [Fact]
    public void Each_value_takes_the_format_of_a_double() => Assert.Equal(
        "(0.10, 0.25, 0.50); about 0.5, support [0.2, 1.0], outer support [0.2, 1.0]; β = 0.50; 0.28 by α, 0.28 by β; (0.1, 0.2, 0.5); empty",
        FormattableString.Invariant(
            $"{Triangle:F2}; {2 * Triangle:F1}; {Level.Beta(0.5):F2}; {FuzzyNumber.Crisp(0.28).Expected():F2}; {new Trapezoid(0.1, 0.21, 0.21, 0.5):F1}; {Cut.Empty:F2}"));

    [Fact]
    public void Outward_intervals_keep_their_meaning_at_zero_and_infinity()
    {
        const double Infinity = double.PositiveInfinity;
        var (zero, endless, fromZero) = (Outward.Exactly(0), Outward.Exactly(Infinity), new Outward(0, 2));
        Assert.Equal(zero, zero * endless);
        Assert.Equal(new(0.5, Infinity), 1 / fromZero);
        Assert.Equal(Outward.Entire, 1 / new Outward(-1, 1));
        Assert.Equal(Outward.Entire, endless - endless);
        Assert.Equal(new(double.MaxValue, Infinity), Outward.Exactly(double.MaxValue) * 2);
        Assert.Equal((zero, Outward.Exactly(1)), (Outward.Exp(-endless), Outward.OneMinusExp(endless)));
        Assert.Equal(double.NegativeInfinity, Outward.Log(fromZero).Low);
        Assert.Equal(new(3, 5), Outward.Mean(fromZero, 3, fromZero, 5));
    }
}
