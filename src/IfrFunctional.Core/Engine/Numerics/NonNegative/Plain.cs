using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace IfrFunctional.Core.Engine.Numerics.NonNegative;

/// <summary>A double, in which 0 × ∞ and 0/0 are 0.</summary>
internal readonly record struct Plain(double Value) : INonNegative<Plain>
{
    public static bool IsDouble => true;

    public bool IsZero => Value == 0;

    public double Low => Value;

    public double High => Value;

    public static implicit operator Plain(double value) => new(value);

    public static Plain operator +(Plain x, Plain y) => x.Value + y.Value;

    public static Plain operator *(Plain x, Plain y) => x.Value * y.Value is >= 0 and var product ? product : 0;

    public static Plain operator /(Plain x, Plain y) => x.IsZero ? 0 : x.Value / y.Value;

    public static Plain Step(Plain p, Plain x, Plain q, Plain y) => (p * x) + (q * y);

    public static Plain OneMinus(Plain x) => 1 - x.Value;

    public static Plain Pow(Plain x, int power) => Math.Pow(x.Value, power);

    public static Plain Mean(Plain xWeight, Plain x, Plain yWeight, Plain y) =>
        xWeight.IsZero ? y : ((xWeight * x) + (yWeight * y)) / (xWeight + yWeight);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int AddInLanes(Span<Plain> target, Plain factor, ReadOnlySpan<Plain> source)
    {
        var targets = MemoryMarshal.Cast<Plain, Vector<double>>(target[..source.Length]);
        var sources = MemoryMarshal.Cast<Plain, Vector<double>>(source);
        var factors = new Vector<double>(factor.Value);
        for (var i = 0; i < targets.Length; i++)
            targets[i] += factors * sources[i];
        return targets.Length * Vector<double>.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int DivideInLanes(Span<Plain> values, Plain divisor)
    {
        var lanes = MemoryMarshal.Cast<Plain, Vector<double>>(divisor.IsZero ? [] : values);
        for (var i = 0; i < lanes.Length; i++)
            lanes[i] /= divisor.Value;
        return lanes.Length * Vector<double>.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int StepInLanes(
        Span<Plain> results,
        ReadOnlySpan<Plain> p,
        ReadOnlySpan<Plain> x,
        ReadOnlySpan<Plain> q,
        ReadOnlySpan<Plain> y)
    {
        static ReadOnlySpan<Vector<double>> Lanes(ReadOnlySpan<Plain> values) => MemoryMarshal.Cast<Plain, Vector<double>>(values);
        var targets = MemoryMarshal.Cast<Plain, Vector<double>>(results);
        for (var i = 0; i < targets.Length; i++)
            targets[i] = (Lanes(p)[i] * Lanes(x)[i]) + (Lanes(q)[i] * Lanes(y)[i]);
        return targets.Length * Vector<double>.Count;
    }

    public static WithComplement<Plain> Of(IFormula formula, ReadOnlySpan<WithComplement<Plain>> inputs)
    {
        var point = new WithComplement<Real>[inputs.Length];
        for (var i = 0; i < point.Length; i++)
            point[i] = new(inputs[i].Value.Value, inputs[i].Complement.Value);

        var (value, complement) = formula.At<Real>(point);
        return new((double)value, (double)complement);
    }
}
