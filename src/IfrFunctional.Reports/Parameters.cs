using System.Globalization;
using System.Text.RegularExpressions;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Reports;

internal static partial class Parameters
{
    /// <summary>A component's numbers, under the names that a model file gives them.</summary>
    public static (string Name, FuzzyNumber Number)[] Of(Behaviour behaviour) =>
        [.. behaviour.ParameterNames.Zip(behaviour.Parameters, (name, number) => (name, new FuzzyNumber(number)))];

    /// <summary>A notation without the seventeen digits that an estimated corner has.</summary>
    public static string Short(string notation) =>
        LongDecimal()
            .Replace(notation, found => NumberText.Rounded(double.Parse(found.Value, CultureInfo.InvariantCulture), 7));

    [GeneratedRegex(@"[0-9]+\.(?!9{9})[0-9]{11,}(e-?[0-9]+)?")]
    private static partial Regex LongDecimal();
}
