using System.Numerics;
using System.Runtime.InteropServices;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Diagrams;

/// <summary>Writes the cuts of a unit's reliability and their complements, in the layout of a <see cref="CutTable"/>.</summary>
internal delegate void UnitLanes(int unit, Span<double> works, Span<double> fails);

/// <summary>The range of a diagram's probability over many boxes of its units' probabilities at once, a vector lane for each end.</summary>
internal static class Ranges
{
    // Edge rows of about this many doubles stay in the processor's cache.
    private const int CacheDoubles = 1 << 17;

    /// <summary>With <paramref name="attained"/>, a search that runs out gives the values it met in place of its bounds.</summary>
    public static CutTable Of(Diagram diagram, int count, UnitLanes fill, SolveOptions options, bool attained = false)
    {
        var table = new CutTable(count);
        if (count == 0)
            return table;

        var length = table.Values.Length;
        var results = new ArraySegment<double>[diagram.Modules.Length];
        for (var index = 0; index < results.Length; index++)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            var module = diagram.Modules[index];
            var rows = PooledLanes.Rent(2 * length * module.Inputs.Length);
            for (var i = 0; i < module.Inputs.Length; i++)
            {
                var (isUnit, source, sign) = module.Inputs[i];
                var row = rows.AsSpan(2 * i * length, 2 * length);
                if (isUnit)
                {
                    fill(source, row[..length], row[length..]);
                }
                else
                {
                    results[source].AsSpan().CopyTo(row);
                    PooledLanes.Return(results[source]);
                }

                // The module is at its lowest where an input that harms it is at its highest.
                for (var lane = 0; sign == Sign.Harms && lane < row.Length; lane += 2)
                    (row[lane], row[lane + 1]) = (row[lane + 1], row[lane]);
            }

            results[index] = PooledLanes.Rent(2 * length);
            if (Array.Exists(module.Inputs, input => input.Sign == Sign.Both))
                CornerSearch.Solve(module, rows, results[index], table, options, attained);
            else
                Evaluate<Lanes>(module, rows, results[index], length, new(new(Vector<double>.One), default), options.Cancellation);
            PooledLanes.Return(rows);
        }

        var system = results[^1].AsSpan();
        for (var lane = 0; lane < 2 * count; lane++)
            (table.Values[lane], table.Complements[lane]) = new Paired(system[lane], system[length + lane]).Balanced();
        PooledLanes.Return(results[^1]);
        return table;
    }

    /// <summary>Evaluates a module in every lane. Each input, and the result, is a row of chances and then a row of complements.</summary>
    public static void Evaluate<T>(
        Module module, Span<double> inputs, Span<double> result, int length, Chances<T> certain, CancellationToken cancellation)
        where T : struct, IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>
    {
        var rows = MemoryMarshal.Cast<double, T>(inputs);
        var output = MemoryMarshal.Cast<double, T>(result[..(2 * length)]);
        var (columns, doubles) = (output.Length / 2, 2 * length / output.Length);
        var (nodes, targets, count, root) = module.Schedule;
        var widest = Math.Clamp(CacheDoubles / (2 * count * doubles), 1, columns);
        var scratch = PooledLanes.Rent(2 * count * widest * doubles);
        var edges = MemoryMarshal.Cast<double, T>(scratch.AsSpan());
        for (var column = 0; column < columns; column += widest)
        {
            cancellation.ThrowIfCancellationRequested();
            var width = Math.Min(widest, columns - column);
            edges[..width].Fill(certain.Works);
            edges.Slice(width, width).Fill(certain.Fails);
            if (module.Inputs.Length > 0)
                Shannon.Evaluate<T>(nodes, targets, rows[column..], rows[(columns + column)..], 2 * columns, edges, width);
            edges.Slice(root.Index * width, width).CopyTo(output[column..]);
            edges.Slice(root.Negated.Index * width, width).CopyTo(output[(columns + column)..]);
        }

        PooledLanes.Return(scratch);
    }
}
