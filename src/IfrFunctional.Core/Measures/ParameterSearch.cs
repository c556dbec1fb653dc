using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Analysis;

/// <summary>The range of a measure that is not monotone, over the box of all components' parameters.</summary>
/// <param name="Nodes">The diagram nodes that one evaluation visits, which set its cost.</param>
/// <param name="Options">The search effort.</param>
/// <param name="PolishBoxes">How many boxes may go to digits beyond the promised ones.</param>
internal sealed record ParameterSearch(long Nodes, SolveOptions Options, int PolishBoxes = 160)
{
    private const double WorkPerEnd = 6e8;
    private const double MostSlopes = 1e7;

    // Up to this many parameters the search is meant to close. Beyond it, it closes early or not at all.
    private const int FewSides = 4;

    /// <summary>The range of a measure that rises with each component's hazard while its chance of working is held fixed.</summary>
    public Cut Range(SeriesTwins twins, Bounds[][] boxes, Func<Jet[][], Jet> function, Func<double, double> finish) =>
        ParameterBoxes.Range(boxes, sign =>
    {
        var faces = twins.Faces(boxes, sign);
        var each = this with { Options = Options with { SearchEffort = Options.SearchEffort * FewSides / Math.Max(FewSides, faces.Count) } };
        var ends = faces.ConvertAll(face => each.End(face, function, finish, sign));
        return (sign * ends.Max(end => sign * end.Value), ends.Max(end => end.Provenance));
    });

    /// <summary>The least value for the sign −1, and the greatest for 1.</summary>
    public (double Value, Provenance Provenance) End(Bounds[][] boxes, Func<Jet[][], Jet> function, Func<double, double> finish, int sign)
    {
        static Bounds Searchable(Bounds side) =>
            new(Math.Clamp(side.Low, BoxSearch.Floor, 1 / BoxSearch.Floor), Math.Clamp(side.High, BoxSearch.Floor, 1 / BoxSearch.Floor));
        Bounds[] sides = [.. boxes.SelectMany(box => box).Where(side => !side.IsPoint).Select(Searchable)];
        Jet OverSides(Jet[] open)
        {
            var next = 0;
            return function(Array.ConvertAll(boxes, box => Array.ConvertAll(box, side => side.IsPoint ? Searchable(side).Low : open[next++])));
        }

        var useSlopes = Nodes * sides.Length <= MostSlopes;
        var work = Options.SearchEffort * WorkPerEnd / (sides.Length <= FewSides ? 1 : 300);
        var found = new BoxSearch(OverSides, finish, sides, sign, useSlopes)
            .Run(PolishBoxes, work / (Nodes * (8.0 + (useSlopes ? sides.Length : 0))), Options.Cancellation);

        // Undo the stand-ins for 0 and ∞.
        var value = found.Result switch { < 1e-290 => 0, > 1e290 => double.PositiveInfinity, var plain => plain };
        return (
            value,
            !found.IsClosed ? Provenance.Enclosure : found.Boxes > 1 || found.Bound != found.Attained ? Provenance.Searched : Provenance.Direct);
    }
}
