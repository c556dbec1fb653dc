using IfrFunctional.Core.Structures;
using IfrFunctional.Formats;

namespace IfrFunctional.Reports.Explanations;

/// <summary>The library's values for the parts of one system: the chance of working, or in a fault tree that of having failed.</summary>
internal sealed class Board(NumberSteps numbers, double? time, bool byFailure, bool isRepaired, SolveOptions? options)
{
    private readonly Dictionary<Structure, IReadOnlyList<Cut>> known = new(ReferenceEqualityComparer.Instance);

    public NumberSteps Numbers => numbers;

    public double? Time => time;

    public bool ByFailure => byFailure;

    public string Symbol => byFailure ? "Q" : isRepaired ? "A" : "R";

    public FuzzyNumber Chance(Block part) =>
        (isRepaired ? part.Availability(time, options) : part.Reliability(time, options)) is var works && byFailure ? works.Complement() : works;

    public Cut At(Structure part, Level level) =>
        (known.TryGetValue(part, out var cuts) ? cuts : known[part] = Chance(new(part)).Cuts(numbers.Both))[level.IsAlpha ? 0 : 1];

    /// <summary>What comes out if each gate takes its inputs' intervals to be independent.</summary>
    public Cut GateByGate(Structure whole, Level level) => Folds.Fold<Cut>(whole, (part, inner) =>
    {
        Block Fresh(Cut cut, int i) => Block.Component(NumberText.Exact(i), FuzzyNumber.Interval(cut.Lower, cut.Upper) is var range && byFailure
            ? Failure.Unreliability(range)
            : Failure.Reliability(range));
        return inner.IsEmpty ? At(part, level) : Chance(Rebuilding.Over(part, [.. inner.Select(Fresh)])).AlphaCut(0);
    });
}
