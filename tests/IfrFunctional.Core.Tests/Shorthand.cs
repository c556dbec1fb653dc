namespace IfrFunctional.Core.Tests;

/// <summary>Short builders and assertions. Expected values with 16 or 17 digits come from mpmath at 30 digits.</summary>
internal static class Shorthand
{
    public static FuzzyNumber N(string text) => FuzzyNumber.Parse(text);

    public static Block Works(string name, string reliability) => Block.Component(name, N(reliability));

    public static Block Fails(string name, string unreliability) => FaultTree.Event(name, N(unreliability));

    public static Block Ages(string name, string rate) => Block.Component(name, Failure.Exponential(N(rate)));

    public static Block One(Behaviour behaviour) => Block.Component("unit", behaviour);

    public static void Near(double expected, double actual, double tolerance = 1e-12) =>
        Assert.True(
            expected == actual || Math.Abs(expected - actual) <= tolerance * Math.Min(Math.Abs(expected), double.MaxValue),
            FormattableString.Invariant($"expected {expected:R}, found {actual:R}"));

    public static void Spans(double lower, double upper, Cut cut, double tolerance = 1e-12)
    {
        Assert.True(cut.IsExact, "the cut is an enclosure");
        Near(lower, cut.Lower, tolerance);
        Near(upper, cut.Upper, tolerance);
    }

    /// <summary>The call is refused, with a message that holds each of the fragments.</summary>
    public static IfrException Refused(Func<object> call, params string[] fragments)
    {
        var refusal = Assert.Throws<IfrException>(call);
        Assert.All(fragments, fragment => Assert.Contains(fragment, refusal.Message, StringComparison.Ordinal));
        return refusal;
    }
}
