using IfrFunctional.Laws.Oracles;

namespace IfrFunctional.Laws.Cases.Mixed;

/// <summary>Something to ask of a plant, which both the library and the list of all states can answer.</summary>
internal abstract record Question(Plant Plant)
{
    // Often the very instant of a test.
    protected static Gen<double> Times { get; } = Gen.Elements(0.3, 0.5, 0.77, 1, 1.43, 2, 2.61);

    /// <summary>The library's answer.</summary>
    public abstract FuzzyNumber Answer(SolveOptions options);

    /// <summary>The oracle's answer, with each unknown at its nominal value.</summary>
    public double ListedAtNominal() => Listed(Plant.At(unknown => unknown.Nominal()));

    /// <summary>The oracle's answer, as a function of the share of the way through each unknown's cut.</summary>
    public Func<double[], double> ListedOver(Level level)
    {
        var unknowns = Plant.Unknowns;
        return shares => Listed(Plant.At(unknown =>
        {
            var share = shares[Array.FindIndex(unknowns, other => ReferenceEquals(other, unknown))];
            return Textbook.Mix(unknown.At(level).Lower, unknown.At(level).Upper, share);
        }));
    }

    protected abstract double Listed(Func<Quantity, double> value);
}
