using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Search;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Extension;

/// <summary>The ends that searches found for one number. Its cuts and its grades each ask for its support and its core.</summary>
internal sealed class SearchedEnds
{
    private readonly Remembered<(RangeEnd Found, double Spent)> earlier = new();

    /// <summary>An end that is remembered is paid for all the same, so that what follows it does not depend on that.</summary>
    public RangeEnd Of(Cut[] box, End end, long budget, Patience patience, Allowance allowance, Func<Allowance, RangeEnd> search)
    {
        var sides = box.SelectMany(side => new[] { side.Low.Value, side.Low.Complement, side.High.Value, side.High.Complement });
        var (found, spent) = earlier.Of([end.Direction(), budget, (int)patience, .. sides], () =>
        {
            var own = new Allowance();
            return (search(own), own.Spent);
        });
        allowance.Spend(spent);
        return found;
    }
}
