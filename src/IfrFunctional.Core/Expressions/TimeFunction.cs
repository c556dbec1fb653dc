using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Expressions;

/// <summary>
/// An expression as an ordinary function of the time and of its inputs, the fuzzy numbers that stand in it.
/// </summary>
internal sealed class TimeFunction
{
    private readonly List<Expression> steps;
    private readonly int[][] arguments;
    private readonly Effect[] effects;

    public TimeFunction(Expression expression)
    {
        steps = Walk.PostOrder([expression], ArgumentsOf);
        var places = steps.Index().ToDictionary(step => step.Item, step => step.Index);
        arguments = [.. steps.Select(step => ArgumentsOf(step).Select(argument => places[argument]).ToArray())];
        Inputs = [.. steps.Select(step => step.Uncertain).OfType<Number>()];

        // The chain rule on signs, from the whole down to its parts.
        var onWhole = Array.ConvertAll(arguments, _ => Effect.None);
        onWhole[^1] = Effect.Raises;
        for (var place = steps.Count - 1; place >= 0; place--)
        {
            foreach (var (index, argument) in arguments[place].Index())
            {
                var onStep = Application.EffectOf(steps[place].Operator!, steps[place].Arguments, index);
                onWhole[argument] = onWhole[argument].Plus(onStep.Then(onWhole[place]));
            }
        }

        effects = [.. onWhole.Where((_, place) => steps[place].Uncertain is not null)];
    }

    public ImmutableArray<Number> Inputs { get; }

    /// <summary>What each input is to the first operator that takes it. A second of one kind gets a number.</summary>
    public ImmutableArray<string> InputNames
    {
        get
        {
            string[] roles = [.. steps.Where(step => step.Uncertain is not null).Select(NameOf)];
            string Numbered(string role, int place)
            {
                var earlier = roles.Take(place).Count(other => other == role);
                return earlier == 0 ? role : $"{role} {NumberText.Exact(earlier + 1)}";
            }

            return [.. roles.Select(Numbered)];
        }
    }

    /// <summary>The place among the inputs of a part of the expression; −1 if it is none.</summary>
    public int PlaceOf(Expression part) => steps.FindAll(step => step.Uncertain is not null).IndexOf(part);

    public Effect EffectOf(int input) => effects[input];

    public T At<T>(double time, ReadOnlySpan<T> inputs)
        where T : IReal<T>
    {
        var values = new T[steps.Count];
        var nextInput = 0;
        for (var place = 0; place < values.Length; place++)
        {
            values[place] = steps[place] switch
            {
                { Fault: not null } => double.NaN,
                { Constant: { } constant } => constant,
                { Uncertain: not null } => inputs[nextInput++],
                { Operator: { } applied } step => Applied(
                    applied,
                    step.IsFuzzy,
                    Array.ConvertAll(arguments[place], at => values[at])),
                _ => time,
            };
        }

        return values[^1];
    }

    private string NameOf(Expression input)
    {
        var user = steps.First(step => ArgumentsOf(step).Contains(input));
        return user.Operator!.Arguments.ElementAtOrDefault(user.Arguments.IndexOf(input))?.Name
            ?? $"argument of {user.Operator.Name}";
    }

    private static ImmutableArray<Expression> ArgumentsOf(Expression part) =>
        part.ChangesWithTime ? part.Arguments : [];

    private static T Applied<T>(Operator applied, bool isFuzzy, T[] values)
        where T : IReal<T> =>
        isFuzzy || applied.IsChoice
            ? applied.OperationOn(values.Length).At<T>(Array.ConvertAll(values, Complements.Of)).Value
            : applied.Compute(Array.ConvertAll(values, Crisp.Of));
}
