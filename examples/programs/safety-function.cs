#:project ../../src/IfrFunctional/IfrFunctional.csproj
using IfrFunctional;

var rate = FuzzyNumber.Parse("(1e-6, 2e-6, 4e-6)");
var certificate = Failure.TestedFromRates(
    undetectedRate: rate, detectedRate: 0, interval: 4380, repairTime: 24, partialTest: (730, 0.6), safeRate: 1e-6, type: ElementType.A);
var valves = Block.Parallel(Block.Component("valve", certificate).CopiesWithCommonCause(2, beta: 0.1));

var sil = Sil.OfPfd(valves.Pfd(time: 87600)) with { Constraints = valves.Constraints() };
Console.WriteLine($"SIL {sil.Overall}: {sil.Certain} by the PFD, and {sil.Architecture} by the architecture");
Console.WriteLine($"{valves.SpuriousTrips().Nominal() * 8760:F4} spurious trips a year");
