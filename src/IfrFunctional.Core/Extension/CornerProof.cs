using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Extension;

/// <summary>
/// For each variable of a box, what a greater value does to a measure, as seen from one point of the box:
/// where all variables move from there in the ways that raise it, however far, the measure does not fall.
/// </summary>
/// <param name="inputs">The measure's inputs at that point.</param>
internal delegate Effect[] Pulls(WithComplement[] inputs);

/// <summary>A measure that can compare its value at one point with all others, sooner than it can bound its slopes.</summary>
internal interface IHasPulls
{
    /// <summary>The pulls over a box, from its inputs there; null if it has none. Only while a tape is recording.</summary>
    Pulls? PullsOver(WithComplement<Gradient>[] inputs);
}

/// <summary>Shows, with no search, that a corner of a box gives an end of a measure's range.</summary>
internal static class CornerProof
{
    // Each input's slopes take a pass over the whole tape.
    private const int MostVariables = 32;

    /// <summary>The corner from which every variable pulls away from that end; null if none is found.</summary>
    public static WithComplement[]? Find(IMeasure measure, Cut[] box, End end)
    {
        var space = measure as ParameterSpace;
        int[] variables = [.. Enumerable.Range(0, box.Length).Where(input => !box[input].IsPoint)];
        if ((space?.Functions.Last() ?? measure) is not IHasPulls pulled || variables.Length > MostVariables)
            return null;
        if (PullsOver(pulled, space, box, variables) is not { } pulls)
            return null;

        Effect[] PullsAt(WithComplement[] point) => pulls(space?.InputsAt(point) ?? point);
        Effect Toward(Effect effect) => end == End.Upper ? effect : effect.Reversed();

        var atMiddle = PullsAt(Array.ConvertAll(box, side => WithComplement.Midpoint(side.Low, side.High)));
        if (!atMiddle.All(Effects.HasOneDirection))
            return null;

        var corner = Array.ConvertAll(box, side => side.Low);
        foreach (var (input, effect) in variables.Zip(atMiddle))
            corner[input] = Toward(effect) == Effect.Raises ? box[input].High : box[input].Low;
        return PullsAt(corner).SequenceEqual(atMiddle) ? corner : null;
    }

    /// <summary>Bounds on a value's own slope in each variable. Only while a tape is recording.</summary>
    public static Bounds[] SlopesOf(Gradient value) =>
        Array.ConvertAll(Tape.Current.SlopesInVariables(value.Entry), slope => value.IsRelative ? slope * value.Value : slope);

    private static Pulls? PullsOver(IHasPulls measure, ParameterSpace? space, Cut[] box, int[] variables)
    {
        Pulls? pulls = null;
        Tape.Record(variables.Length, () =>
        {
            var inputs = Array.ConvertAll(box, side => side.Low.As<Gradient>());
            foreach (var (variable, input) in variables.Index())
                inputs[input] = Complements.Of(Gradient.Variable(variable, box[input].Bounds, isRelative: false));
            pulls = measure.PullsOver(space?.InputsOfLast<Gradient>(inputs) ?? inputs);
            return 0;
        });
        return pulls;
    }
}
