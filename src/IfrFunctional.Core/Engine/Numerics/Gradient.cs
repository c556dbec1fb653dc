using IfrFunctional.Core.Engine.Numerics.NonNegative;

namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>
/// Bounds on a value over a box, with a place on the <see cref="Tape"/> from which its slopes follow.
/// A value that is positive by construction is followed by its logarithm: rare events are nearly products of powers,
/// so such slopes stay nearly constant even across a wide box.
/// </summary>
/// <param name="Value">The bounds.</param>
/// <param name="IsRelative">True when slopes of and in this value are those of and in its logarithm.</param>
/// <param name="Entry">Its place on the tape.</param>
internal readonly partial record struct Gradient(Bounds Value, bool IsRelative, int Entry) : IReal<Gradient>
{
    // A difference whose ends are within this factor is far enough from 0 to be followed by its logarithm.
    private const double SteadyFactor = 4;

    private bool IsConstant => Entry == Tape.Constant;

    public static implicit operator Gradient(double value) => Constant(value);

    public static Gradient operator -(Gradient x) => Result(-x.Value, isRelative: false, x, x.Absolute(-1));

    public static Gradient operator +(Gradient x, Gradient y)
    {
        if (x.Value.IsZero && x.IsConstant)
            return y;
        if (y.Value.IsZero && y.IsConstant)
            return x;

        var sum = x.Value + y.Value;
        if (!x.IsRelative || !y.IsRelative)
            return Result(sum, isRelative: false, x, x.Absolute(1), y, y.Absolute(1));

        var shares = Shares.Of(x.Value, y.Value);
        return Result(sum, isRelative: true, x, shares.OfFirst, y, shares.OfSecond);
    }

    public static Gradient operator -(Gradient x, Gradient y) => Difference(x.Value - y.Value, x, y);

    public static Gradient operator *(Gradient x, Gradient y)
    {
        var product = x.Value * y.Value;
        return x.IsRelative && y.IsRelative
            ? Result(product, isRelative: true, x, 1, y, 1)
            : Result(product, isRelative: false, x, x.Absolute(y.Value), y, y.Absolute(x.Value));
    }

    public static Gradient operator /(Gradient x, Gradient y)
    {
        var quotient = x.Value / y.Value;
        if (x.IsRelative && y.IsRelative)
            return Result(quotient, isRelative: true, x, 1, y, -1);

        var inNumerator = x.IsRelative ? quotient : 1 / y.Value;
        var inDenominator = y.IsRelative ? -quotient : -quotient / y.Value;
        return Result(quotient, isRelative: false, x, inNumerator, y, inDenominator);
    }

    public static Gradient Constant(Bounds value) => new(value, value.Low > 0, Tape.Constant);

    public static Gradient Variable(int index, Bounds value, bool isRelative) =>
        new(value, isRelative, Tape.EntryOf(index));

    public static Gradient Of(Real value) => Constant(value);

    public static Bounds RangeOf(Gradient x) => x.Value;

    /// <summary>1 − x, whose bounds are known more precisely than a subtraction gives them.</summary>
    public static Gradient Complement(Gradient x, Bounds value) => Difference(value, 1, x);

    public static Gradient Exp(Gradient x) => Result(x.Value.Map(Real.Exp), isRelative: true, x, x.Absolute(1));

    public static Gradient OneMinusExp(Gradient x)
    {
        var value = x.Value.Map(Real.OneMinusExp);
        if (!x.IsRelative)
            return Result(value, isRelative: false, x, (-x.Value).Map(Real.Exp));

        static Real Elasticity(Real x) => x.IsZero ? 1 : x * Real.Exp(-x) / Real.OneMinusExp(x);
        return Result(value, isRelative: true, x, x.IsConstant ? 0 : x.Value.Map(Elasticity));
    }

    public static Gradient Log(Gradient x) =>
        Result(x.Value.Map(Real.Log), isRelative: false, x, x.IsRelative ? 1 : 1 / x.Value);

    public static bool IsNumber(Gradient x) => x is { Entry: Tape.Constant, Value.IsPoint: true };

    public static Gradient[] Enclose(ICalculation calculation, ReadOnlySpan<WithComplement<Gradient>> inputs) =>
        LogSloped.Run(calculation, inputs);

    public static Func<double, Gradient[]> Enclose(
        ICalculationOverTime calculation,
        ReadOnlySpan<WithComplement<Gradient>> inputs) => LogSloped.Run(calculation, inputs);

    public static WithComplement<Gradient>? Recall(RecalledFormula formula, ReadOnlySpan<WithComplement<Gradient>> inputs) =>
        formula.Over(inputs);

    public static Gradient Pow(Gradient x, Gradient exponent)
    {
        var power = Bounds.Pow(x.Value, exponent.Value);
        var inExponent = exponent.IsConstant ? 0 : exponent.Absolute(x.Value.Map(Real.Log));
        if (x.IsRelative)
            return Result(power, isRelative: true, x, exponent.Value, exponent, inExponent);

        var inBase = exponent.Value * Bounds.Pow(x.Value, exponent.Value - 1);
        return Result(power, isRelative: false, x, inBase, exponent, power * inExponent);
    }

    public static Gradient Apply(IFunction function, params ReadOnlySpan<Gradient> arguments)
    {
        var box = new Bounds[arguments.Length];
        var isConstant = true;
        for (var i = 0; i < box.Length; i++)
        {
            box[i] = arguments[i].Value;
            isConstant &= arguments[i].IsConstant;
        }

        var value = function.Over(box);
        var tape = Tape.Current;
        tape.Operations += FunctionCost;
        if (isConstant)
            return Constant(value);

        var ofLog = function.SlopesOfLogOver(arguments, value);
        var entry = tape.NewEntry();
        for (var i = 0; i < box.Length; i++)
        {
            if (!arguments[i].IsConstant)
                tape.Depends(arguments[i].Entry, ofLog?[i] ?? arguments[i].Absolute(function.SlopeOver(box, i)));
        }

        return new(value, IsRelative: ofLog is not null, entry);
    }

    public static Gradient Within(Gradient value, Bounds known) => value with { Value = Within(known, value.Value) };

    /// <summary>The same bounds as a variable of another tape. A constant stays one.</summary>
    public Gradient AsVariable(int variable) => Entry == Tape.Constant ? this : this with { Entry = Tape.EntryOf(variable) };

    public static Gradient WithoutSlopes(Gradient value) => Constant(value.Value);

    public static Gradient Widened(Gradient value, double error) =>
        value with
        {
            Value = new(Real.Max(0, value.Value.Low - error), value.Value.High + error),
        };

    public static Gradient Condensed(Func<Gradient> calculation) => Tape.Current.Condense(calculation);

    private static Gradient Difference(Bounds value, Gradient x, Gradient y)
    {
        var isSteady = value.Low > 0 && value.High <= SteadyFactor * value.Low;
        Bounds scale = isSteady ? 1 / value : 1;
        return Result(value, isSteady, x, x.Absolute(scale), y, y.Absolute(-scale));
    }

    /// <summary>
    /// Turns a slope in this value into the slope that the tape holds, which for a relative value is in its logarithm.
    /// </summary>
    private Bounds Absolute(Bounds slope) => IsRelative && !IsConstant ? slope * Value : slope;

    private static Gradient Result(
        Bounds value,
        bool isRelative,
        in Gradient x,
        Bounds inX,
        in Gradient y = default,
        Bounds inY = default)
    {
        var tape = Tape.Current;
        tape.Operations++;
        if (
            (x.IsConstant && y.IsConstant)
            || (value.IsZero && inX.IsZero && inY.IsZero)
            || (value.IsZero && isRelative))
        {
            return Constant(value);
        }

        var entry = tape.NewEntry();
        tape.Depends(x.Entry, inX);
        tape.Depends(y.Entry, inY);
        return new(value, isRelative, entry);
    }
}
