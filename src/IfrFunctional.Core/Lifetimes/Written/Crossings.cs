using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension.Operations;

namespace IfrFunctional.Core.Lifetimes.Written;

/// <summary>The times at which a max or a min changes sides. A rule of integration that lay across one could miss it.</summary>
internal static class Crossings
{
    // From e^−40 to e^40.
    private static readonly double[] Times = [.. Enumerable.Range(-80, 161).Select(step => Math.Exp(step / 2.0))];

    public static double[] Of(TimeFormula formula, double[] inputs)
    {
        var point = Array.ConvertAll(inputs, input => (Real)input);
        Part[] choices = [.. formula.Parts.Where(part => part is { HasTime: true, Operation: Call })];
        var values = choices.Length == 0 ? [] : Array.ConvertAll(Times, time => formula.ValuesAt<Real>(time, point));

        double Crossing(Part choice, int step)
        {
            var side = TimeFormula.Chosen(choice, values[step - 1]);
            bool HasCrossed(double time) => TimeFormula.Chosen(choice, formula.ValuesAt<Real>(time, point)) != side;
            return Bisection.First(time => time >= Times[step] || (time > Times[step - 1] && HasCrossed(time)));
        }

        return
        [
            .. from choice in choices
            from step in Enumerable.Range(1, Times.Length - 1)
            where TimeFormula.Chosen(choice, values[step - 1]) != TimeFormula.Chosen(choice, values[step])
            select Crossing(choice, step),
        ];
    }
}
