using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Extension.Operations;
using IfrFunctional.Core.Parameters;
using LanguageExt;

namespace IfrFunctional.Core.Numbers;

// A user's own functions.
public static partial class Arithmetic
{
    // Every corner is tried, and there are 2^n.
    private const int MostArguments = 12;

    /// <summary>A function of one number that only rises or only falls over the number's outer support.</summary>
    public static Validation<Problem, Number> Map(Number x, Func<double, double> monotone)
    {
        var range = Cuts.OuterSupport(x);
        double Function(double[] values) => monotone(values[0]);

        var line = Monotony.Lines(Function, [range], argument: 0)[0];
        if (line.Any(double.IsNaN))
            return Bad($"the function gives NaN somewhere in {range}; it must be defined over the whole number.");
        if (Monotony.Along(line) == Effect.Unknown)
        {
            return Bad(
                $"the function both rises and falls over {range}; give one that is monotone there, or write it as a formula for Range.");
        }

        return ExtensionPrinciple.Apply(new MonotoneCall(Function, [Effect.RaisesOrLowers]), [x]);
    }

    /// <summary>
    /// A function of up to 12 numbers that is monotone in each while the others are held fixed, so that its extremes
    /// lie at corners.
    /// </summary>
    public static Validation<Problem, Number> Map(
        IEnumerable<Number> numbers,
        Func<IReadOnlyList<double>, double> monotone)
    {
        ImmutableArray<Number> inputs = [.. numbers];
        if (inputs.Length > MostArguments)
        {
            return Limit(
                $"the function has {inputs.Length} inputs, and every corner is tried; give at most {MostArguments}, or compose smaller functions.");
        }

        Cut[] box = [.. inputs.Select(Cuts.OuterSupport)];
        Option<Problem> Turning(Cut side, int argument) =>
            Monotony.Lines(monotone, box, argument).Any(line => Monotony.Along(line) == Effect.Unknown)
                ? Bad(
                    $"the function both rises and falls as its input {argument} runs over {side}; give one that is monotone in each input, or write it as a formula for Range.")
                : NoProblem;

        var call = new MonotoneCall(monotone, [.. inputs.Select(_ => Effect.RaisesOrLowers)]);
        return Unless(box.Select(Turning), () => ExtensionPrinciple.Apply(call, inputs));
    }

    /// <summary>
    /// The range of any formula, monotone or not, that is built with this class from the numbers that it is handed.
    /// Each of those is one value however often the formula uses it, so x·(1 − x) over [0, 1] gives [0, 0.25].
    /// </summary>
    public static Validation<Problem, Number> Range(
        IEnumerable<Number> numbers,
        Func<IReadOnlyList<Number>, Validation<Problem, Number>> formula)
    {
        ImmutableArray<Number> inputs = [.. numbers];
        var result = formula([.. inputs.Select(NamedParameters.Nameless)]);
        return result.Map(number => NamedParameters.In([number]).IsEmpty ? Forgetting(number) : number);
    }

    // Like any other result without names, it is a new value each time it is used.
    private static Number Forgetting(Number number) =>
        number is Formula ? new Computed([number], cuts => cuts[number]) : number;
}
