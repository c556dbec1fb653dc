using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension.Operations;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Lifetimes.Written;

/// <summary>
/// Whether a formula is a reliability for all values of its inputs: it starts at 1, never rises, and stays at or above 0.
/// Bounds on its slope prove that for most. Where they do not, the corners of the box are tried at many times, and then
/// the places that the bounds leave most in doubt.
/// </summary>
internal sealed class LifeCheck(TimeFormula formula, string[] names, Bounds[] box)
{
    private const double Rounding = 1e-12;
    private const double RoundingAtStart = 1e-9;
    private const int MostVaried = 5;
    private const int MostSplits = 1000;

    // In the logarithm of the time.
    private const double Farthest = 60;
    private const double GridStep = 0.25;

    public Option<Problem> Fault()
    {
        // A chance of having failed starts at 0, but its rise says more about the slip.
        var faults = Doubt(Bounds.NotNegative, box) <= 0 ? [] : Grid().Concat(Doubtful());
        return First(faults.Concat(Points().Select(AtStart))) is { } found ? found : NoProblem;
    }

    private static Problem? First(IEnumerable<Problem?> faults) => faults.FirstOrDefault(fault => fault is not null);

    private static Real Middle(Bounds side) => (side.Low + side.High) / 2;

    private static string Short(Real value) => NumberText.Rounded((double)value, 4);

    /// <summary>The middle of the box, and its corners in the first few uncertain inputs, with the others low and high.</summary>
    private IEnumerable<Real[]> Points()
    {
        int[] varied = [.. Enumerable.Range(0, box.Length).Where(input => !box[input].IsPoint).Take(MostVaried)];
        List<End[]> Corners(End others) => BoxCorners.Toward(others, box.Length, _ => Effect.Unknown, input => !varied.Contains(input));

        var corners = varied.Length < MostVaried ? Corners(End.Lower) : [.. Corners(End.Lower), .. Corners(End.Upper)];
        return corners
            .Select(corner => corner.Select((end, input) => box[input].At(end)).ToArray())
            .Prepend(Array.ConvertAll(box, Middle));
    }

    private IEnumerable<Problem?> Grid() =>
        from point in Points()
        from step in Enumerable.Range(0, (int)(2 * Farthest / GridStep) + 1)
        select At(Real.Exp((step * GridStep) - Farthest), point);

    private Problem? AtStart(Real[] point)
    {
        var start = formula.ValuesAt<Real>(0, point)[^1];
        return Math.Abs((double)start - 1) <= RoundingAtStart ? null
            : start.IsNaN ? Bad($"the reliability has no value {Where(0, point)}; write it so that it is 1 there.")
            : start > 1 ? Bad($"the reliability is {Short(start)} {Where(0, point)}; a life starts at 1. If it begins later, as Pareto's does, write min(1, …).")
            : Bad($"the reliability is {Short(start)} {Where(0, point)}; a life starts at 1. Name a value that stands in it twice, and put a chance of not starting in series with it.");
    }

    private Problem? At(Real time, Real[] point)
    {
        var values = formula.ValuesAt(time, point);
        if (NeverNegative().Any(place => values[place] < -Rounding))
        {
            return values[^1] < -Rounding
                ? Bad($"the reliability falls to {Short(values[^1])} {Where(time, point)}; for a life that has a last moment, write max(0, …).")
                : Bad($"the reliability takes a power or the ln of a negative value {Where(time, point)}; keep that value at or above 0, as with max(0, …).");
        }

        return time * Slopes.Of(formula, values).Plain > Rounding
            ? Bad($"the reliability rises with t {Where(time, point)}; give the chance of still working at t, which can only fall.")
            : null;
    }

    /// <summary>The whole, and the operands of which a negative value has no power or logarithm.</summary>
    private IEnumerable<int> NeverNegative() =>
        formula
            .Parts.Where(part => part is { HasTime: true, Operation: Logarithm or Power { BaseMayBeNegative: false } })
            .Select(part => part.Operands[0])
            .Append(formula.Parts.Length - 1);

    /// <summary>How far, by the bounds, it might rise or fall below 0 within a box. At 0 or less it is sure not to.</summary>
    private double Doubt(Bounds times, Bounds[] sides)
    {
        Bounds[] values = [];
        var slope = Tape.Record(variables: 1, () =>
        {
            var time = Gradient.Variable(0, times, isRelative: false);
            var parts = formula.ValuesAt<Gradient>(time, Array.ConvertAll(sides, Gradient.Constant));
            values = Array.ConvertAll(parts, part => part.Value);
            return parts[^1];
        }).Slopes[0];

        var rise = Real.Min(slope.High * (times.High - times.Low), 1);
        return (double)NeverNegative().Select(place => -values[place].Low).Aggregate(rise, Real.Max);
    }

    /// <summary>The middles of ever smaller boxes, in the logarithm of the time and in the inputs, the most doubtful first.</summary>
    private IEnumerable<Problem?> Doubtful()
    {
        var waiting = new PriorityQueue<Bounds[], double>([([new(-Farthest, Farthest), .. box], 0)]);
        for (var splits = 0; splits < MostSplits && waiting.TryDequeue(out var sides, out _); splits++)
        {
            yield return At(Real.Exp(Middle(sides[0])), Array.ConvertAll(sides[1..], Middle));

            // A formula changes about as much in one step of ln t as over the whole range of an input.
            Real Width(int side) => (sides[side].High - sides[side].Low) / (side == 0 ? 1 : box[side - 1].High - box[side - 1].Low);
            var widest = Enumerable.Range(0, sides.Length).MaxBy(side => (double)Width(side));
            Bounds[] halves = [sides[widest] with { High = Middle(sides[widest]) }, sides[widest] with { Low = Middle(sides[widest]) }];
            foreach (var half in halves)
            {
                Bounds[] smaller = [.. sides[..widest], half, .. sides[(widest + 1)..]];
                if (Doubt(smaller[0].Map(Real.Exp), smaller[1..]) is > Rounding and var doubt)
                    waiting.Enqueue(smaller, -doubt);
            }
        }
    }

    private string Where(Real time, Real[] point)
    {
        var values = Enumerable
            .Range(0, box.Length)
            .Where(input => !box[input].IsPoint)
            .Select(input => $", {names[input]} = {Short(point[input] - formula.ShiftOf(input))}");
        return $"at t = {Short(time)}{string.Concat(values)}";
    }
}
