using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;
using IfrFunctional.Core.Numbers;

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
    private readonly SlopedBox? box;

    private TermBox(Chain chain, WithComplement<Extent>[] inputs, WithComplement<Plain>[] centre, SlopedBox? box)
    {
        (Chain, Lists, this.inputs, this.box) = (chain, MoveLists.Of(chain), inputs, box);
        Ranges = Array.ConvertAll(Lists.Terms, term => ProductOf(term.Constant, term.Factors));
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

    /// <summary>Over the box of a search, whose work it counts, or at single numbers.</summary>
    public static TermBox Of<T>(Chain chain, WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        static Extent RangeOf(T x) => new(x.Low, x.High);
        static Plain CentreOf(T x) => T.HoldsRanges ? T.CentreOf(x) : x.Low;

        var ranges = Array.ConvertAll(inputs, input => new WithComplement<Extent>(RangeOf(input.Value), RangeOf(input.Complement)));
        var centre = Array.ConvertAll(inputs, input => new WithComplement<Plain>(CentreOf(input.Value), CentreOf(input.Complement)));
        return new(chain, ranges, centre, Calculations.BoxOf(inputs));
    }

    /// <summary>Over some cuts, with any point of them as the centre.</summary>
    public static TermBox Of(Chain chain, Cut[] box, WithComplement[] centre)
    {
        static Extent Hull(double one, double other) => Extent.Hull(Math.Max(0, one), Math.Max(0, other));
        static WithComplement<Extent> RangeOf(Cut side) =>
            new(Hull(side.Low.Value, side.High.Value), Hull(side.Low.Complement, side.High.Complement));

        var point = Array.ConvertAll(centre, input => new WithComplement<Plain>(input.Value, Math.Max(0, input.Complement)));
        return new(chain, Array.ConvertAll(box, RangeOf), point, box: null);
    }

    public void Spend(double products) => box!.Operations += (long)(products / ProductsPerOperation);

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
            foreach (var (input, ofTerm) in SlopesOf(term))
                inInputs[input] += slope * ofTerm;
        }

        return Array.ConvertAll(inInputs, slope => double.IsNaN(slope.Low + slope.High) ? Extent.Entire : slope);
    }

    /// <summary>For each input, how much each term changes when that input takes a step from anywhere in the box.</summary>
    public Extent[][] Changes(double[] steps)
    {
        var changes = Array.ConvertAll(steps, _ => new Extent[Lists.Terms.Length]);
        foreach (var (place, term) in Lists.Terms.Index())
        {
            foreach (var (input, slope) in SlopesOf(term))
                changes[input][place] += slope * steps[input];
        }

        return changes;
    }

    private IEnumerable<(int Input, Extent Slope)> SlopesOf(Term term) =>
        term.Factors.Select((factor, place) => (factor.Input, ProductOf(term.Constant, term.Factors.RemoveAt(place)) * SlopeOf(factor)));

    private Extent ProductOf(Extent constant, ImmutableArray<Factor> factors) =>
        factors.Aggregate(constant, (product, factor) => product * PowerOf(factor, factor.Power));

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
