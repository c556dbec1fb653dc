#:project ../../src/IfrFunctional/IfrFunctional.csproj
using IfrFunctional;

var valve = Block.Component("valve", Failure.Tested(FuzzyNumber.Triangular(1e-6, 2.5e-6, 6e-6), interval: 8760));
var sil = Sil.OfPfd(valve.Pfd());

Console.WriteLine($"PFD {valve.Pfd().AlphaCut(0)}");
Console.WriteLine($"SIL {sil.Certain} is certain, and SIL {sil.Possible} possible");
