using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Search;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Extension;

/// <summary>
/// The sides of a box that are no points, as the variables of a search. A side just below 1 is measured from 1.
/// </summary>
internal sealed class SearchVariables(Cut[] box)
{
    // An infinite side cannot be halved.
    private const double Farthest = 1e300;

    private readonly int[] inputs = [.. Enumerable.Range(0, box.Length).Where(input => !box[input].IsPoint)];

    public int Count => inputs.Length;

    public int InputOf(int variable) => inputs[variable];

    /// <summary>The variables' ranges in a part of the box.</summary>
    public Side[] SidesOf(Cut[] part) => Array.ConvertAll(inputs, input => SideOf(input, part[input]));

    public double[] ValuesOf(WithComplement[] point) =>
        Array.ConvertAll(inputs, input => Coordinate(input, point[input]));

    /// <summary>Numbers that are equal only for the same ranges of the variables of the same box.</summary>
    public IEnumerable<double> Describe(Side[] sides) =>
        box
            .SelectMany(side => new[] { side.Low.Value, side.Low.Complement, side.High.Value, side.High.Complement })
            .Concat(sides.SelectMany(side => new[] { side.Low, side.High }));

    /// <summary>All inputs, where the variables have some values.</summary>
    public WithComplement[] PointAt(double[] values)
    {
        var point = Array.ConvertAll(box, side => side.Low);
        for (var variable = 0; variable < inputs.Length; variable++)
            point[inputs[variable]] = InputAt(inputs[variable], values[variable]);
        return point;
    }

    /// <summary>The part of the box in which the variables have some ranges.</summary>
    public Cut[] PartOver(Side[] sides)
    {
        Cut[] part = [.. box];
        foreach (var (variable, input) in inputs.Index())
            part[input] = new Cut(InputAt(input, sides[variable].Low), InputAt(input, sides[variable].High));
        return part;
    }

    /// <summary>
    /// All inputs as bounds with slopes: over some ranges, or at one point of them. Only while a tape is recording.
    /// </summary>
    public WithComplement<Gradient>[] Gradients(Side[] sides, double[]? values)
    {
        var gradients = Array.ConvertAll(box, side => side.Low.As<Gradient>());
        foreach (var (variable, input) in inputs.Index())
        {
            var range = values is null ? sides[variable] : values[variable];
            var (first, last) = (InputAt(input, range.Low), InputAt(input, range.High));
            if (sides[variable].IsPoint)
            {
                gradients[input] = first.As<Gradient>();
                continue;
            }

            var own = Gradient.Variable(variable, range.Bounds, sides[variable].IsRelative);
            gradients[input] = IsNearOne(input)
                ? new(Gradient.Complement(own, Bounds.Hull(first.Value, last.Value)), own)
                : new(own, Gradient.Complement(own, Bounds.Hull(first.Complement, last.Complement)));
        }

        return gradients;
    }

    private bool IsNearOne(int input) => box[input].Low.Value >= 0.5 && box[input].High.Complement >= 0;

    private double Coordinate(int input, WithComplement value) =>
        Math.Clamp(IsNearOne(input) ? value.Complement : value.Value, -Farthest, Farthest);

    private Side SideOf(int input, Cut cut)
    {
        var (one, other) = (Coordinate(input, cut.Low), Coordinate(input, cut.High));
        return new(Math.Min(one, other), Math.Max(one, other));
    }

    // An end of the cut keeps the complement that it came with.
    private WithComplement InputAt(int input, double coordinate)
    {
        if (coordinate == Coordinate(input, box[input].Low))
            return box[input].Low;
        if (coordinate == Coordinate(input, box[input].High))
            return box[input].High;
        return IsNearOne(input) ? WithComplement.Of(coordinate).Swapped : WithComplement.Of(coordinate);
    }
}
