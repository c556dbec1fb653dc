using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Extension.Operations;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Structures;

/// <summary>
/// A table in which one more cause never lowers the chance, whatever values the chances take, as gates with no NOT.
/// </summary>
/// <remarks>
/// Draw one U evenly from [0, 1]. Give each row's chance p a band [a, b] that holds all its values, and lies above the
/// bands of the rows with fewer causes. The row fires if U &lt; a, or if U &lt; b and a helper with the chance
/// (p − a)/(b − a) has occurred. So it fires with the chance p, and whenever a row with fewer causes does. The gate
/// occurs when any row fires whose causes have all occurred.
/// </remarks>
internal sealed class MonotoneTable
{
    private readonly ChanceTableGate gate;
    private readonly Cut[] ranges;

    // The states that have a row, and those next to them. Each has the place of its chance.
    private readonly OrderedDictionary<IReadOnlyList<int>, int> chanceOf = [];

    // The pairs of different chances that hold before and after one more cause occurs.
    private readonly HashSet<(int Before, int After)> steps = [];

    private MonotoneTable(ChanceTableGate gate)
    {
        this.gate = gate;
        ranges = [.. gate.Chances.Select(chance => Cuts.OuterSupport(chance.Value))];

        // Rows that name one parameter have one chance.
        var firstPlaces = new Dictionary<Number, int>();
        int PlaceOf(int place) =>
            gate.Chances[place].Value is Formula { IsOneValue: true } named && !firstPlaces.TryAdd(named, place)
                ? firstPlaces[named]
                : place;

        foreach (var (place, row) in gate.Rows.Index())
            chanceOf[row] = PlaceOf(place);

        int ChanceIn(IReadOnlyList<int> state) =>
            chanceOf.TryGetValue(state, out var known) ? known : chanceOf[state] = PlaceOf(gate.Rows.Count);
        ChanceIn(ValueList.Of<int>([]));
        foreach (var row in gate.Rows)
        {
            for (var cause = 0; cause < gate.Parts.Length; cause++)
            {
                var without = ValueList.Of(row.Except([cause]));
                var with = ValueList.Of(without.Append(cause).Order());
                steps.Add((ChanceIn(without), ChanceIn(with)));
            }
        }

        steps.RemoveWhere(step => step.Before == step.After);
    }

    private bool IsMonotone => steps.All(step => !ranges[step.After].Low.IsBelow(ranges[step.Before].High));

    /// <summary>The gates over the causes; null where the table is not monotone.</summary>
    public static Structure? Of(ChanceTableGate gate, ImmutableArray<Structure> causes) =>
        new MonotoneTable(gate) is { IsMonotone: true } table ? table.Over(causes) : null;

    private Structure Over(ImmutableArray<Structure> causes)
    {
        var possible = chanceOf.Where(state => !IsNever(state.Value)).ToArray();
        var bands = possible.Select(state => state.Value).Distinct().ToDictionary(chance => chance, BandOf);
        var below = Thresholds(bands.Values.SelectMany(band => new[] { band.Low, band.High }));
        var fires = bands.ToDictionary(band => band.Key, band => Fires(band.Key, band.Value, below));
        return Events.Any(possible.Select(state => Events.All([.. state.Key.Select(cause => causes[cause]), fires[state.Value]])));
    }

    private bool IsNever(int chance) => ranges[chance].High.Value == 0;

    private bool IsAlways(int chance) => ranges[chance].Low.Complement == 0;

    // A band reaches half way to its neighbours, so that even a crisp chance has a helper that follows it.
    private Cut BandOf(int chance)
    {
        var own = ranges[chance];
        if (IsAlways(chance))
            return own;

        var floor = steps
            .Where(step => step.After == chance && !IsNever(step.Before))
            .Select(step => WithComplement.Midpoint(ranges[step.Before].High, own.Low))
            .Aggregate(WithComplement.Zero, WithComplement.Max);
        var ceiling = steps
            .Where(step => step.Before == chance && !IsAlways(step.After))
            .Select(step => WithComplement.Midpoint(own.High, ranges[step.After].Low))
            .Aggregate(WithComplement.One, WithComplement.Min);
        return new(floor, ceiling);
    }

    /// <summary>For each limit c, the event U &lt; c: U is below the next limit c′, and then below c with the chance c/c′.</summary>
    private Dictionary<WithComplement, Structure> Thresholds(IEnumerable<WithComplement> limits)
    {
        var below = new Dictionary<WithComplement, Structure>
        {
            [WithComplement.Zero] = Events.Impossible,
            [WithComplement.One] = Events.Certain,
        };
        var next = WithComplement.One;
        foreach (var limit in limits.Except(below.Keys).OrderByDescending(limit => limit.Value).ThenBy(limit => limit.Complement).ToArray())
        {
            IMeasure shareOfNext = new ShareOfBand(WithComplement.Zero, next);
            var rounded = new Derivation(Obstacle: "the rounded shares of a table");
            var share = Trapezoidal.Point(shareOfNext.ValueAt([limit])) with { Derivation = rounded };
            var name = FormattableString.Invariant($"{gate.Label}, limit {below.Count - 1}");
            below[limit] = Events.All([below[next], Events.Helper(gate, name, share)]);
            next = limit;
        }

        return below;
    }

    private Structure Fires(int chance, Cut band, Dictionary<WithComplement, Structure> below)
    {
        if (band.IsPoint || IsAlways(chance))
            return below[band.Low];

        var input = Events.AsInput(gate.Chances[chance]);
        var isWhole = (band.Low, band.High) == (WithComplement.Zero, WithComplement.One);
        var share = isWhole ? input : ExtensionPrinciple.Apply(new ShareOfBand(band.Low, band.High), [input]);
        return Events.Any([below[band.Low], Events.All([below[band.High], Events.Helper(gate, gate.Chances[chance].Name, share)])]);
    }
}
