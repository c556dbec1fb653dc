namespace IfrFunctional;

/// <summary>
/// Which of its two cuts gives each end of an (α, β)-cut, with the quantities of Baloui Jamkhaneh's corollaries.
/// </summary>
/// <param name="Eta">η = β^δ/(1 − α^δ); null at α = 1, and for a number that is not of the paper's form.</param>
/// <param name="K1">
/// k₁ = (b − a)/(b − a₁); null on a vertical side, and for a number that is not of the paper's form.
/// </param>
/// <param name="K2">k₂ = (d − c)/(d₁ − c); null likewise.</param>
/// <param name="LowerFromBeta">
/// True when the β-cut gives the lower end, which is when η &lt; k₁. A tie goes to the α-cut.
/// </param>
/// <param name="UpperFromBeta">True when the β-cut gives the upper end, which is when η &lt; k₂.</param>
public sealed record Corollary(double? Eta, double? K1, double? K2, bool LowerFromBeta, bool UpperFromBeta);
