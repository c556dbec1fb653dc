using System.Globalization;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Tests;

public class NotationTests
{
    [Theory]
    [InlineData("0.9", "0.9", NumberForm.Crisp)]
    [InlineData(" 1.2E-06 ", "1.2e-6", NumberForm.Crisp)]
    [InlineData("95 %", "0.95", NumberForm.Crisp)]
    [InlineData("−2×10^−4", "-0.0002", NumberForm.Crisp)]
    [InlineData("2\u00A0×\u00A010⁻¹²", "2e-12", NumberForm.Crisp)]
    [InlineData("10^21", "1e21", NumberForm.Crisp)]
    [InlineData("1/4", "0.25", NumberForm.Crisp)]
    [InlineData("-0", "0", NumberForm.Crisp)]
    [InlineData("0.99999999999999999999", "0.99999999999999999999", NumberForm.Crisp)]
    [InlineData("1.00000000000000000001", "1.00000000000000000001", NumberForm.Crisp)]
    [InlineData("[.8,.9]", "[0.8, 0.9]", NumberForm.Interval)]
    [InlineData("[1, 2, 3]", "(1, 2, 3)", NumberForm.Fuzzy)]
    [InlineData("（–1，2，3，4）\u200B", "(-1, 2, 3, 4)", NumberForm.Fuzzy)]
    [InlineData("(1, 1, 2)", "(1, 1, 2)", NumberForm.Fuzzy)]
    [InlineData("(1,2,3;0.5,2,3.5)", "(1, 2, 3; 0.5, 2, 3.5)", NumberForm.Intuitionistic)]
    [InlineData("(1,2,3;0,1,3,4)", "(1, 2, 2, 3; 0, 1, 3, 4)", NumberForm.Intuitionistic)]
    [InlineData("(0,1,2,3,4,5,1)", "(1, 2, 3, 4; 0, 2, 3, 5)", NumberForm.Intuitionistic)]
    [InlineData("(0,1,2,3,4,5,1/2)", "(0, 1, 2, 3, 4, 5, 0.5)", NumberForm.Generalized)]
    [InlineData("⟨[1, 2, 3]; 0.6, 0.2⟩", "<(1, 2, 3); 0.6, 0.2>", NumberForm.Intuitionistic)]
    [InlineData("<(1, 2, 3); 0.6, 0.4>", "<(1, 2, 3); 0.6, 0.4>", NumberForm.Fuzzy)]
    [InlineData("<0.5; 0.6, 0.2>", "<0.5; 0.6, 0.2>", NumberForm.Intuitionistic)]
    [InlineData("<(0,1,2,3,4,5,2); 0.8, 0.6>", "<(1, 2, 3, 4; 0, 2, 3, 5); 0.8, 0.6; 2>", NumberForm.Generalized)]
    [InlineData("<(0,1,2,3,4,5,2); 1, 0; 2>", "(0, 1, 2, 3, 4, 5, 2)", NumberForm.Generalized)]
    [InlineData("<(1,2,3,4; 0,1,4,5); 1, 0; 3>", "<(1, 2, 3, 4; 0, 1, 4, 5); 1, 0; 3>", NumberForm.Generalized)]
    public void A_notation_prints_in_its_simplest_form_and_parses_back(string text, string printed, NumberForm form)
    {
        var number = N(text);
        Assert.Equal((printed, form), (number.ToString(), number.Form));
        Assert.Equal(number, N(printed));
    }

    [Theory]
    [InlineData("", "a value is missing")]
    [InlineData("NaN", "'NaN' is not a finite number")]
    [InlineData("1e999", "not a finite number")]
    [InlineData("1e-999", "not a finite number")]
    [InlineData("1/0", "not a finite number")]
    [InlineData("1e301", "not all finite")]
    [InlineData("0,95", "decimals with a point")]
    [InlineData("(1, 2)", "[a, b]")]
    [InlineData("(1, 2, 3", "close the bracket")]
    [InlineData("(1, 2, 3, 4, 5)", "it has 5 values")]
    [InlineData("(1, 2, 3, 4, 5, 6)", "generalized number add δ")]
    [InlineData("(1, 2, 3, 4, 5, 6)", "two triangles")]
    [InlineData("(1; 2; 3)", "one semicolon")]
    [InlineData("(2, 1, 3)", "(2, 1, 3) are out of order")]
    [InlineData("(1, 3, 2, 4)", "out of order")]
    [InlineData("(1, 3, 2)", "out of order")]
    [InlineData("(1, 2, 3; 1.5, 2, 4)", "do not surround")]
    [InlineData("(1, 2, 3; 0, 2.5, 4)", "do not surround")]
    [InlineData("(1, 2, 3; 0, 1.5, 4)", "do not surround")]
    [InlineData("(1, 2, 3; 0, 2, 2.5)", "do not surround")]
    [InlineData("(0, 1, 2, 3, 4, 5, 0)", "δ is 0")]
    [InlineData("<(1, 2, 3); 0.8, 0.6>", "break μ^δ + ν^δ ≤ 1")]
    [InlineData("<(1, 2, 3); 0, 0.5>", "height μ is 0")]
    [InlineData("<(1, 2, 3); 0.5, 1>", "height ν is 1")]
    [InlineData("<(1, 2, 3); 0.5>", "two heights")]
    [InlineData("<(1, 2, 3)>", "with heights as")]
    [InlineData("<(1, 2, 3); 0.5, 0.2", "with heights as")]
    [InlineData("<(0,1,2,3,4,5,2); 1, 0; 3>", "δ is given twice")]
    public void A_bad_notation_is_refused_with_its_cause(string text, string cause)
    {
        Refused(() => N(text), $"cannot read '{text}'", cause);
        Assert.False(FuzzyNumber.TryParse(text, out _));
    }

    [Fact]
    public void Every_error_in_a_notation_is_given_at_once() => Assert.Equal(3, Refused(() => N("<(x, y, 3); z, 0>")).Problems.Count);

    [Fact]
    public void A_long_text_is_shortened_in_its_message() => Assert.InRange(Refused(() => N(new string('x', 5000)), "…").Message.Length, 100, 300);

    [Fact]
    public void The_culture_changes_nothing()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (culture.NumberFormat.NumberDecimalSeparator, culture.NumberFormat.NumberGroupSeparator, culture.NumberFormat.NegativeSign) = (",", ".", "−");
        CultureInfo.CurrentCulture = culture;
        Assert.Equal("(-1.5, 2.5e-7, 0.75)", N("(-1.5, 2.5e-7, 0.75)").ToString());
        Refused(() => N("0.5").AlphaCut(-1.5), "α is -1.5");
    }

    [Fact]
    public void A_computed_number_prints_a_summary_that_does_not_parse()
    {
        var summary = (N("(1, 2, 3; 0, 2, 4)") * 2).ToString();
        Assert.Equal("about 4, support [2, 6], outer support [0, 8]", summary);
        Assert.False(FuzzyNumber.TryParse(summary, out _));
    }

    [Theory]
    [InlineData(0.9999997, null, "0.9999997")]
    [InlineData(0.99912345678, null, "0.9991235")]
    [InlineData(1.0, 1.5e-18, "1 - 1.5e-18")]
    [InlineData(0.99999999999999, null, "1 - 1e-14")]
    [InlineData(1.0, null, "1")]
    [InlineData(0.123456789, null, "0.123457")]
    [InlineData(12345678.9, null, "12345700")]
    [InlineData(1.23456789e-7, null, "1.23457e-7")]
    [InlineData(1.23456789e12, null, "1.23457e12")]
    [InlineData(double.PositiveInfinity, null, "Infinity")]
    public void Rounding_never_hides_the_distance_from_one(double value, double? complement, string text) =>
        Assert.Equal(text, NumberText.Rounded(value, 6, complement));

    [Theory]
    [InlineData("[0.123456, 0.654321]", "[0.1234, 0.6544]")]
    [InlineData("[0.123451, 0.123469]", "[0.12345, 0.12347]")]
    [InlineData("0.123456", "[0.1234, 0.1235]")]
    public void A_cut_prints_enough_digits_to_tell_its_ends_apart(string number, string text) => Assert.Equal(text, N(number).AlphaCut(0).ToString());

    [Fact]
    public void A_real_is_read_as_people_write_it()
    {
        Assert.True(NumberText.TryParse("2.5·10³", out var value));
        Assert.Equal(2500, value);
        Assert.False(NumberText.TryParse("1,5", out _) || NumberText.TryParse(null, out _));
    }
}
