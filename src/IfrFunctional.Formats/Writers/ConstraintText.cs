using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Writing;

namespace IfrFunctional.Formats.Writers;

/// <summary>The architectural constraints of a safety function, for people and for programs.</summary>
internal static class ConstraintText
{
    private const int Digits = 4;

    public static TextTable Table(IReadOnlyList<ArchitecturalConstraint> constraints)
    {
        (string Header, bool IsShown, Func<ArchitecturalConstraint, TextCell> Cell)[] columns =
        [
            ("subsystem", true, row => row.Subsystem),
            ("limited by", constraints.Any(row => !IsNamedAfterElement(row)), row => row.Element),
            ("type", true, row => Type(row.Type)),
            ("safe failure fraction", true, row => Fraction(row.SafeFailureFraction)),
            ("fault tolerance", true, row => NumberText.Exact(row.FaultTolerance)),
            ("SIL allowed", true, row => Level(row.Level)),
        ];
        return TextTable.Of(constraints, columns);
    }

    public static string Level(int level) => level == 0 ? "none" : NumberText.Exact(level);

    public static string Type(ElementType? type) => type?.ToString() ?? "not given, so B";

    /// <summary>Its lower end is rounded down, so that it never seems to reach a threshold that it misses.</summary>
    public static string Fraction(Cut fraction)
    {
        // The last binary digits would make 99.49% of 99.5%.
        var (lower, upper) = (Math.Round(100 * fraction.Lower, 10), Math.Round(100 * fraction.Upper, 10));
        var least = $"{NumberText.RoundedDown(lower, Digits)}%";
        return lower == upper ? least : $"{least} to {NumberText.RoundedUp(upper, Digits)}%";
    }

    public static void Write(JsonWriter json, SafetyIntegrity sil)
    {
        if (sil.Architecture is not { } allowed)
            return;

        json.Number("silArchitecture", allowed);
        json.Number("silOverall", sil.Overall);
        json.Records("architecture", sil.Constraints, row =>
        {
            json.Text("subsystem", row.Subsystem);
            json.Text("element", row.Element);
            json.Text("type", row.Type?.ToString());
            json.Record("safeFailureFraction", () =>
            {
                json.Number("lower", row.SafeFailureFraction.Lower);
                json.Number("upper", row.SafeFailureFraction.Upper);
            });
            json.Number("faultTolerance", row.FaultTolerance);
            json.Number("sil", row.Level);
        });
    }

    private static bool IsNamedAfterElement(ArchitecturalConstraint row) =>
        row.Subsystem == row.Element || row.Subsystem.StartsWith($"{row.Element} (", StringComparison.Ordinal);
}
