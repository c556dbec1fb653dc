using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Parameters;
using LanguageExt;

namespace IfrFunctional.Core.Numbers;

/// <summary>
/// A named parameter is one unknown value wherever it occurs: in <see cref="Arithmetic"/>, in components, and in the
/// measures of systems.
/// A number without a name is a new, independent value each time it is used.
/// </summary>
public static class NamedParameters
{
    // More names than this make a message longer and no clearer.
    private const int MostNamesShown = 6;

    /// <summary>Gives a number, or a formula of other parameters, a name.</summary>
    public static Validation<Problem, Number> Create(string name, Number value)
    {
        if (string.IsNullOrWhiteSpace(name))
            return Bad($"the parameter {value} has an empty name; give it one.");
        return ExtensionPrinciple.Remembering(new Naming(name), [value], SolveOptions.Default);
    }

    /// <summary>The named parameters that some numbers depend on, each after those that it is a formula of.</summary>
    internal static ImmutableArray<NamedParameter> In(IEnumerable<Number> numbers) =>
        [
            .. Formula
                .AllIn(numbers)
                .Where(formula => formula.Name is not null)
                .Select(formula => new NamedParameter(formula.Name!, formula.Operands[0]))
                .Distinct(),
        ];

    /// <summary>
    /// A component's number under a name such as <c>pump.rate</c>. With a common cause, that name is already the whole
    /// rate's, of which the number is a share.
    /// </summary>
    internal static Number AfterItsPlace(string name, Number value)
    {
        var isTaken = In([value]).Any(parameter => parameter.Name == name);
        return Create(isTaken ? $"{name}, its own share" : name, value).Value();
    }

    /// <summary>An identity that only the returned object has.</summary>
    internal static Number Nameless(Number value) =>
        ExtensionPrinciple.Remembering(new Naming(null), [value], SolveOptions.Default);

    /// <summary>
    /// The same numbers, with some parameters given other values. The caller answers for their being in range.
    /// </summary>
    internal static ImmutableArray<Number> Replacing(ImmutableArray<Number> numbers, Func<string, Number?> valueOf)
    {
        var rebuilt = new Dictionary<Number, Number>(ReferenceEqualityComparer.Instance);
        Number Current(Number number) => rebuilt.GetValueOrDefault(number, number);

        foreach (var formula in Formula.AllIn(numbers))
        {
            if (formula.Name is { } name && valueOf(name) is { } value)
            {
                rebuilt[formula] = ExtensionPrinciple.Remembering(formula.Function, [value], formula.Options);
            }
            else if (formula.Parts.Any(rebuilt.ContainsKey))
            {
                rebuilt[formula] = ExtensionPrinciple.Remembering(
                    formula.Function,
                    [.. formula.Operands.Select(Current)],
                    formula.Options);
            }
        }

        return [.. numbers.Select(Current)];
    }

    /// <summary>One name must not stand for two different numbers.</summary>
    internal static IEnumerable<Option<Problem>> Clashes(IEnumerable<Number> numbers) =>
        In(numbers)
            .GroupBy(parameter => parameter.Name, parameter => parameter.Value)
            .Select(group =>
                group.ToArray() is [var one, var other, ..]
                    ? Bad($"'{group.Key}' names two different parameters, {one} and {other}; give each its own name.")
                    : NoProblem);

    /// <summary>
    /// Where a formula has an end of its outer support, such as <c> at duty = 0.7, base = 0.0001</c>; nothing for other
    /// numbers.
    /// </summary>
    internal static string Where(Number number, End end)
    {
        if (number is not Formula { Function: not Naming } formula)
            return "";

        var space = new ParameterSpace(formula.Function, formula.Operands);
        Cut[] box = [.. space.Parameters.Select(Cuts.OuterSupport)];
        var point = ExtensionPrinciple
            .EndOfRange(space, box, end, new RangeSearch(formula.Options, new Allowance()))
            .Point;
        var values = space
            .Names.Zip(point, (name, value) => (Name: name, value.Value))
            .Where(named => named.Name is not null)
            .Take(MostNamesShown)
            .Select(named => $"{named.Name} = {NumberText.Rounded(named.Value)}")
            .ToArray();
        return values.Length == 0 ? "" : $" at {string.Join(", ", values)}";
    }
}

/// <summary>A parameter's name, and the number or the formula that it stands for.</summary>
/// <param name="Name">The name.</param>
/// <param name="Value">What it was given as.</param>
public sealed record NamedParameter(string Name, Number Value);
