using System.Numerics;
using BenchmarkDotNet.Attributes;
using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Benchmarks;

/// <summary>20 stages of 5 in parallel at 101 levels, beside the loop that one would write first.</summary>
public class Stages
{
    private static readonly Level[] Levels = LevelsOf(101);
    private static readonly double[][] Triangles =
    [
        .. Enumerable.Range(0, 100).Select(i => new[] { 0.5 + (0.001 * i), 0.7 + (0.001 * i), 0.85 + (0.001 * i) }),
    ];
    private static readonly FuzzyNumber Reliability = Of(
        20, i => Failure.Reliability(FuzzyNumber.Triangular(Triangles[i][0], Triangles[i][1], Triangles[i][2]))).Reliability();

    public static Level[] LevelsOf(int count) => [.. Enumerable.Range(0, count).Select(i => Level.Alpha((double)i / (count - 1)))];

    public static Block Of(int stages, Func<int, Behaviour> behaviour) =>
        Block.Series(Enumerable.Range(0, 5 * stages).Select(i => Block.Component($"c{i}", behaviour(i))).Chunk(5).Select(Block.Parallel));

    [GlobalSetup]
    public void BothAgree()
    {
        if (GateByGate().Zip(Library(), (plain, cut) => Math.Abs(plain.Lower - cut.Lower) + Math.Abs(plain.Upper - cut.Upper)).Max() > 1e-12)
            throw new InvalidOperationException("The two loops differ.");
    }

    [Benchmark(Baseline = true)]
    public IReadOnlyList<Cut> Library() => Reliability.Cuts(Levels);

    [Benchmark]
    public PlainInterval[] GateByGate() => Array.ConvertAll(Levels, level =>
    {
        var system = new PlainInterval(1, 1);
        for (var stage = 0; stage < 20; stage++)
        {
            var failed = new PlainInterval(1, 1);
            foreach (var t in Triangles.AsSpan(5 * stage, 5))
                failed = failed.Times(new PlainInterval(t[0] + ((t[1] - t[0]) * level.Value), t[2] - ((t[2] - t[1]) * level.Value)).Complement());
            system = system.Times(failed.Complement());
        }

        return system;
    });
}

/// <summary>An immutable interval with the textbook's product.</summary>
public sealed record PlainInterval(double Lower, double Upper)
{
    public PlainInterval Complement() => new(1 - Upper, 1 - Lower);

    public PlainInterval Times(PlainInterval other)
    {
        var (a, b, c, d) = (Lower * other.Lower, Lower * other.Upper, Upper * other.Lower, Upper * other.Upper);
        return new(Math.Min(Math.Min(a, b), Math.Min(c, d)), Math.Max(Math.Max(a, b), Math.Max(c, d)));
    }
}

/// <summary>The one evaluator on the diagram of the same stages, over vector lanes and over single doubles.</summary>
public class LanesAndDoubles
{
    private static readonly Module[] Modules =
        CompiledSystem.Compile(Stages.Of(20, _ => Failure.Reliability(0.9)).Structure).Match(system => system.Diagram.Modules, _ => []);

    private readonly int length = Lanes.Padded(2 * 101);
    private readonly ArraySegment<double> inputs = PooledLanes.Rent(2 * 20 * Lanes.Padded(2 * 101));
    private readonly ArraySegment<double> result = PooledLanes.Rent(2 * Lanes.Padded(2 * 101));

    public LanesAndDoubles() => inputs.AsSpan().Fill(0.5);

    [Benchmark(Baseline = true)]
    public void Vectors() =>
        Array.ForEach(Modules, module => Ranges.Evaluate<Lanes>(module, inputs, result, length, new(new(Vector<double>.One), default), default));

    [Benchmark]
    public void Scalars() => Array.ForEach(Modules, module => Ranges.Evaluate<double>(module, inputs, result, length, new(1, 0), default));
}
