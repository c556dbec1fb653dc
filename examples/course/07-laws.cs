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
File.WriteAllText("course-7.svg", Figure.Of(unit.Reliability(1), new() { Quantity = "Reliability at t = 1", Cut = (0, 0.8), Triangle = false }).ToSvg());

// The answers.
Block Ageing(string name, string rate) => Block.Component(name, Failure.Exponential(FuzzyNumber.Parse(rate)));
Block HiFi(string tuner, string a, string b, string amplifier) =>
    Block.Series(Ageing("tuner", tuner), Block.Parallel(Ageing("A", a), Ageing("B", b)), Ageing("amplifier", amplifier));
Console.WriteLine($"1. {HiFi("0.3", "0.8", "0.6", "0.4").Mttf().Nominal():F4} and {HiFi("0.7", "0.2", "0.2", "0.8").Mttf().Nominal():F4}, "
    + $"but {HiFi("0.5", "0.5", "0.4", "0.6").Mttf().Nominal():F4} and {HiFi("[0.3, 0.7]", "[0.2, 0.8]", "[0.2, 0.6]", "[0.4, 0.8]").Mttf().AlphaCut(0)}");
var (x, y, z) = (FuzzyNumber.Interval(1, 2), FuzzyNumber.Crisp(1), FuzzyNumber.Crisp(-1));
Console.WriteLine($"2. {(x * (y + z)).AlphaCut(0)} and {((x * y) + (x * z)).AlphaCut(0)}");
