namespace IfrFunctional;

/// <summary>One level of a plant's output.</summary>
/// <param name="Output">The amount, in the terms of the capacities. More than the demand counts as the demand.</param>
/// <param name="Share">That amount as a share of the demand.</param>
/// <param name="Chance">The chance of this output, or of one between it and the next that is listed, at the nominal values.</param>
/// <param name="AtLeast">The chance of at least this output, at the nominal values.</param>
/// <param name="Support">The support of that chance.</param>
/// <param name="OuterSupport">Its outer support.</param>
public sealed record OutputLevel(double Output, double Share, double Chance, double AtLeast, Cut Support, Cut OuterSupport);

/// <summary>How much of the lost production one component causes, at the nominal values.</summary>
/// <param name="Component">Its name.</param>
/// <param name="Gain">By what share of the demand the production would rise if none of its units ever failed or degraded.</param>
/// <param name="Share">Its gain as a share of the sum of all components' gains.</param>
public sealed record ProductionLoss(string Component, double Gain, double Share);
