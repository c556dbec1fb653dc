using System.Buffers;
using System.Runtime.InteropServices;

namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>
/// Doubles borrowed from the shared pool.
/// They start on a vector's boundary, because a load across two cache lines costs double.
/// </summary>
internal static class PooledLanes
{
    // The address is only a hint: if the collector moves the array, the lanes are slower and still right.
    public static ArraySegment<double> Rent(int length)
    {
        var array = ArrayPool<double>.Shared.Rent(length + Lanes.Count);
        return new(
            array,
            (int)(-(Marshal.UnsafeAddrOfPinnedArrayElement(array, 0) / sizeof(double)) & (Lanes.Count - 1)),
            length);
    }

    public static void Return(ArraySegment<double> lanes) => ArrayPool<double>.Shared.Return(lanes.Array!);
}
