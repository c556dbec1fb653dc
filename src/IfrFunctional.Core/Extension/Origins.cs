using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Extension;

/// <summary>The named parameters behind a number, those that a crisp value was worked out from among them.</summary>
internal static class Origins
{
    /// <summary>Each parameter in a number, after those that it is a formula of.</summary>
    public static IEnumerable<Formula> ParametersIn(Number number) =>
        PartsOf(number).IsEmpty
            ? []
            : Walk.PostOrder([number], PartsOf)
                .OfType<Formula>()
                .Where(formula => formula.Name is not null)
                .DistinctBy(formula => formula.Name);

    /// <summary>The name of the parameter that a number is, if it is one.</summary>
    public static string? NameOf(Number number) => ((OriginOf(number) ?? number) as Formula)?.Name;

    /// <summary>The number with other values for some parameters; the very same one if it holds none of them.</summary>
    public static Number With(Number number, Func<string, Number?> valueOf)
    {
        var changed = new Dictionary<Number, Number>(ReferenceEqualityComparer.Instance);
        Number Current(Number part) => changed.GetValueOrDefault(part, part);

        foreach (var part in Walk.PostOrder([number], PartsOf))
        {
            if (part is Formula { Name: { } name } && valueOf(name) is { } value)
            {
                changed[part] = NamedParameters.Create(name, value).Value();
            }
            else if (PartsOf(part).Any(changed.ContainsKey))
            {
                changed[part] = part is Applied applied
                    ? ExtensionPrinciple.Apply(applied.Function, [.. applied.Operands.Select(Current)])
                    : Current(OriginOf(part)!);
            }
        }

        return Current(number);
    }

    private static Number? OriginOf(Number number) =>
        number is Trapezoidal { IsPoint: true, IsPlainSet: true } crisp ? crisp.Derivation.Origin : null;

    private static ImmutableArray<Number> PartsOf(Number number) =>
        number is Applied { Function: IOperation } applied ? applied.Operands
        : OriginOf(number) is { } origin ? [origin]
        : [];
}
