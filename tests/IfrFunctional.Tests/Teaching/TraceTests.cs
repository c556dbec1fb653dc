using System.Text.RegularExpressions;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Tests.Teaching;

/// <summary>What <c>ifr explain</c> prints from the core's trace.</summary>
public partial class TraceTests
{
    [Theory]
    [InlineData("examples/redundant-pair.yaml --measure hazard", "An end lies inside the cut of first.rate")]
    [InlineData("examples/redundant-pair.yaml --measure hazard", "= 0.20879")]

    // 1/λ₁ + 1/λ₂ − 1/(λ₁ + λ₂) at λ₁ = 3 and at 0.2.
    [InlineData("examples/redundant-pair.yaml --measure mttf", "MTTF[0, 1] = [2.047619, 5.571429]")]

    // e^−λ − e^−6λ peaks at λ = ln 6/5, and −ln 0.9/λ is least at λ = 0.5.
    [InlineData("examples/electronic-component.yaml --between 1,6", " 0.35835")]
    [InlineData("examples/electronic-component.yaml --life-at 0.9", "finds t = 0.210721")]

    // One crew ends each outage after one repair; 2·0.04·0.2; and 1 − (1 − e^−λT)/λT at λT = 0.05256.
    [InlineData("examples/course/spare-pump.yaml --measure mdt", "MDT[0, 1] = [20, 20]")]
    [InlineData("examples/course/leak.yaml --top fire", "f = 2·0.008 = 0.016")]
    [InlineData("examples/course/shutdown-valve.yaml", "PFD = 0.0258255")]
    [InlineData("p*(1-p) --set p=[0,1]", "f = 0.5·(1 − 0.5) = 0.25")]
    [InlineData("(1,2,3)-(1,2,3)", "f[0, 1] = [-2, 2]")]
    [InlineData("x-x --set x=(1,2,3)", "f[0, 1] = [0, 0]")]
    public void The_steps_reach_the_value_known_from_the_formula(string subject, string phrase) =>
        Assert.Contains(phrase, Run.Ifr(["explain", .. subject.Split(' '), "--cut", "0,1"]).Success, StringComparison.Ordinal);

    [Fact]
    public void A_unit_and_its_common_cause_keep_one_rate_and_one_beta()
    {
        var valve = Block.Component("valve", Failure.Tested(FuzzyNumber.Interval(1e-6, 6e-6), interval: 8760));
        var pair = Block.Parallel(valve.CopiesWithCommonCause(2, FuzzyNumber.Interval(0.05, 0.1)));
        var trace = pair.WithNamedInputs().Unavailability(5000).Trace(Level.Alpha(0));
        Assert.Equal(["valve.rate", "valve.beta"], trace.Inputs.Select(input => input.Name));

        // 1 − e^(−βλt)·(1 − (1 − e^(−(1 − β)λt))²) at λt = 0.03 and β = 0.1.
        Assert.Equal(1 - (Math.Exp(-0.003) * (1 - Math.Pow(1 - Math.Exp(-0.027), 2))), trace.Cut.Upper, 1e-9);
    }

    // The formulas are recorded as text, and the values come from the library: this holds the one to the other.
    [Theory]
    [InlineData("examples/cooling-loop.yaml --measure hazard", 36)]
    [InlineData("examples/cooling-loop.yaml --between 500,2000", 36)]
    [InlineData("examples/hi-fi.yaml --life-at 0.5", 16)]
    public void Each_worked_line_is_true(string subject, int atLeast)
    {
        var lines = WorkedLine().Matches(Run.Ifr($"explain {subject}").Success);
        Assert.InRange(lines.Count, atLeast / 2, atLeast);
        Assert.All(lines, line =>
        {
            Assert.True(NumberText.TryParse(line.Groups["result"].Value, out var result));
            var formula = Formats.Models.Formulas.LoneFormula.Read(line.Groups["formula"].Value, []);
            Assert.Equal(result, formula.Nominal(), 1e-5 * result);
        });
    }

    [GeneratedRegex(@": [RhP] = (?<formula>.*) = (?<result>\S+)\n")]
    private static partial Regex WorkedLine();
}
