#:project ../../src/IfrFunctional/IfrFunctional.csproj
using IfrFunctional;

// How often must two valves be tested to be sure of SIL 3 over ten years?
var rate = FuzzyNumber.Parse("(1e-6, 2.5e-6, 6e-6)");
foreach (var months in new[] { 12, 6, 3 })
{
    var valve = Block.Component("valve", Failure.Tested(rate, interval: months * 730, repairTime: 24));
    var pfd = Block.Parallel(valve.CopiesWithCommonCause(2, beta: 0.1)).Pfd(time: 87600);
    var sil = Sil.OfPfd(pfd);
    Console.WriteLine($"every {months,2} months: PFD {pfd.AlphaCut(0)}, SIL {sil.Certain} for certain, {sil.Possible} at best");
}
