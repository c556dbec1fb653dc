using IfrFunctional.Core.Engine.Numerics.Rounding;
using IfrFunctional.Laws.Oracles;

namespace IfrFunctional.PropertyTests.Arithmetics;

public class ManyDigitValues
{
    // The values are mpmath's, at 90 digits.
    [Theory]
    [InlineData(-30, "4.906713927148187059533809256580190471997e-198")]
    [InlineData(-8.5, "9.479534822203318399081840690530201036922e-18")]
    [InlineData(-2, "0.02301290932896348846533617490850875927202")]
    [InlineData(-1.9375, "0.02669529648008421908184943329219359426662")]
    [InlineData(-0.25, "0.5129840754094304321281509323411794042759")]
    [InlineData(0, "0.6931471805599453094172321214581765680755")]
    [InlineData(0.5, "1.175911761593618608879729093269014721138")]
    [InlineData(1.9375, "3.636585846019631570026822702068159085313")]
    [InlineData(2, "3.783184333682031948835547480148963367855")]
    [InlineData(3.75, "9.333443073489201592715508127529992038753")]
    [InlineData(40, "804.6084420137537881666068329186099362001")]
    [InlineData(1000, "500007.8266948121843098061675491846082344")]
    public void The_normal_tail_holds_the_many_digit_value(double score, string exact)
    {
        var (low, high) = OutwardSeries.NormalCumulativeHazard(score);
        Assert.True(Rational.Parse(exact).IsBetween(low, high));
        Assert.InRange(high - low, 0, 1e-12 * high);
    }

    [Theory]
    [InlineData("1", "2.71828182845904523536028747135266249775724709369995957496697")]
    [InlineData("-0.001", "0.999000499833374991668055357167655974702355902360082059052029")]
    [InlineData("-700.25", "7.67872381311087221164988744437894445969253446360107274025115e-305")]
    [InlineData("31.5", "47893456332463.7270754403589018061133586586091475782568757615")]
    public void The_fractions_own_exp_and_log_have_the_many_digit_values(string argument, string exp)
    {
        var (x, y) = (Rational.Parse(argument), Rational.Parse(exp));
        Assert.True(((Rational.Exp(x) / y) - 1).IsBetween(-1e-55, 1e-55));
        Assert.True((Rational.Log(y) - x).IsBetween(-1e-55, 1e-55));
    }
}
