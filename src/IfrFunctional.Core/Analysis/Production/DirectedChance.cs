using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Analysis.Production;

/// <summary>
/// A chain's chance of working at a time, with the directions that bounds on its slopes prove over all of its outer
/// support. Where each level of a stage goes one way with an input, so does the plant, and that input needs no search.
/// </summary>
internal sealed record DirectedChance(Behaviour Unit, double Time) : IMeasure, IIsWorthAProof
{
    private const int MostBoxes = 64;

    private readonly Lazy<Effect[]> proved = new(() => Proved(Unit, Time));

    public bool IsProbability => true;

    public static Number Of(Behaviour unit, double time, SolveOptions options) =>
        unit is ChainBehaviour && Open(unit).Length > 0
            ? ExtensionPrinciple.Apply(new DirectedChance(unit, time), unit.Inputs, options)
            : unit.ChanceOfWorking(time, options);

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T> => Complements.Of(Unit.ChancesAt(Time, inputs));

    public Effect EffectOf(int input) => proved.Value[input];

    public bool Equals(DirectedChance? other) => other is not null && (Unit, Time) == (other.Unit, other.Time);

    public override int GetHashCode() => HashCode.Combine(Unit, Time);

    private static int[] Open(Behaviour unit) =>
    [
        .. Enumerable.Range(0, unit.Inputs.Length)
            .Where(input => !unit.EffectOf(input).HasOneDirection() && Cuts.OuterSupport(unit.Inputs[input]).Width > 0),
    ];

    /// <summary>A box in which a sign is in doubt is halved, until the boxes run out.</summary>
    private static Effect[] Proved(Behaviour unit, double time)
    {
        Bounds[] whole = [.. unit.Inputs.Select(input => Cuts.OuterSupport(input).Bounds)];
        var signs = Open(unit).ToDictionary(input => input, _ => Effect.None);
        var pending = new Queue<(Bounds[] Box, int[] InDoubt)>([(whole, [.. signs.Keys])]);
        for (var boxes = 0; boxes < MostBoxes && pending.TryDequeue(out var part); boxes++)
        {
            var found = Signs(unit, time, part.Box);
            foreach (var input in part.InDoubt.Where(input => found[input] != Effect.Unknown))
                signs[input] = signs[input].Plus(found[input]);

            int[] inDoubt = [.. part.InDoubt.Where(input => found[input] == Effect.Unknown && signs[input] != Effect.Unknown)];
            foreach (var half in inDoubt.Length > 0 ? Halves(part.Box) : [])
                pending.Enqueue((half, inDoubt));
        }

        foreach (var input in pending.SelectMany(part => part.InDoubt))
            signs[input] = Effect.Unknown;
        return [.. whole.Select((_, input) => signs.GetValueOrDefault(input, unit.EffectOf(input)))];
    }

    private static Effect[] Signs(Behaviour unit, double time, Bounds[] box)
    {
        WithComplement<Gradient> Input(Bounds side, int input) =>
            Complements.Of(side.IsPoint ? Gradient.Constant(side) : Gradient.Variable(input, side, isRelative: side.Low > 0));

        // The smaller chance has the closer bounds.
        var middle = Array.ConvertAll(box, side => Complements.Of((side.Low + side.High) / 2));
        var byFailure = unit.ChancesAt<Real>(time, middle).Fails < 0.5;
        var sensitivity = Tape.Record(box.Length, () =>
        {
            var (works, fails) = unit.ChancesAt<Gradient>(time, [.. box.Select(Input)]);
            return byFailure ? fails : works;
        });
        return [.. sensitivity.Slopes.Select(slope => Effects.OfSlope(byFailure ? -slope : slope))];
    }

    private static Bounds[][] Halves(Bounds[] box)
    {
        var (side, widest) = box.Index().MaxBy(each => each.Item.IsPoint ? 0 : (double)((each.Item.High - each.Item.Low) / each.Item.High));
        var middle = (widest.Low + widest.High) / 2;
        Bounds[] With(Bounds half) => [.. box[..side], half, .. box[(side + 1)..]];

        return [With(new(widest.Low, middle)), With(new(middle, widest.High))];
    }
}
