using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Search;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Extension;

/// <summary>
/// A measure, or its complement, as a search sees it: values at points, bounds and slopes over boxes, and the work they
/// took.
/// </summary>
internal sealed class MeasureObjective(IMeasure measure, SearchVariables variables, bool byComplement) : IObjective
{
    // A value at a point costs about this share of bounds with slopes.
    private const int PointsForOneBox = 4;

    // What the search itself does for each box, beside the measure's own operations.
    private const int Overhead = 10;

    private readonly Remembered<Sensitivity>? earlier = (measure as ProvedDirections)?.Sensitivities;
    private long workOfBox;

    public long Work { get; private set; }

    public bool PeaksAtAnEnd(int side) => measure.EffectOf(variables.InputOf(side)) != Effect.Unknown;

    public Real At(double[] point)
    {
        Work += Overhead + (workOfBox / PointsForOneBox);
        var value = measure.ValueAt(variables.PointAt(point));
        return byComplement ? value.Complement : value.Value;
    }

    public Sensitivity Over(Side[] box, double[]? point = null)
    {
        Sensitivity Record() =>
            Tape.Record(variables.Count, () =>
            {
                var value = measure.At<Gradient>(variables.Gradients(box, point));
                return byComplement ? value.Complement : value.Value;
            });

        // A box that is remembered counts as work all the same, so that no result depends on what was asked before.
        var sensitivity = earlier?.Of([byComplement ? 1 : 0, .. variables.Describe(box), .. point ?? []], Record) ?? Record();
        workOfBox = Overhead + variables.Count + sensitivity.Operations;
        Work += workOfBox;
        return sensitivity;
    }

    public double? Bound(Side[] box, End end, long work)
    {
        if (UntiedBound.Of(measure) is not { } bounded)
            return null;

        var bound = bounded.Bound(variables.PartOver(box), byComplement ? end.Opposite() : end, work);
        Work += bound is null ? 0 : work;
        return byComplement ? bound?.Complement : bound?.Value;
    }
}
