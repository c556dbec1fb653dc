using System.Globalization;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Tests;

public class SafeRoundingTests
{
    [Theory]
    [InlineData(0.991664, "0.9916", "0.9917")]
    [InlineData(0.123449, "0.1234", "0.1235")]
    [InlineData(-0.123449, "-0.1235", "-0.1234")]
    [InlineData(0.0999996, "0.09999", "0.1")]
    [InlineData(1.00004e-3, "0.001", "0.001001")]
    [InlineData(0.99999912345, "0.99999912", "0.99999913")]
    [InlineData(12345.6, "12340", "12350")]
    [InlineData(0, "0", "0")]
    [InlineData(1, "1", "1")]
    [InlineData(double.PositiveInfinity, "Infinity", "Infinity")]
    public void A_value_lies_between_its_two_roundings(double value, string down, string up) =>
        Assert.Equal((down, up), (NumberText.RoundedDown(value, 4), NumberText.RoundedUp(value, 4)));

    [Theory]
    [InlineData("0.9")]
    [InlineData("0.001")]
    [InlineData("-0.25")]
    [InlineData("1250")]
    public void An_error_in_the_last_bit_moves_no_digit(string text)
    {
        var value = double.Parse(text, CultureInfo.InvariantCulture);
        Assert.Equal(text, NumberText.RoundedDown(Math.BitDecrement(value), 10));
        Assert.Equal(text, NumberText.RoundedUp(Math.BitIncrement(value), 10));
    }

    [Fact]
    public void Very_near_one_the_distance_from_one_is_rounded_the_other_way() => Assert.Equal(
        ("1 - 2.4e-18", "1 - 2.3e-18"),
        (NumberText.RoundedDown(1, 4, complement: 2.34e-18), NumberText.RoundedUp(1, 4, complement: 2.34e-18)));

    [Fact]
    public void Any_value_at_any_digits_is_rounded_to_the_asked_side_by_less_than_a_digit()
    {
        var random = new Random(21);
        for (var i = 0; i < 2000; i++)
        {
            var (value, digits) = ((random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-20, 20)), random.Next(2, 18));
            var down = double.Parse(NumberText.RoundedDown(value, digits), CultureInfo.InvariantCulture);
            var up = double.Parse(NumberText.RoundedUp(value, digits), CultureInfo.InvariantCulture);
            var (noise, digit) = (3e-13 * Math.Abs(value), Math.Pow(10, 1 - digits) * Math.Abs(value));
            Assert.InRange(value - down, -noise, digit + noise);
            Assert.InRange(up - value, -noise, digit + noise);
        }
    }

    // The step for a program that wants the nearest digits.
    [Fact]
    public void A_cut_is_printed_outwards_unless_a_format_is_given()
    {
        var cut = FuzzyNumber.Interval(0.123456, 0.654321).AlphaCut(0);
        Assert.Equal(("[0.1234, 0.6544]", "[0.1235, 0.6543]"), (cut.ToString(), cut.ToString("G4", CultureInfo.InvariantCulture)));
    }
}
