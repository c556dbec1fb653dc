using System.Text.Json.Serialization;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using IfrFunctional.Json;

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
public sealed record TracedInput(
    string Name,
    Number Number,
    Cut Cut,
    Direction Direction,
    Number AtLower,
    Number AtUpper);

/// <summary>
/// How the extension principle found one cut: the box of the inputs' cuts, and the two points in it that give the ends.
/// </summary>
[JsonConverter(typeof(SystemJsonConverter<Trace>))]
public sealed class Trace
{
    private readonly ImmutableDictionary<string, WithComplement> atLower;
    private readonly ImmutableDictionary<string, WithComplement> atUpper;

    internal Trace(
        Cut cut,
        ImmutableArray<TracedInput> inputs,
        ImmutableDictionary<string, WithComplement> atLower,
        ImmutableDictionary<string, WithComplement> atUpper) =>
        (Cut, Inputs, this.atLower, this.atUpper) = (cut, inputs, atLower, atUpper);

    /// <summary>The cut. The two points give the ends of its <see cref="Cut.Attained"/>.</summary>
    public Cut Cut { get; }

    /// <summary>The inputs that are not crisp.</summary>
    public ImmutableArray<TracedInput> Inputs { get; }

    /// <summary>The named formulas of those inputs, each with its value at the lower end and at the upper.</summary>
    public ImmutableArray<(string Name, Number AtLower, Number AtUpper)> Derived =>
        [
            .. atLower
                .Keys.Where(atUpper.ContainsKey)
                .Except(Inputs.Select(input => input.Name))
                .Order(StringComparer.Ordinal)
                .Select(name =>
                    (name, (Number)Trapezoidal.Point(atLower[name]), (Number)Trapezoidal.Point(atUpper[name]))),
        ];

    /// <summary>This trace's lower end with another's upper end, over the same inputs.</summary>
    internal Trace Joining(Trace upper, Cut cut) =>
        new(
            cut,
            [.. Inputs.Zip(upper.Inputs, (input, other) => input with { AtUpper = other.AtUpper })],
            atLower,
            upper.atUpper);

    /// <summary>
    /// A structure from <see cref="Traces.Naming(Structure)"/>, with the crisp values that give the upper end, or the
    /// lower.
    /// </summary>
    public Structure At(Structure named, bool upper) => Traces.WithNumbers(named, (_, number) => At(number, upper));

    /// <summary>
    /// The crisp value of a named number at one end. A number that plays no part in the result has its nominal value.
    /// </summary>
    public Number At(Number named, bool upper)
    {
        if (named is Trapezoidal { IsPoint: true })
            return named;

        var values = upper ? atUpper : atLower;
        var isKnown = values.TryGetValue((named as Parameters.Formula)?.Name ?? "", out var value);
        return Trapezoidal.Point(isKnown ? value : Cuts.NominalWithComplement(named));
    }
}
