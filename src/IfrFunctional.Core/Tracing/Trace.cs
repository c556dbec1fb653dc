using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Tracing;

/// <summary>What a greater value of an input is known to do to a result.</summary>
public enum Direction
{
    /// <summary>Nothing is known, so an end of the result may lie anywhere in the input's cut.</summary>
    Unknown,

    /// <summary>It never lowers the result.</summary>
    Raises,

    /// <summary>It never raises the result.</summary>
    Lowers,

    /// <summary>It does one or the other, as the other inputs decide, so both ends of its cut are tried.</summary>
    RaisesOrLowers,

    /// <summary>The result does not depend on it.</summary>
    None,
}

/// <summary>One uncertain input of a result.</summary>
/// <param name="Name">Its name, such as <c>pump.rate</c>.</param>
/// <param name="Number">The input.</param>
/// <param name="Cut">Its cut at the level of the trace.</param>
/// <param name="Direction">What it does to the result.</param>
/// <param name="AtLower">Its value where the result is least.</param>
/// <param name="AtUpper">Its value where the result is greatest.</param>
public sealed record TracedInput(string Name, Number Number, Cut Cut, Direction Direction, Number AtLower, Number AtUpper);

/// <summary>How the extension principle found one cut: the box of the inputs' cuts, and the two points in it that give the ends.</summary>
public sealed class Trace
{
    private readonly ImmutableDictionary<string, Paired> atLower;
    private readonly ImmutableDictionary<string, Paired> atUpper;

    internal Trace(
        Cut cut, ImmutableArray<TracedInput> inputs, ImmutableDictionary<string, Paired> atLower, ImmutableDictionary<string, Paired> atUpper) =>
        (Cut, Inputs, this.atLower, this.atUpper) = (cut, inputs, atLower, atUpper);

    /// <summary>The cut. The two points give the ends of its <see cref="Cut.Attained"/>.</summary>
    public Cut Cut { get; }

    /// <summary>The inputs that are not crisp.</summary>
    public ImmutableArray<TracedInput> Inputs { get; }

    /// <summary>This trace's lower end with another's upper end, over the same inputs.</summary>
    internal Trace Joining(Trace upper, Cut cut) =>
        new(cut, [.. Inputs.Zip(upper.Inputs, (input, other) => input with { AtUpper = other.AtUpper })], atLower, upper.atUpper);

    /// <summary>A structure from <see cref="Traces.Naming"/>, with the crisp values that give the upper end, or the lower.</summary>
    public Structure At(Structure named, bool upper)
    {
        var values = upper ? atUpper : atLower;
        Paired ValueOf(Number number) =>
            number is Parameters.Formula { Name: { } name } && values.TryGetValue(name, out var value) ? value : Cuts.One(number, Level.Nominal).Low;

        return Traces.WithNumbers(named, (_, number) => number is Trapezoidal ? number : Trapezoidal.Point(ValueOf(number)));
    }
}
