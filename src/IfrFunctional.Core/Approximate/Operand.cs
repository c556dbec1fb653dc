using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Approximate;

/// <summary>How the uncertainties of two operands combine.</summary>
internal enum TNorm
{
    /// <summary>Zadeh's: both range over their cuts at once, which is interval arithmetic.</summary>
    Minimum,

    /// <summary>The drastic product: one ranges over its cut while the other stays in its core.</summary>
    Weakest,
}

/// <summary>A probability's cut at one level, beside its core.</summary>
internal readonly record struct Operand(Cut Cut, Cut Core)
{
    public static Operand Zero =>
        new(new(WithComplement.Zero, WithComplement.Zero), new(WithComplement.Zero, WithComplement.Zero));

    public static Operand One => Zero.Complement;

    public Operand Complement => new(Cut.Complement(), Core.Complement());

    public static Operand[] AtEachLevel(Number number, InputCuts cuts)
    {
        var table = cuts[number];
        var cores = InputCuts.Evaluate(
            number,
            [Level.Alpha(number.Heights.Mu), Level.Beta(number.Heights.Nu), Level.Nominal]);
        Cut CoreFor(Level level) =>
            cores[
                level.Kind switch
                {
                    LevelKind.Alpha => 0,
                    LevelKind.Beta => 1,
                    _ => 2,
                }
            ];
        return [.. cuts.Levels.Select((level, i) => new Operand(table[i], CoreFor(level)))];
    }

    /// <summary>x·y.</summary>
    public Operand Times(Operand other, TNorm norm) =>
        With(other, norm, (x, y) => new(x.Value * y.Value, x.Complement + (x.Value * y.Complement)));

    /// <summary>x + y, held at 1, which a sum of intervals can pass.</summary>
    public Operand Plus(Operand other, TNorm norm) =>
        With(other, norm, (x, y) =>
            x.Complement > y.Value ? new(x.Value + y.Value, x.Complement - y.Value) : WithComplement.One);

    // Both operations rise with each operand, so ends go to ends.
    private Operand With(Operand other, TNorm norm, Func<WithComplement, WithComplement, WithComplement> operation)
    {
        Cut Range(Cut x, Cut y) => new(operation(x.Low, y.Low), operation(x.High, y.High));

        var core = Range(Core, other.Core);
        if (norm == TNorm.Minimum)
            return new(Range(Cut, other.Cut), core);

        var firstMoves = Range(Cut, other.Core);
        var secondMoves = Range(Core, other.Cut);
        return new(
            new(
                WithComplement.Min(firstMoves.Low, secondMoves.Low),
                WithComplement.Max(firstMoves.High, secondMoves.High)),
            core);
    }
}
