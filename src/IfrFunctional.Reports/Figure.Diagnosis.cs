using IfrFunctional.Formats;
using IfrFunctional.Formats.Writers;
using IfrFunctional.Reports.Figures;

namespace IfrFunctional.Reports;

public sealed partial class Figure
{
    /// <summary>
    /// Each cause before the evidence and after it, as far as the request's rows go. A line is the outer support, a bar
    /// the support, and a dot the nominal value.
    /// </summary>
    /// <exception cref="IfrException">The diagnosis is of several tops or times, or has no cause.</exception>
    public static Figure OfDiagnosis(DiagnosisAnalysis diagnosis, FigureOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(diagnosis);
        if (diagnosis.Results is not [var result])
            throw Refusal.Bad($"a diagnosis is drawn for one top at one time; choose them with {Remedy.Tops} and {Remedy.Times}.");
        if (result.Causes.Count == 0)
            throw Refusal.Bad($"the diagnosis has no cause to draw; diagnose a system that has at least one unit.");
        if (options?.Cut is not null)
            throw Refusal.Bad($"a diagnosis is drawn with its supports, and has no cut to mark; leave the cut out, or use {Remedy.Diagnose}.");

        var title = options?.Title ?? $"The causes, {ReadableDiagnosis.Circumstances(result, diagnosis.Model)}";
        return new(DiagnosisPlot.Of(result.Causes, diagnosis.Request.Rows, (options ?? new()).Checked()), title, title);
    }
}
