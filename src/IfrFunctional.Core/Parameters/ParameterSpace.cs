using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Parameters;

/// <summary>
/// A measure of formulas, seen as a measure of the numbers at the bottom of those formulas: its parameters.
/// They vary independently, and a named one is listed once, however often it occurs.
/// </summary>
internal sealed class ParameterSpace : IMeasure
{
    private readonly Steps steps;
    private readonly Effect[] effects;

    public ParameterSpace(IMeasure measure, ImmutableArray<Number> inputs)
    {
        steps = Steps.Of(measure, inputs);
        var influences = Influences.Of(steps);
        effects = [.. steps.ParameterPlaces.Select(place => influences[place].Effect)];
        Inputs = inputs;
        SharedParameters =
        [
            .. from parameter in Enumerable.Range(0, Parameters.Length)
               let influence = influences[steps.ParameterPlaces[parameter]]
               where Parameters[parameter] is not Trapezoidal { IsPoint: true }
               where influence.HasSeveralInputs && !influence.Effect.HasOneDirection()
               select parameter,
        ];
    }

    public Steps Steps => steps;

    public ImmutableArray<Number> Parameters => steps.Parameters;

    /// <summary>Each parameter's name; null for a number that has none.</summary>
    public ImmutableArray<string?> Names => steps.Names;

    /// <summary>
    /// True when a parameter may pull two inputs in opposite ways.
    /// Otherwise all inputs can be at their worst together, and their own cuts give the exact range.
    /// </summary>
    public bool TiesInputsTogether => !SharedParameters.IsEmpty;

    /// <summary>The places of the parameters that may.</summary>
    public ImmutableArray<int> SharedParameters { get; }

    /// <summary>The measure's own inputs.</summary>
    public ImmutableArray<Number> Inputs { get; }

    public bool IsProbability => Last.Function.IsProbability;

    /// <summary>The measure, and every function under it.</summary>
    public IEnumerable<IMeasure> Functions => steps.All.Select(step => step.Function);

    private Step Last => steps.All[^1];

    public Effect EffectOf(int input) => effects[input];

    /// <summary>The places of the parameters that have more than one value.</summary>
    public int[] UncertainParameters() =>
        [.. Enumerable.Range(0, Parameters.Length).Where(place => !Cuts.OuterSupport(Parameters[place]).IsPoint)];

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T> => Last.Function.At<T>(InputsOfLast(inputs));

    public WithComplement ValueAt(ReadOnlySpan<WithComplement> inputs) => Last.Function.ValueAt(InputsAt(inputs));

    /// <summary>The measure's own inputs, at some values of the parameters.</summary>
    public WithComplement[] InputsAt(ReadOnlySpan<WithComplement> point) =>
        Array.ConvertAll(InputsOfLast<Real>(WithComplement.AllAs<Real>(point)), WithComplement.From);

    /// <summary>The same in any arithmetic.</summary>
    public WithComplement<T>[] InputsOfLast<T>(ReadOnlySpan<WithComplement<T>> point)
        where T : IReal<T>
    {
        var values = new WithComplement<T>[steps.Places];
        for (var i = 0; i < point.Length; i++)
            values[steps.ParameterPlaces[i]] = point[i];
        foreach (var step in steps.All.AsSpan()[..^1])
            values[step.Place] = step.Function.At<T>(Operands(step, values));
        return Operands(Last, values);
    }

    private static WithComplement<T>[] Operands<T>(Step step, WithComplement<T>[] values)
        where T : IReal<T>
    {
        var operands = Array.ConvertAll(step.Operands, place => values[place]);
        if (step.Function is IOperation)
            return operands;

        // A component's number was checked never to be negative, though bounds on its formula may be.
        return Array.ConvertAll(operands, operand =>
            operand with
            {
                Value = T.Within(operand.Value, Bounds.NotNegative),
            });
    }
}
