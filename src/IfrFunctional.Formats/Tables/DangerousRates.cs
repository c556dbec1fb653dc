using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Models.Numbers;

namespace IfrFunctional.Formats.Tables;

/// <summary>
/// A certificate may give any two of λDU, λDD, their sum and the diagnostic coverage, or more than two.
/// This leaves one of the two pairs that a tested unit takes.
/// </summary>
/// <param name="cells">A component's numbers, by their quantities. They are changed in place.</param>
/// <param name="name">The component, at its row.</param>
/// <param name="reading">Where errors go.</param>
internal sealed class DangerousRates(Dictionary<string, Node> cells, Word name, Reading reading)
{
    // Certificates round a rate to two digits, and cut a coverage to a whole percent.
    private const double RateSlack = 0.05;
    private const double CoverageSlack = 0.015;

    private static readonly Quantity Undetected = TestedKind.UndetectedRate,
        Detected = TestedKind.DetectedRate,
        Coverage = TestedKind.DiagnosticCoverage,
        Total = Kinds.FailureRate;

    public void Reconcile()
    {
        var part = Has(Undetected) ? Undetected : Detected;
        if (!Has(part) || !(Has(Total) || Has(Coverage) || Has(Kinds.MeanLife)))
            return;

        if (Has(Undetected) && Has(Detected))
            DropWhatFollows();
        else if (Has(Total))
            ToCoverage(part);
        else if (Has(Coverage))
            ToTotal(part);

        if (Has(Kinds.MeanLife) && (Has(Undetected) || Has(Detected)))
            Refuse($"has the {part.Name} and a mean life, which may count safe failures too");
    }

    private bool Has(Quantity quantity) => cells.ContainsKey(quantity.Name);

    private FuzzyNumber? Number(Quantity quantity) => new NumberReader(reading, quantity).Read(cells[quantity.Name]);

    private void Refuse(FormattableString cause) =>
        reading.Findings.Error(
            name.Place,
            $"the row for {name} {Refusal.Text(cause)}; give λDU and λDD, and leave the other columns out with {Remedy.IgnoreColumns}.");

    private void DropWhatFollows()
    {
        if (Number(Undetected)?.Nominal() is not { } undetected || Number(Detected)?.Nominal() is not { } detected)
            return;

        var total = undetected + detected;
        Drop(Total, total, RateSlack * total);
        Drop(Coverage, detected / total, CoverageSlack);

        // A data sheet's MTBF counts all failures, so it can only be shorter than that of the dangerous ones.
        if (Has(Kinds.MeanLife) && Number(Kinds.MeanLife)?.Nominal() * total <= 1 + RateSlack)
            cells.Remove(Kinds.MeanLife.Name);
    }

    private void Drop(Quantity quantity, double implied, double slack)
    {
        if (!Has(quantity) || Number(quantity) is not { } stated)
            return;
        if (Math.Abs(stated.Nominal() - implied) > slack)
            Refuse($"has the {quantity.Name} {stated}, where its other rates give {NumberText.Rounded(implied)}");
        else if (stated.Form != NumberForm.Crisp)
            Refuse($"has a range for the {quantity.Name}, which follows from its other rates");
        cells.Remove(quantity.Name);
    }

    private void ToCoverage(Quantity part)
    {
        if (Number(part) is not { } rate || Number(Total) is not { } total)
            return;
        if (rate.Form != NumberForm.Crisp || total.Form != NumberForm.Crisp)
        {
            Refuse($"has the {part.Name} and the whole rate, and their ranges leave the rest open");
            return;
        }

        if (rate.Nominal() > total.Nominal())
        {
            Refuse($"has the {part.Name} {rate}, which is above its whole rate, {total}");
            return;
        }

        var detected = part == Detected ? rate.Nominal() : total.Nominal() - rate.Nominal();
        var coverage = detected == 0 ? 0 : detected / total.Nominal();
        Drop(Coverage, coverage, CoverageSlack);
        cells.Remove(part.Name);
        cells[Coverage.Name] = new Word(name.Place, NumberText.Exact(coverage));
    }

    private void ToTotal(Quantity part)
    {
        if (Number(Coverage) is not { } coverage)
            return;
        var share = part == Detected ? coverage.Nominal() : 1 - coverage.Nominal();
        if (coverage.Form != NumberForm.Crisp || share <= 0 || cells[part.Name] is not Word rate)
        {
            Refuse($"has the {part.Name} and the diagnostic-coverage {coverage}, which leave the other rate open");
            return;
        }

        cells.Remove(part.Name);
        cells[Total.Name] = new Word(rate.Place, $"({rate.Text}) / {NumberText.Exact(share)}");
    }
}
