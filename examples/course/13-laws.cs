#:project ../../src/IfrFunctional.Laws/IfrFunctional.Laws.csproj
#:project ../../src/IfrFunctional.Reports/IfrFunctional.Reports.csproj
using IfrFunctional;
using IfrFunctional.Laws;
using IfrFunctional.Reports;

// The law, for any function that claims to be the lower end of a β-cut.
string Nested(Func<double, double> lowerEnd) => Enumerable.Range(1, 10).Select(i => i / 10.0)
    .Where(beta => lowerEnd(beta) > lowerEnd(beta - 0.1))
    .Select(beta => $"fails at β = {beta}").FirstOrDefault("holds");

var unit = Block.Component("unit", Failure.Exponential(FuzzyNumber.Parse("(0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 2)")));
Console.WriteLine($"as printed   {Nested(beta => Math.Exp(-(0.45 - (0.1 * beta * beta))))}");
Console.WriteLine($"the library  {Nested(beta => unit.Reliability(1).BetaCut(beta).Lower)}");

Console.WriteLine(CutLaws.CutsAreNested.Formula);
Console.WriteLine(CutLaws.CutsAreNested.Check(cases: 1000));

// The picture. With the printed sign, the lower ends of the β-cuts would climb from the core to e^−0.35.
File.WriteAllText("course-13.svg", Figure.Of(unit.Reliability(1), new() { Quantity = "Reliability at t = 1", Cut = (0, 0.8), Triangle = false }).ToSvg());
