using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>
/// A chain's terms over the box of its inputs, as bare intervals. A large chain is solved in those, for a result's
/// slope in each term, and the chain rule then leads back to the inputs. So its cost does not grow with their number.
/// </summary>
internal sealed class TermBox
{
    // A step of a search costs about as much as this many products of doubles.
    private const int ProductsPerOperation = 30;

    private readonly WithComplement<Extent>[] inputs;
    private readonly SlopedBox box;

    private TermBox(Chain chain, WithComplement<Extent>[] inputs, WithComplement<Plain>[] centre, SlopedBox box)
    {
        (Chain, Lists, this.inputs, this.box) = (chain, MoveLists.Of(chain), inputs, box);
        Ranges = Array.ConvertAll(Lists.Terms, term => term.Factors.Aggregate((Extent)term.Constant, (product, factor) => product * PowerOf(factor, factor.Power)));
        Centres = Array.ConvertAll(Lists.Terms, term => term.At<Plain>(centre).Value);
        Leaving = new Extent[chain.States];
        for (var state = 0; state < Leaving.Length; state++)
        {
            foreach (var (_, term) in Lists.From(state))
                Leaving[state] += Ranges[term];
        }
    }

    public Chain Chain { get; }

    public MoveLists Lists { get; }

    public Extent[] Ranges { get; }

    /// <summary>Each term at the centre of the box.</summary>
    public double[] Centres { get; }

    /// <summary>The rate at which each state is left.</summary>
    public Extent[] Leaving { get; }

    public static TermBox Of<T>(Chain chain, WithComplement<T>[] inputs, SlopedBox box)
        where T : INonNegative<T> =>
        new(
            chain,
            Array.ConvertAll(inputs, input => new WithComplement<Extent>(new(input.Value.Low, input.Value.High), new(input.Complement.Low, input.Complement.High))),
            Array.ConvertAll(inputs, input => new WithComplement<Plain>(T.CentreOf(input.Value), T.CentreOf(input.Complement))),
            box);

    public void Spend(double products) => box.Operations += (long)(products / ProductsPerOperation);

    /// <summary>The mean over the start of a value that depends on the state. Its slopes in the start's chances are added.</summary>
    public Extent AtStart(Extent[] values, Extent[] slopes)
    {
        Extent sum = 0;
        foreach (var (state, term) in Lists.Start)
        {
            sum += Ranges[term] * values[state];
            slopes[term] += values[state];
        }

        var ofStarts = Lists.Start.Select(start => values[start.State]).ToArray();
        return sum.Intersect(new(ofStarts.Min(value => value.Low), ofStarts.Max(value => value.High)));
    }

    /// <summary>From the slopes in the terms, those in the inputs.</summary>
    public Extent[] InInputs(Extent[] slopes)
    {
        var inInputs = new Extent[inputs.Length];
        foreach (var (term, slope) in Lists.Terms.Zip(slopes))
        {
            foreach (var (place, factor) in term.Factors.Index())
            {
                var others = term.Factors.RemoveAt(place).Aggregate((Extent)term.Constant, (product, other) => product * PowerOf(other, other.Power));
                inInputs[factor.Input] += slope * (others * SlopeOf(factor));
            }
        }

        return Array.ConvertAll(inInputs, slope => double.IsNaN(slope.Low + slope.High) ? Extent.Entire : slope);
    }

    private Extent SlopeOf(Factor factor) =>
        factor.Form switch
        {
            FactorForm.Itself => factor.Power * PowerOf(factor, factor.Power - 1),
            FactorForm.Complement => -factor.Power * PowerOf(factor, factor.Power - 1),
            _ => -factor.Power * PowerOf(factor, factor.Power + 1),
        };

    private Extent PowerOf(Factor factor, int power)
    {
        var input = inputs[factor.Input];
        var value = factor.Form switch
        {
            FactorForm.Itself => input.Value,
            FactorForm.Complement => input.Complement,
            _ => Extent.Quotient(1, input.Value),
        };
        return new(Math.Pow(value.Low, power), Math.Pow(value.High, power));
    }
}

/// <summary>A result over a box: its value at the centre, bounds on it, and bounds on its slope in each input.</summary>
internal sealed record Enclosed(double Centre, Extent Range, Extent[] Slopes)
{
    /// <summary>1 minus a chance that is not near 1.</summary>
    public Enclosed Complement() => new(1 - Centre, 1 - Range, Array.ConvertAll(Slopes, slope => -slope));

    public T As<T>(WithComplement<T>[] inputs)
        where T : INonNegative<T> => T.WithSlopes(Centre, Range, Slopes, inputs);
}
