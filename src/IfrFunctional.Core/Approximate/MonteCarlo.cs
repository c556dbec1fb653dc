using System.Text.Json.Serialization;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using IfrFunctional.Json;
using LanguageExt;
using MathNet.Numerics.Random;

namespace IfrFunctional.Core.Approximate;

/// <summary>
/// A result's values when each input is drawn on its own, with its membership function read as a probability density.
/// That answers another question than a cut does: it takes the errors of the inputs to be random and unrelated.
/// </summary>
[JsonConverter(typeof(MonteCarloJsonConverter))]
public sealed record MonteCarlo
{
    private const int MostDraws = 1_000_000;

    // The area under μ is drawn from as so many horizontal slices.
    private const int Slices = 512;

    internal MonteCarlo(IEnumerable<WithComplement> draws) =>
        Draws = ValueList.Of(
            draws.Order(
                Comparer<WithComplement>.Create(
                    (x, y) =>
                        x.IsBelow(y) ? -1
                        : y.IsBelow(x) ? 1
                        : 0)));

    /// <summary>The results of the draws, in rising order.</summary>
    public ImmutableArray<double> Values => [.. Draws.Select(draw => draw.Value)];

    internal IReadOnlyList<WithComplement> Draws { get; }

    /// <summary>
    /// Draws a result that is computed from named parameters, as
    /// <see cref="Tracing.Traces.Naming(Structures.Structure)"/> makes them.
    /// </summary>
    /// <param name="result">The result.</param>
    /// <param name="draws">How many points to draw.</param>
    /// <param name="seed">The same seed gives the same draws.</param>
    /// <param name="options">For cancellation.</param>
    public static Validation<Problem, MonteCarlo> Of(Number result, int draws, int seed, SolveOptions? options = null)
    {
        if (draws is < 1 or > MostDraws)
            return Bad($"the number of draws is {draws}; give one from 1 to {MostDraws}.");
        if (result is not Formula && Cuts.OuterSupport(result).IsPoint)
            return new MonteCarlo(Enumerable.Repeat(Cuts.Core(result).Low, draws));
        if (result is not Formula formula)
            return Bad($"this result is no formula of its inputs, so it cannot be drawn; choose another measure.");

        var space = new ParameterSpace(formula.Function, formula.Operands);
        Density[] densities = [.. space.Parameters.Select(parameter => new Density(parameter))];
        var generator = new MersenneTwister(seed, threadSafe: false);
        return new MonteCarlo(
            Enumerable
                .Range(0, draws)
                .Select(_ =>
                {
                    options?.Cancellation.ThrowIfCancellationRequested();
                    return space.ValueAt(
                        Array.ConvertAll(densities, density =>
                            density.Draw(generator.NextDouble(), generator.NextDouble())));
                }));
    }

    /// <summary>How many inputs of a result are drawn, each on its own.</summary>
    internal static int DrawnInputs(Number result) =>
        result is Formula formula ? new ParameterSpace(formula.Function, formula.Operands).UncertainParameters().Length : 0;

    /// <summary>
    /// The interval that holds a share of the draws, with as many below it as above. 1 gives the least and the
    /// greatest.
    /// </summary>
    public Cut Middle(double share)
    {
        var outside = (int)Math.Round((1 - Math.Clamp(share, 0, 1)) / 2 * (Draws.Count - 1));
        return new(Draws[outside], Draws[^(outside + 1)]);
    }

    /// <summary>
    /// A point under the graph of μ, drawn evenly: a slice by its area, and then a place within the slice.
    /// </summary>
    private sealed class Density
    {
        private readonly CutTable slices;
        private readonly double[] areaSoFar;

        public Density(Number number)
        {
            var count = number.IsPlainSet ? 1 : Slices;
            slices = InputCuts.Evaluate(
                number,
                [.. Enumerable.Range(0, count).Select(i => Level.Alpha(number.Heights.Mu * (i + 0.5) / count))]);
            areaSoFar = new double[count];
            for (var i = 0; i < count; i++)
                areaSoFar[i] = slices[i].Width + (i == 0 ? 0 : areaSoFar[i - 1]);
        }

        public WithComplement Draw(double height, double place)
        {
            var found = Array.BinarySearch(areaSoFar, height * areaSoFar[^1]);
            var slice = slices[found < 0 ? ~found : found];
            return new(
                CutFormulas.Along(slice.Low.Value, slice.High.Value, place),
                CutFormulas.Along(slice.Low.Complement, slice.High.Complement, place));
        }
    }
}
