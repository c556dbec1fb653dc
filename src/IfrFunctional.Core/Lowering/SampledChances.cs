using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Lowering;

/// <summary>Several chances of one smooth calculation over a box, each as a <see cref="SampledFunction"/> of the open inputs.</summary>
/// <param name="solve">The calculation, on single numbers.</param>
/// <param name="inputs">All its inputs.</param>
/// <param name="open">The places of those that are no single numbers.</param>
/// <param name="operations">What one solution costs a search.</param>
internal sealed class SampledChances<T>(
    Func<WithComplement<Real>[], Chances<Real>[]> solve,
    WithComplement<T>[] inputs,
    int[] open,
    long operations)
    where T : IReal<T>
{
    // The functions ask for the same points.
    private readonly Dictionary<double[], Chances<Real>[]> known = new(SequenceComparer<double>.Instance);
    private readonly T[] arguments = Array.ConvertAll(open, place => inputs[place].Value);

    public Chances<T>[] All()
    {
        var ranges = Array.ConvertAll(arguments, T.RangeOf);
        var atMiddle = At(Array.ConvertAll(ranges, range => (double)(range.Low + range.High) / 2));
        var atLowest = At(Array.ConvertAll(ranges, range => (double)range.Low));

        T Chance(Func<Chances<Real>[], Real> pick)
        {
            T Sampled(Func<Real, Real> scale) =>
                T.Apply(new SampledFunction(point => (double)scale(pick(At(point))), operations / (2 * atMiddle.Length)), arguments);

            // A chance that is 0 inside the box has no history that leads to it. Any other is smoother in its logarithm.
            if (pick(atMiddle).IsZero)
                return 0;
            return T.Within(pick(atLowest).IsZero ? Sampled(chance => chance) : T.Exp(Sampled(Real.Log)), Bounds.ZeroToOne);
        }

        Chances<T> Both(Chances<Real> middle, int place) =>
            middle.Fails.IsZero ? new(Works: 1, Fails: 0) : new(Chance(all => all[place].Works), Chance(all => all[place].Fails));

        return [.. atMiddle.Select(Both)];
    }

    private Chances<Real>[] At(double[] values)
    {
        if (known.TryGetValue(values, out var chances))
            return chances;

        static WithComplement<Real> Least(WithComplement<T> input) => new(T.RangeOf(input.Value).Low, T.RangeOf(input.Complement).High);
        var point = Array.ConvertAll(inputs, Least);
        foreach (var (place, value) in open.Zip(values))
            point[place] = Complements.Of((Real)value);
        return known[values] = solve(point);
    }
}
