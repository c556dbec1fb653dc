namespace IfrFunctional.Core.Numbers;

/// <summary>
/// What the searches behind one question may spend, in budgets of one end of one cut.
/// A question that takes many cuts, such as a grade or a mean, gives each search a share and stops when it has spent
/// enough.
/// </summary>
/// <param name="share">The share of its budget that each search may use.</param>
internal sealed class Allowance(double share = 1)
{
    public double Share { get; set; } = share;

    public double Spent { get; private set; }

    public void Spend(double budgets) => Spent += budgets;
}
