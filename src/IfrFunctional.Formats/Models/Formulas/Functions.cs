namespace IfrFunctional.Formats;

/// <summary>The functions of formulas, for crisp parameters.</summary>
internal static class Functions
{
    public static FuzzyNumber Named(this FuzzyNumber number, string name) =>
        throw Refusal.Bad($"the parameter '{name}' is {number}; give one crisp value.");

    public static FuzzyNumber Exp(this FuzzyNumber number) => number.Map(Math.Exp);

    public static FuzzyNumber Ln(this FuzzyNumber number) => number.Map(Math.Log);

    public static FuzzyNumber Sqrt(this FuzzyNumber number) => number.Map(Math.Sqrt);

    public static FuzzyNumber Pow(this FuzzyNumber number, FuzzyNumber exponent) =>
        number.Form == NumberForm.Crisp ? exponent.Map(x => Math.Pow(number.Nominal(), x)) : throw Refusal.Bad($"the base {number} is not crisp; give one value.");
}
