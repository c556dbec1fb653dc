namespace IfrFunctional.Core.Engine.Numerics;

// Weighted means.
// Step by step, bounds would forget that the weights add up to 1, and would leave the range of what is averaged.
internal readonly partial record struct Gradient
{
    // What the longer operations cost, in products.
    private const int StepCost = 3;
    private const int MeanCost = 5;
    private const int FunctionCost = 10;

    // A difference bounds a value well only where few digits cancel.
    private const double ClearlySmaller = 0.99;

    // Comparing the slopes of two forms takes a pass over the whole tape, which pays only while that is short.
    private const int ShortCalculation = 600;

    public static Gradient Step(Chances<Gradient> unit, Gradient ifWorks, Gradient ifFailed, Effect effect)
    {
        var (p, q) = unit;
        if (ifFailed.IsConstant && ifFailed.Value.IsZero)
            return p * ifWorks;
        if (ifWorks.IsConstant && ifWorks.Value.IsZero)
            return q * ifFailed;

        var weights = Shares.OfChances(p.Value, q.Value);
        var value = weights.Mean(ifWorks.Value, ifFailed.Value);
        var tape = Tape.Current;
        tape.Operations += StepCost;
        if (p.IsConstant && q.IsConstant && ifWorks.IsConstant && ifFailed.IsConstant)
            return Constant(value);

        // q = 1 − p, so one of the two carries the whole slope. The smaller has the steadier logarithm.
        var byWorks = p.Value.High < q.Value.High;
        var (small, large) = byWorks ? (p, q) : (q, p);
        var (ofSmall, ofLarge) = byWorks ? (ifWorks, ifFailed) : (ifFailed, ifWorks);
        var allowed = (byWorks ? effect : effect.Reversed()).Slopes();
        var isRelative = small.IsRelative && ifWorks.IsRelative && ifFailed.IsRelative;

        var entry = tape.NewEntry();
        if (isRelative)
        {
            var shares = Shares.Of(small.Value * ofSmall.Value, large.Value * ofLarge.Value);
            tape.Depends(ofSmall.Entry, shares.OfFirst);
            tape.Depends(ofLarge.Entry, shares.OfSecond);
            if (!small.IsConstant)
            {
                tape.Depends(
                    small.Entry,
                    Within(allowed, Leverage(small.Value, large.Value, ofSmall.Value / ofLarge.Value)));
            }
        }
        else
        {
            tape.Depends(ofSmall.Entry, ofSmall.Absolute(small.Value));
            tape.Depends(ofLarge.Entry, ofLarge.Absolute(large.Value));
            tape.Depends(small.Entry, small.Absolute(Within(allowed, ofSmall.Value - ofLarge.Value)));
        }

        return new(value, isRelative, entry);
    }

    public static Gradient Mean(Gradient xWeight, Gradient x, Gradient yWeight, Gradient y)
    {
        if (xWeight.IsConstant && xWeight.Value.IsZero)
            return y;
        if (yWeight.IsConstant && yWeight.Value.IsZero)
            return x;

        var shares = Shares.Of(xWeight.Value, yWeight.Value);
        var value = shares.Mean(x.Value, y.Value);
        var tape = Tape.Current;
        tape.Operations += MeanCost;
        if (xWeight.IsConstant && yWeight.IsConstant && x.IsConstant && y.IsConstant)
            return Constant(value);

        var entry = tape.NewEntry();
        var isRelative =
            xWeight.IsRelative && yWeight.IsRelative && x.IsRelativeOrZero && y.IsRelativeOrZero && value.Low > 0;
        if (isRelative)
        {
            var parts = Shares.Of(xWeight.Value * x.Value, yWeight.Value * y.Value);
            var pull = Pull(shares, x.Value, y.Value);
            tape.Depends(x.Entry, parts.OfFirst);
            tape.Depends(y.Entry, parts.OfSecond);
            tape.Depends(xWeight.Entry, pull);
            tape.Depends(yWeight.Entry, -pull);
        }
        else
        {
            var gap = x.Value - y.Value;
            var total = xWeight.Value + yWeight.Value;
            tape.Depends(x.Entry, x.Absolute(shares.OfFirst));
            tape.Depends(y.Entry, y.Absolute(shares.OfSecond));
            tape.Depends(xWeight.Entry, gap * (xWeight.IsRelative ? shares.Product : shares.OfSecond / total));
            tape.Depends(yWeight.Entry, -gap * (yWeight.IsRelative ? shares.Product : shares.OfFirst / total));
        }

        return new(value, isRelative, entry);
    }

    public static Gradient AlsoDifference(Gradient value, Gradient larger, Gradient smaller)
    {
        if (!(smaller.Value.High < ClearlySmaller * larger.Value.Low))
            return value;

        var bounds = value.Value.Intersect(larger.Value - smaller.Value);
        var tape = Tape.Current;
        if (value.IsConstant || tape.Operations > ShortCalculation)
            return value with { Value = bounds };

        // larger·(1 − smaller/larger) keeps the slopes relative.
        var difference = larger * (1 - (smaller / larger));
        var one = tape.SlopesInVariables(value.Entry);
        var other = tape.SlopesInVariables(difference.Entry);
        Bounds scale = (value.IsRelative, difference.IsRelative) switch
        {
            (true, false) => 1 / bounds,
            (false, true) => bounds,
            _ => 1,
        };

        var entry = tape.NewEntry();
        for (var variable = 0; variable < one.Length; variable++)
            tape.Depends(Tape.EntryOf(variable), one[variable].Intersect(other[variable] * scale));
        return new(bounds, value.IsRelative, entry);
    }

    private bool IsRelativeOrZero => IsRelative || (IsConstant && Value.IsZero);

    private static Bounds Within(Bounds allowed, Bounds found) =>
        new(allowed.Clamp(found.Low), allowed.Clamp(found.High));

    /// <summary>
    /// The slope of ln(p·x + q·y) in ln p, from the ratio x/y. It rises with the ratio, and its size with p.
    /// </summary>
    private static Bounds Leverage(Bounds p, Bounds q, Bounds ratio)
    {
        static Real At(Real p, Real q, Real ratio) => ratio.IsFinite ? p * (ratio - 1) / ((p * ratio) + q) : 1;

        var low = ratio.Low > 1 ? At(p.Low, q.High, ratio.Low) : At(p.High, q.Low, ratio.Low);
        var high = ratio.High > 1 ? At(p.High, q.Low, ratio.High) : At(p.Low, q.High, ratio.High);
        return Bounds.Safe(low, high);
    }

    /// <summary>The slope of ln(mean) in the logarithm of x's weight: s(1 − s)(x − y)/mean for the share s.</summary>
    private static Bounds Pull(Shares shares, Bounds x, Bounds y)
    {
        if (y.IsZero)
            return shares.OfSecond;
        if (x.IsZero)
            return -shares.OfFirst;

        // It equals x's share of the mean less its share of the weight. Each form is the tighter somewhere.
        var byRatio = shares.OfSecond * Leverage(shares.OfFirst, shares.OfSecond, x / y);
        var byInverse = -shares.OfFirst * Leverage(shares.OfSecond, shares.OfFirst, y / x);
        return byRatio.Intersect(byInverse);
    }

    /// <summary>
    /// The least and the greatest share of the first of two weights, each with the other's share then.
    /// </summary>
    private readonly record struct Shares(Real Least, Real RestAtLeast, Real Greatest, Real RestAtGreatest)
    {
        public Bounds OfFirst => new(Least, Greatest);

        public Bounds OfSecond => new(RestAtGreatest, RestAtLeast);

        /// <summary>s(1 − s), which peaks at s = ½.</summary>
        public Bounds Product
        {
            get
            {
                var atEnds = Bounds.Hull(Least * RestAtLeast, Greatest * RestAtGreatest);
                return Least < 0.5 && Greatest > 0.5 ? atEnds with { High = 0.25 } : atEnds;
            }
        }

        public static Shares Of(Bounds first, Bounds second)
        {
            var (least, restAtLeast) = Split(first.Low, second.High);
            var (restAtGreatest, greatest) = Split(second.Low, first.High);
            return new(least, restAtLeast, greatest, restAtGreatest);
        }

        /// <summary>
        /// A chance and its complement may be bounded by formulas of their own, one more loosely than the other.
        /// Their ends then do not add up to 1, and count only as weights.
        /// </summary>
        public static Shares OfChances(Bounds chance, Bounds complement)
        {
            const double Rounding = 1e-14;
            static bool AddUp(Real one, Real other) => Math.Abs((double)one + (double)other - 1) <= Rounding;

            return AddUp(chance.Low, complement.High) && AddUp(chance.High, complement.Low)
                ? new(chance.Low, complement.High, chance.High, complement.Low)
                : Of(chance, complement);
        }

        public Bounds Mean(Bounds x, Bounds y)
        {
            var least = new WithComplement<Real>(Least, RestAtLeast);
            var greatest = new WithComplement<Real>(Greatest, RestAtGreatest);
            var low = Mixture.Extreme(End.Lower, least, greatest, x.Low, y.Low);
            var high = Mixture.Extreme(End.Upper, least, greatest, x.High, y.High);
            return Bounds.Safe(low, high);
        }

        // Where the share is 0/0 or ∞/∞ it could be anything, and this is the end at which it is least.
        private static (Real Own, Real Other) Split(Real own, Real other)
        {
            if (own <= 0 || !other.IsFinite)
                return (0, 1);
            if (!own.IsFinite)
                return (1, 0);

            var total = own + other;
            return (own / total, other / total);
        }
    }
}
