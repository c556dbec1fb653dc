namespace IfrFunctional;

/// <summary>The simplest form that a number reduces to.</summary>
public enum NumberForm
{
    /// <summary>One real value.</summary>
    Crisp,

    /// <summary>An interval: every cut is the same.</summary>
    Interval,

    /// <summary>An ordinary fuzzy number: ν = 1 − μ, so there is no hesitation.</summary>
    Fuzzy,

    /// <summary>An intuitionistic fuzzy number, with δ = 1.</summary>
    Intuitionistic,

    /// <summary>A generalized intuitionistic fuzzy number, with δ ≠ 1.</summary>
    Generalized,

    /// <summary>A result, whose sides are in general not straight.</summary>
    Computed,
}
