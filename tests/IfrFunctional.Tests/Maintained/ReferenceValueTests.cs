using System.Text.Json;

namespace IfrFunctional.Tests.Maintained;

/// <summary>Maintained systems against values from elsewhere.</summary>
public class ReferenceValueTests
{
    // From a separate calculation that lists every state of the system and searches from many starts, good to about 1e-8.
    private static readonly JsonElement[] Expected =
        [.. JsonDocument.Parse(File.ReadAllText(Repository.PathOf("tests/IfrFunctional.Tests/Maintained/expected.json"))).RootElement.EnumerateArray()];

    public static TheoryData<string> Commands => [.. Expected.Select(CommandOf)];

    [Theory]
    [MemberData(nameof(Commands))]
    public void The_examples_give_their_values_exactly(string command)
    {
        var expected = Expected.Single(entry => CommandOf(entry) == command).GetProperty("result");
        var result = Run.Ifr(command).Result();
        Assert.True(result.GetProperty("exact").GetBoolean());
        Assert.All(Values(expected).Zip(Values(result)), pair => Near(pair.Item1, pair.Item2, 1e-8));
    }

    // IEC 61508-6, table B.3, gives two digits of an approximation. The six digits are the chain's, from a separate calculation.
    [Theory]
    [InlineData(1, 1, 5e-7, 0.9, 0, 2.2e-4, 2.22926e-4)]
    [InlineData(1, 2, 5e-6, 0.6, 0.1, 9.7e-4, 9.60367e-4)]
    [InlineData(2, 3, 2.5e-6, 0.9, 0.2, 2.3e-4, 2.24278e-4)]
    public void The_standards_examples_come_out(int k, int n, double rate, double coverage, double beta, double printed, double ofChain)
    {
        var channel = Block.Component("channel", Failure.Tested(rate, 8760, diagnosticCoverage: coverage, repairTime: 8));
        var pfd = Block.AtLeast(k, channel.CopiesWithCommonCause(n, beta, beta / 2)).Pfd(87600).Nominal();
        Near(printed, pfd, 0.03);
        Near(ofChain, pfd, 3e-6);
    }

    // From mpmath's matrix exponential and linear solver in 80 digits.
    [Fact]
    public void Rates_nine_orders_apart_lose_no_digits()
    {
        var group = Block.Standby(1, Block.Component("unit", Failure.Repairable(1e-9, 1)).Copies(3), dormancy: 0.5, crews: 1);
        Near(2.999999994e-27, group.Unavailability().Nominal(), 1e-13);
        Near(2.999999994e-27, group.Frequency().Nominal(), 1e-13);
        Near(4.9999962500014944e-46, group.Unavailability(1e-6).Nominal(), 1e-13);
        Near(9.6997074991687397e-28, group.Unavailability(2).Nominal(), 1e-13);
        Near(2.999999994e-27, group.Unavailability(1e12).Nominal(), 1e-13);
        Near(2.9999999909939955e-15, group.Unreliability(1e12).Nominal(), 1e-13);
        Near(3.33333334333333335e+26, group.Mttf().Nominal(), 1e-13);
    }

    // From the product formula of a birth-and-death chain, in 400 digits.
    [Fact]
    public void Two_hundred_like_units_are_201_states()
    {
        static Block Group(int k, double rate, double repairTime, int crews) =>
            Block.Standby(k, Block.Component("unit", Failure.Repairable(rate, repairTime)).Copies(200), dormancy: 1, crews: crews);

        var group = Group(195, 1e-4, 8, crews: 2);
        Assert.Equal(201, ((Core.Lifetimes.Maintained.StandbyGroup)((Core.Structures.Unit)Core.Lowering.StaticForm.Of(group.Structure).IfFail(group.Structure)).Component.Behaviour).States);
        Near(4.4890499835081982e-7, group.Unavailability().Nominal(), 1e-13);
        Near(4.4890499835081982e-7, group.Unavailability(1e5).Nominal(), 1e-11);
        Near(1.0352126563814196e-7, group.Frequency().Nominal(), 1e-13);
        Near(3.9812808189568544e-159, Group(100, 1, 1, crews: 1).Availability().Nominal(), 1e-12);
    }

    [Theory]
    [InlineData(0.3, 0)]
    [InlineData(0.29, 0.09)]
    [InlineData(0.31, 0.01)]
    public void At_a_tests_instant_the_test_has_been_made(double time, double sinceTest) =>
        Assert.Equal(Math.Exp(-2 * sinceTest), Block.Component("unit", Failure.Tested(2, 0.1)).Availability(time).Nominal(), 1e-14);

    // Each interval is survived with the chance 2p − p², and brings the same time at work: ∫(2e^−λt − e^−2λt)dt.
    [Fact]
    public void A_tested_pair_lasts_a_geometric_number_of_intervals()
    {
        var (rate, interval) = (1e-6, 730.0);
        var failed = 2 * Math.Exp(-rate * interval / 2) * Math.Sinh(rate * interval / 2);
        var pair = Block.Parallel(Block.Component("unit", Failure.Tested(rate, interval)).Copies(2));
        Near((failed + (failed * failed / 2)) / rate / (failed * failed), pair.Mttf().Nominal(), 1e-12);
        Near(1 - Math.Pow(1 - (failed * failed), 120), pair.Unreliability(120 * interval).Nominal(), 1e-9);
    }

    // A unit that is repaired at the rate μ fails λ·A(t) times per unit of time. At t = 1 and with μ = 0.01 that peaks inside.
    [Fact]
    public void A_peak_inside_a_range_is_found()
    {
        static double Frequency(double rate) => rate * (0.01 + (rate * Math.Exp(-(rate + 0.01)))) / (rate + 0.01);
        var cut = Block.Component("unit", Failure.Markov("up", ["up"], ("up", "down", FuzzyNumber.Interval(0.5, 2)), ("down", "up", 0.01))).Frequency(1).AlphaCut(0);
        Assert.True(cut.IsExact);
        Near(Enumerable.Range(0, 15001).Max(step => Frequency(0.5 + (step / 1e4))), cut.Upper, 1e-8);
        Near(Frequency(2), cut.Lower, 1e-12);
    }

    private static void Near(double expected, double actual, double share) => Assert.Equal(expected, actual, share * expected);

    private static string CommandOf(JsonElement entry) => $"analyze examples/{entry.GetProperty("model")} {entry.GetProperty("options")} --format json";

    private static IEnumerable<double> Values(JsonElement result) =>
        result.GetProperty("alpha").EnumerateArray().Concat(result.GetProperty("beta").EnumerateArray())
            .SelectMany(cut => new[] { cut.GetProperty("lower").GetDouble(), cut.GetProperty("upper").GetDouble() })
            .Append(result.GetProperty("nominal").GetDouble());
}
