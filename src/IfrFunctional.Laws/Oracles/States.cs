using IfrFunctional.Core.Structures;

namespace IfrFunctional.Laws.Oracles;

/// <summary>
/// A system as the list of all its states, in which bit i is set when unit i works. It uses no decision diagram.
/// </summary>
internal sealed class States
{
    private readonly bool[] works;

    public States(Block system)
    {
        Units = [.. Folds.Units(system.Structure)];
        var bits = Units.Index().ToDictionary(unit => unit.Item.Name, unit => 1 << unit.Index);
        works = Folds.Fold<bool[]>(system.Structure, (part, inner) =>
        {
            var (table, bit) = (new bool[1 << Units.Length], part is Unit unit ? bits[unit.Name] : 0);
            for (var state = 0; state < table.Length; state++)
            {
                var working = 0;
                for (var i = 0; i < inner.Length; i++)
                    working |= inner[i][state] ? 1 << i : 0;
                table[state] = part is Unit ? (state & bit) != 0 : Gate(part, working);
            }

            return table;
        });
    }

    public Unit[] Units { get; }

    public int Count => works.Length;

    public bool Works(int state) => works[state];

    public bool Works(Func<string, bool> unitWorks) =>
        works[Units.Select((unit, i) => unitWorks(unit.Name) ? 1 << i : 0).Sum()];

    public Chance Of(Chance[] units)
    {
        double up = 0,
            down = 0;
        var chances = OfEachState(units);
        for (var state = 0; state < works.Length; state++)
            (up, down) = works[state] ? (up + chances[state], down) : (up, down + chances[state]);
        return new(up, down);
    }

    /// <summary>
    /// The chance that the others leave the system working only if a unit works, and only if it has failed.
    /// </summary>
    public (double Helps, double Harms) Critical(Chance[] units, int unit)
    {
        double helps = 0,
            harms = 0;
        var chances = OfEachState([.. units[..unit], new(0, 1), .. units[(unit + 1)..]]);
        for (var state = 0; state < works.Length; state++)
        {
            if (works[state] != works[state | (1 << unit)])
                (helps, harms) = works[state] ? (helps, harms + chances[state]) : (helps + chances[state], harms);
        }

        return (helps, harms);
    }

    private static double[] OfEachState(Chance[] units)
    {
        var chances = new double[1 << units.Length];
        chances[0] = 1;
        for (var unit = 0; unit < units.Length; unit++)
        {
            for (var state = 0; state < 1 << unit; state++)
            {
                (chances[state], chances[state | (1 << unit)]) = (
                    chances[state] * units[unit].Fails,
                    chances[state] * units[unit].Works);
            }
        }

        return chances;
    }

    private static bool Gate(Structure part, int working) =>
        part switch
        {
            AtLeast vote => int.PopCount(working) >= vote.K,
            Not => working == 0,
            Xor => (part.Parts.Length - int.PopCount(working)) % 2 == 0,
            Constant constant => constant.Works,
            Network network => Leads(network, network.Source, working),
            _ => working != 0,
        };

    private static bool Leads(Network network, string node, int unused)
    {
        for (var i = 0; i < network.Links.Length && node != network.Sink; i++)
        {
            var (from, to, oneWay) = network.Links[i];
            var next =
                (unused >> i & 1) == 0 ? null
                : from == node ? to
                : to == node && !oneWay ? from
                : null;
            if (next is not null && Leads(network, next, unused & ~(1 << i)))
                return true;
        }

        return node == network.Sink;
    }
}
