using System.Text.Json.Serialization;

namespace IfrFunctional.Formats;

/// <summary>The two cuts of a result at one level.</summary>
/// <param name="Level">The level, from 0 to 1.</param>
/// <param name="Alpha">The α-cut there.</param>
/// <param name="Beta">The β-cut there.</param>
public readonly record struct LevelRow(double Level, Cut Alpha, Cut Beta)
{
    /// <summary>The row of a tuple's values.</summary>
    public static implicit operator LevelRow((double Level, Cut Alpha, Cut Beta) row) =>
        new(row.Level, row.Alpha, row.Beta);
}

/// <summary>One (α, β)-cut of a result.</summary>
/// <param name="Alpha">α.</param>
/// <param name="Beta">β.</param>
/// <param name="Cut">The cut.</param>
public readonly record struct CutRow(double Alpha, double Beta, Cut Cut)
{
    /// <summary>The row of a tuple's values.</summary>
    public static implicit operator CutRow((double Alpha, double Beta, Cut Cut) row) =>
        new(row.Alpha, row.Beta, row.Cut);
}

/// <summary>The grade of one value in a result.</summary>
/// <param name="Value">The value.</param>
/// <param name="Grade">Its μ, ν and π.</param>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public readonly record struct GradeRow(double Value, Grade Grade)
{
    /// <summary>The row of a tuple's values.</summary>
    public static implicit operator GradeRow((double Value, Grade Grade) row) => new(row.Value, row.Grade);
}

/// <summary>How credible it is that a result reaches a target.</summary>
/// <param name="Value">The target.</param>
/// <param name="Exceedance">The possibility and necessity of a result at or above it.</param>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public readonly record struct TargetRow(double Value, Exceedance Exceedance)
{
    /// <summary>The row of a tuple's values.</summary>
    public static implicit operator TargetRow((double Value, Exceedance Exceedance) row) =>
        new(row.Value, row.Exceedance);
}

/// <summary>How credible it is that a result keeps to a limit.</summary>
/// <param name="Value">The limit.</param>
/// <param name="Credibility">The possibility and necessity of a result at or below it.</param>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public readonly record struct LimitRow(double Value, Exceedance Credibility)
{
    /// <summary>The row of a tuple's values.</summary>
    public static implicit operator LimitRow((double Value, Exceedance Credibility) row) =>
        new(row.Value, row.Credibility);
}

/// <summary>One subsystem's part in a PFD or a PFH.</summary>
/// <param name="Subsystem">Its name.</param>
/// <param name="Nominal">Its own nominal value.</param>
/// <param name="Share">That value's share of the sum over the subsystems.</param>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public readonly record struct ShareRow(string Subsystem, double Nominal, double Share)
{
    /// <summary>The row of a tuple's values.</summary>
    public static implicit operator ShareRow((string Subsystem, double Nominal, double Share) row) =>
        new(row.Subsystem, row.Nominal, row.Share);
}
