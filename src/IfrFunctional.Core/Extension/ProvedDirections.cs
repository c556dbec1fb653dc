using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Extension;

/// <summary>A measure that is slow to bound and mostly monotone, though no theorem says so.</summary>
internal interface IIsWorthAProof
{
    bool IsWorthAProof => true;
}

/// <summary>
/// A measure with the directions added that a <see cref="DirectionProof"/> finds for the cuts of these inputs.
/// One proof spares a search at each end of each level.
/// </summary>
internal sealed class ProvedDirections(IMeasure measure, ImmutableArray<Number> inputs, SolveOptions options)
    : IMeasure, IHasFaces, IHasBound
{
    // A cut, a grade and a mean each ask again for the ends of the supports and the core.
    private readonly Remembered<WithComplement> values = new();
    private readonly Lazy<Dictionary<int, Effect>> proved = new(() =>
        new DirectionProof(measure, inputs, options).Run());

    public bool IsProbability => measure.IsProbability;

    public IMeasure Measure => measure;

    /// <summary>Its bounds over the boxes that earlier searches tried.</summary>
    public Remembered<Sensitivity> Sensitivities { get; } = new();

    /// <summary>
    /// The measure with its directions proved if it, or a measure inside it, asks for that; else the measure as it is.
    /// </summary>
    public static IMeasure IfWorthwhile(IMeasure measure, ImmutableArray<Number> inputs, SolveOptions options)
    {
        var isWorthwhile =
            AsksForProof(measure)
            || (measure is ParameterSpace space && space.Functions.Any(AsksForProof));
        return isWorthwhile ? new ProvedDirections(measure, inputs, options) : measure;
    }

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> point)
        where T : IReal<T> => measure.At(point);

    public WithComplement ValueAt(ReadOnlySpan<WithComplement> point)
    {
        var given = point.ToArray();
        double[] key = [.. given.Select(input => input.Value), .. given.Select(input => input.Complement)];
        return values.Of(key, () => measure.ValueAt(given));
    }

    public Effect EffectOf(int input) =>
        measure.EffectOf(input) is var known && known.HasOneDirection()
            ? known
            : proved.Value.GetValueOrDefault(input, known);

    public IReadOnlyList<Cut[]> Faces(Cut[] box, End end) => (measure as IHasFaces)?.Faces(box, end) ?? [box];

    public WithComplement? Bound(Cut[] box, End end, long work) => (measure as IHasBound)?.Bound(box, end, work);

    private static bool AsksForProof(IMeasure measure) => measure is IIsWorthAProof { IsWorthAProof: true };
}
