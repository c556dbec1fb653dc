using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using IfrFunctional.Benchmarks;

switch (args)
{
    case ["library", .. var filter]:
        var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(6).WithIterationCount(15);
        BenchmarkSwitcher.FromAssembly(typeof(Stages).Assembly).Run(["--filter", .. filter.DefaultIfEmpty("*")], DefaultConfig.Instance.AddJob(job));
        return 0;
    case ["trees", var ifr, var folder]:
        return Trees.BesideScram(ifr, folder) ? 0 : 1;
    case ["enclosures", .. var files]:
        Trees.Enclosures(files);
        return 0;
    case ["sizes", var ifr]:
        Sizes.Measure(ifr);
        return 0;
    case ["tables", var ifr]:
        Tables.Measure(ifr);
        return 0;
    case ["designs", var ifr]:
        return Designs.Measure(ifr) ? 0 : 1;
    case ["searches", var ifr]:
        Searches.Measure(ifr);
        return 0;
    case ["everyday", var ifr]:
        Everyday.Measure(ifr);
        return 0;
    case ["comparisons", var ifr]:
        Everyday.Compare(ifr);
        return 0;
    case ["hard", var ifr]:
        HardCases.Measure(ifr);
        return 0;
    case ["scaling", var ifr]:
        Scaling.Measure(ifr);
        return 0;
    case ["chains", var ifr]:
        return Chains.BesideSciPy(ifr) ? 0 : 1;
    case ["dynamic", var ifr, var folder]:
        return Dynamics.BesideSciPy(ifr, folder) ? 0 : 1;
    case ["networks", var ifr, var python]:
        return Networks.BesidePyAgrum(ifr, python) ? 0 : 1;
    case ["plants", var ifr]:
        return Plants.BesideNumPy(ifr) ? 0 : 1;
    default:
        Console.Error.WriteLine("Give one of: library [FILTER] | trees IFR FOLDER | enclosures FILE… | sizes IFR | searches IFR | chains IFR | everyday IFR | comparisons IFR | hard IFR | scaling IFR | dynamic IFR FOLDER | networks IFR PYTHON | plants IFR | designs IFR | tables IFR");
        return 2;
}
