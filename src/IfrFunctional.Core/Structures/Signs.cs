namespace IfrFunctional.Core.Structures;

/// <summary>The ways in which a part's working can act on the whole.</summary>
[Flags]
internal enum Sign : byte
{
    None = 0,
    Helps = 1,
    Harms = 2,
    Both = Helps | Harms,
}

internal static class Signs
{
    public static Sign Flipped(this Sign sign) =>
        sign switch
        {
            Sign.Helps => Sign.Harms,
            Sign.Harms => Sign.Helps,
            _ => sign,
        };

    /// <summary>
    /// Each component's sign, and the first one that keeps the structure from being coherent, with the gate that turns
    /// it.
    /// </summary>
    public static (Dictionary<string, Sign> ByComponent, string? Incoherence) Of(IReadOnlyList<Structure> partsBottomUp)
    {
        var byComponent = new Dictionary<string, Sign>();
        var seen = new Dictionary<Structure, (Sign Sign, Named? Within, string? Turn)>(
            ReferenceEqualityComparer.Instance)
        {
            [partsBottomUp[^1]] = (Sign.Helps, null, null),
        };
        string? incoherence = null;
        foreach (var part in partsBottomUp.Reverse())
        {
            var (sign, within, turn) = seen[part];
            if (part is Unit unit)
            {
                byComponent[unit.Component.Name] = byComponent.GetValueOrDefault(unit.Component.Name) | sign;
                incoherence ??= sign == Sign.Helps ? null : $"'{unit.Name}' stands under {turn}";
            }

            if (part is Not or Xor)
            {
                (sign, turn) = (
                    part is Not ? sign.Flipped() : Sign.Both,
                    within is null ? $"the gate '{part}'" : $"the gate '{part}' in '{within.Name}'");
            }

            foreach (var inner in part.Parts)
            {
                var known = seen.GetValueOrDefault(inner);
                seen[inner] = (known.Sign | sign, part as Named ?? within, known.Turn ?? turn);
            }
        }

        return (byComponent, incoherence);
    }
}
