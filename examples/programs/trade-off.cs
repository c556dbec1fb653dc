#:project ../../src/IfrFunctional/IfrFunctional.csproj
using IfrFunctional;

// How many pumps to buy, when k of them must last a year? The data are 4 failures in 200,000 hours.
var pump = Block.Component("pump", Failure.Exponential(Estimate.RateFromFailures(4, 200_000, confidence: 0.9)));

Console.WriteLine("k  n  reliability         at least 0.95");
for (var k = 1; k <= 2; k++)
{
    for (var n = k + 1; n <= k + 3; n++)
    {
        var reliability = Block.AtLeast(k, pump.Copies(n)).Reliability(time: 8760);
        var target = reliability.AtLeast(0.95);
        Console.WriteLine($"{k}  {n}  {reliability.AlphaCut(0),-18}  possibility {target.Possibility:F2}, necessity {target.Necessity:F2}");
    }
}
