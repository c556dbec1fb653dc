using IfrFunctional.Core.Structures;

namespace IfrFunctional.Reports.Explanations;

/// <summary>
/// The library's values for the parts of one system: the chance of working, or that of having failed.
/// </summary>
internal sealed class Board(NumberSteps numbers, double? time, bool byFailure, bool isRepaired, SolveOptions? options)
{
    private readonly Dictionary<Structure, IReadOnlyList<Cut>> known = new(ReferenceEqualityComparer.Instance);

    public NumberSteps Numbers => numbers;

    public double? Time => time;

    public bool ByFailure => byFailure;

    public string Symbol =>
        byFailure ? "Q"
        : isRepaired ? "A"
        : "R";

    public FuzzyNumber Chance(Block part) => Facing(part.Availability(time, options));

    public Cut At(Structure part, Level level)
    {
        if (!known.TryGetValue(part, out var cuts))
            known[part] = cuts = Chance(new(part)).Cuts(numbers.Both);
        return cuts[level.IsAlpha ? 0 : 1];
    }

    /// <summary>What comes out if each gate takes its inputs' intervals to be independent.</summary>
    public Cut GateByGate(Structure part, Level level) =>
        Facing(new Block(part).GateByGateApproximation(time, byFailure)).Cuts(level)[0];

    private FuzzyNumber Facing(FuzzyNumber works) => byFailure ? works.Complement() : works;
}
