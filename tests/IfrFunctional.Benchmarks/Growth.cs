using BenchmarkDotNet.Attributes;

namespace IfrFunctional.Benchmarks;

/// <summary>What ten times the levels, the times or the independent modules cost.</summary>
public class Growth
{
    private static readonly Behaviour Fixed = Failure.Reliability(FuzzyNumber.Triangular(0.5, 0.7, 0.9));
    private static readonly Block Ageing = Stages.Of(20, _ => Failure.Exponential(FuzzyNumber.Triangular(0.5, 0.7, 0.9)));
    private static readonly FuzzyNumber Reliability = Stages.Of(20, _ => Fixed).Reliability();

    [Params(1, 10)]
    public int Factor { get; set; }

    [Benchmark]
    public object Levels() => Reliability.Cuts(Stages.LevelsOf(101 * Factor));

    [Benchmark]
    public object Times() => Ageing.ReliabilityBand(Enumerable.Range(0, 20 * Factor).Select(i => 0.1 * i / Factor)).Cuts(Stages.LevelsOf(11));

    [Benchmark]
    public object Modules() => Stages.Of(20 * Factor, _ => Fixed).Reliability().Cuts(Stages.LevelsOf(11));
}
