using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Models.Numbers;

namespace IfrFunctional.Formats.Tables;

/// <summary>
/// What a certificate prints beside its dangerous rates. Only a tested unit has a use for it: safe failures do not
/// fail the function.
/// </summary>
internal static class CertificateCells
{
    public static readonly string[] SafeRates =
        [TestedKind.SafeRate.Name, TestedKind.SafeDetectedRate.Name, TestedKind.SafeUndetectedRate.Name];
    public static readonly string[] Words = [TestedKind.TypeKey, TestedKind.DetectionKey];

    // Certificates round a rate to two digits.
    private const double RateSlack = 0.05;

    private static readonly string[] TypeHeaders = ["type", "elementtype", "devicetype", "componenttype", "subsystemtype", "typea/b"];

    /// <summary>In a parts list a type is a resistor or a pump, so only the cells tell.</summary>
    public static bool HoldsTypes(SheetColumn column) =>
        TypeHeaders.Contains(Spelling.Fold(column.Header.Split('(', '[')[0]))
        && column.Cells.Any(cell => TestedKind.TypeIn(cell.Text) is not null);

    /// <summary>Takes the safe rates out of a component's numbers. Where λS stands beside its parts, it must be their sum.</summary>
    public static (string Name, Node Value)[] TakeSafeRates(Dictionary<string, Node> cells, Word name, Reading reading)
    {
        List<(string Name, Node Value)> rates = [.. SafeRates.Where(cells.ContainsKey).Select(rate => (rate, cells[rate]))];
        rates.ForEach(rate => cells.Remove(rate.Name));
        if (rates is not [var whole, _, ..] || whole.Name != TestedKind.SafeRate.Name)
            return [.. rates];

        var numbers = rates.ConvertAll(rate => new NumberReader(reading, TestedKind.SafeRate).Read(rate.Value));
        var (stated, parts) = (numbers[0]?.Nominal(), numbers.Skip(1).Sum(part => part?.Nominal()));
        var mayFallShort = rates.Count < SafeRates.Length;
        if (parts > stated * (1 + RateSlack) || (!mayFallShort && parts < stated * (1 - RateSlack)))
        {
            reading.Findings.Error(
                name.Place,
                $"the row for {name} has the safe-rate {numbers[0]}, but its parts add up to {parts:G4}; mend one, or leave it out with {Remedy.IgnoreColumns}.");
        }

        var hasRange = numbers.Exists(number => number?.Form != NumberForm.Crisp);
        var areRangesInParts = !mayFallShort && hasRange && numbers[0]?.Form == NumberForm.Crisp;
        return areRangesInParts ? [.. rates.Skip(1)] : [whole];
    }
}
