using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Designs;

/// <summary>Like units of which more is open than their number. One decision holds for them all.</summary>
internal static class Stocks
{
    // Each design of a block that is copied is listed, which also bounds how deep its variants nest.
    private const int MostVariants = 256;

    /// <summary>One of several lists of units, such as the same valves with one test interval or another.</summary>
    public static Validation<Problem, OpenStructure> OneOf(string name, IEnumerable<(string Name, OpenStructure Units)> options)
    {
        var all = options.ToArray();
        Option<Problem>[] problems =
        [
            .. all.Where(option => option.Units is not Stock)
                .Select(option => Bad($"the option '{option.Name}' of '{name}' is no list of units; make it with Units, or use Choose.")),
        ];

        // The names are checked as those of any choice are.
        var anything = OpenStructures.Fixed(Blocks.Constant(works: true));
        return from choice in OpenStructures.Choose(name, all.Select(option => (option.Name, anything)))
               let variants = all.Select(option => option.Units).OfType<Stock>()
               from stock in Unless<OpenStructure>(problems, () => new Stock(choice.Decision!, [.. variants]))
               select stock;
    }

    /// <summary>From so many to so many copies of a block, each at the block's cost. What is open in it is decided once.</summary>
    public static Validation<Problem, OpenStructure> Copies(
        string name,
        OpenStructure block,
        Func<Structure, int, Validation<Problem, ImmutableArray<Structure>>> copies,
        (int From, int To) count)
    {
        if (Deciding.Count(block) > MostVariants)
            return Limit($"the counted block '{name}' has more designs than the limit of {MostVariants}; leave less open in it.");

        Validation<Problem, OpenStructure> StockOf(OpenStructure one)
        {
            if (Deciding.Next(one).FirstOrDefault() is not { } decision)
            {
                var cost = Deciding.LeastCost(one);
                return OpenStructures.Units(name, units => one.Built.Bind(built => copies(built[0], units)), cost, count.From, count.To);
            }

            var variants = decision.Values.Select(value => StockOf(Deciding.Take(one, decision, value)));
            return All(variants).Map(OpenStructure (all) => new Stock(decision, [.. all.Cast<Stock>()]));
        }

        return StockOf(block);
    }
}
