using System.Numerics;
using System.Runtime.InteropServices;
using IfrFunctional.Core.Engine.Diagrams.AtCorners;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Engine.Diagrams;

/// <summary>
/// Writes the cuts of a unit's reliability and their complements, in the layout of a <see cref="CutTable"/>.
/// </summary>
internal delegate void UnitLanes(int unit, Span<double> works, Span<double> fails);

/// <summary>
/// A module's ranges, and beside them, where some are only enclosures, the values that it takes at real corners.
/// </summary>
internal readonly record struct ModuleRanges(ChanceRows Bounds, ChanceRows? Attained = null);

/// <summary>
/// The range of a diagram's probability over many boxes of its units' probabilities at once, a vector lane for each
/// end.
/// </summary>
internal static class Ranges
{
    /// <summary>
    /// The cuts of the system's chance of working. Each enclosure carries the range that the whole system attains.
    /// </summary>
    public static CutTable Of(Diagram diagram, int count, UnitLanes fill, SolveOptions options)
    {
        var table = new CutTable(count);
        if (count == 0)
            return table;

        var results = new ModuleRanges[diagram.Modules.Length];
        for (var index = 0; index < results.Length; index++)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            var module = diagram.Modules[index];
            var inputs = Gather(module, results, fill, table.Values.Length);
            results[index] = Array.Exists(module.Inputs, input => input.Sign == Sign.Both)
                ? MixedModule.Solve(module, inputs, table.Provenances, options)
                : AtEnds(module, inputs, options.Cancellation);
            Return(inputs);
        }

        var (bounds, attained) = results[^1];
        WriteBalanced(bounds, table);
        for (var cut = 0; cut < count; cut++)
        {
            if (attained is { } met && table.Provenances[cut] == Provenance.Enclosure)
            {
                table.SetAttained(
                    cut,
                    met[0, Ends.Lane(cut, End.Lower)].Balanced(),
                    met[0, Ends.Lane(cut, End.Upper)].Balanced());
            }
        }

        Return(results[^1]);
        return table;
    }

    /// <summary>A module's value in every lane of its inputs.</summary>
    public static ChanceRows Evaluate(Module module, ChanceRows inputs, CancellationToken cancellation)
    {
        var result = ChanceRows.Rent(1, inputs.Length);
        Evaluate<Lanes>(
            module,
            inputs.All,
            result.All,
            inputs.Length,
            new(new(Vector<double>.One), default),
            cancellation);
        return result;
    }

    /// <summary>
    /// Evaluates a module in every lane. Each input, and the result, is a row of chances and then a row of complements.
    /// </summary>
    public static void Evaluate<T>(
        Module module,
        Span<double> inputs,
        Span<double> result,
        int length,
        Chances<T> certain,
        CancellationToken cancellation)
        where T : struct, IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>
    {
        var rows = MemoryMarshal.Cast<double, T>(inputs);
        var output = MemoryMarshal.Cast<double, T>(result[..(2 * length)]);
        var columns = output.Length / 2;
        var doublesInColumn = length / columns;
        var schedule = module.Schedule;
        var widest = schedule.ColumnsAtOnce(columns, doublesInColumn);
        var scratch = PooledLanes.Rent(2 * schedule.Rows * widest * doublesInColumn);
        var edges = MemoryMarshal.Cast<double, T>(scratch.AsSpan());
        for (var column = 0; column < columns; column += widest)
        {
            cancellation.ThrowIfCancellationRequested();
            var width = Math.Min(widest, columns - column);
            edges.Slice(Edge.True.Index * width, width).Fill(certain.Works);
            edges.Slice(Edge.False.Index * width, width).Fill(certain.Fails);
            if (module.Inputs.Length > 0)
            {
                Shannon.Evaluate<T>(
                    schedule.Nodes,
                    schedule.Targets,
                    rows[column..],
                    rows[(columns + column)..],
                    2 * columns,
                    edges,
                    width);
            }

            edges.Slice(schedule.Root.Index * width, width).CopyTo(output[column..]);
            edges.Slice(schedule.Root.Negated.Index * width, width).CopyTo(output[(columns + column)..]);
        }

        PooledLanes.Return(scratch);
    }

    /// <summary>
    /// A module whose inputs each act one way is at its lowest where those that help are lowest and those that harm
    /// highest.
    /// </summary>
    private static ModuleRanges AtEnds(Module module, ModuleRanges inputs, CancellationToken cancellation)
    {
        ChanceRows Over(ChanceRows rows)
        {
            for (var i = 0; i < module.Inputs.Length; i++)
            {
                if (module.Inputs[i].Sign == Sign.Harms)
                    rows.SwapEnds(i);
            }

            return Evaluate(module, rows, cancellation);
        }

        return new(Over(inputs.Bounds), inputs.Attained is { } attained ? Over(attained) : null);
    }

    /// <summary>
    /// The rows of a module's inputs. An earlier module is the input of only one, so its own rows are given back.
    /// </summary>
    private static ModuleRanges Gather(Module module, ModuleRanges[] earlier, UnitLanes fill, int length)
    {
        var bounds = ChanceRows.Rent(module.Inputs.Length, length);
        var hasEnclosure = false;
        for (var i = 0; i < module.Inputs.Length; i++)
        {
            var input = module.Inputs[i];
            if (input.IsUnit)
                fill(input.Index, bounds.Works(i), bounds.Fails(i));
            else
                earlier[input.Index].Bounds.All.CopyTo(bounds.Both(i));
            hasEnclosure |= !input.IsUnit && earlier[input.Index].Attained is not null;
        }

        ChanceRows? attained = hasEnclosure ? bounds.Copy() : null;
        for (var i = 0; i < module.Inputs.Length; i++)
        {
            if (module.Inputs[i] is not { IsUnit: false, Index: var source })
                continue;
            earlier[source].Attained?.All.CopyTo(attained!.Value.Both(i));
            Return(earlier[source]);
        }

        return new(bounds, attained);
    }

    private static void WriteBalanced(ChanceRows chances, CutTable table)
    {
        var works = chances.Works(0);
        var fails = chances.Fails(0);
        var (values, complements) = (table.Values, table.Complements);
        for (var lane = 0; lane < 2 * table.Count; lane++)
            (values[lane], complements[lane]) = new WithComplement(works[lane], fails[lane]).Balanced();
    }

    private static void Return(ModuleRanges ranges)
    {
        ranges.Bounds.Return();
        ranges.Attained?.Return();
    }
}
