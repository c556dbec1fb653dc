namespace IfrFunctional.Core.Chains.Solving;

/// <summary>A straight line in a chain's chances of working and of having failed at a time, and in its loss.</summary>
internal readonly record struct Payoff(double Constant = 0, double OfWorks = 0, double OfFails = 0, double OfLoss = 0)
{
    public double At(Ticks point) =>
        Constant + (OfWorks * point.LeastWorks) + (OfFails * point.LeastFails) + (OfLoss * point.LeastLoss);
}
