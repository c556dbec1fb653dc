using System.Numerics;
using System.Runtime.InteropServices;

namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>As many doubles as the processor adds at once, usable wherever generic math asks for a number.</summary>
internal readonly record struct Lanes(Vector<double> Values)
    : IAdditionOperators<Lanes, Lanes, Lanes>,
        ISubtractionOperators<Lanes, Lanes, Lanes>,
        IMultiplyOperators<Lanes, Lanes, Lanes>
{
    public static int Count => Vector<double>.Count;

    /// <summary>The least length that holds so many doubles and is a whole number of vectors.</summary>
    public static int Padded(int length) => (length + Count - 1) / Count * Count;

    public static Span<Lanes> Over(Span<double> values) => MemoryMarshal.Cast<double, Lanes>(values);

    /// <summary>x, y, x, y, …: a lower and an upper end for each cut.</summary>
    public static Lanes Alternating(double x, double y) =>
        new(
            Vector.ConditionalSelect(
                Vector.Equals(Vector<long>.Indices & Vector<long>.One, Vector<long>.Zero),
                new Vector<double>(x),
                new Vector<double>(y)));

    /// <summary>So many lanes of one vector, and then the rest of another.</summary>
    public static Lanes Spliced(Lanes start, Lanes rest, int count) =>
        new(Vector.ConditionalSelect(Vector.LessThan(Vector<long>.Indices, new(count)), start.Values, rest.Values));

    public static Lanes operator +(Lanes left, Lanes right) => new(left.Values + right.Values);

    public static Lanes operator -(Lanes left, Lanes right) => new(left.Values - right.Values);

    public static Lanes operator *(Lanes left, Lanes right) => new(left.Values * right.Values);
}
