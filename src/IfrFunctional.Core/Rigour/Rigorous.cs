using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using LanguageExt;

namespace IfrFunctional.Core.Rigour;

/// <summary>
/// A number whose cuts hold through rounding. A computed number remembers its function and its operands,
/// so the same functions are run again in outward intervals, from the typed corners up.
/// </summary>
internal sealed class Rigorous
{
    private readonly Dictionary<Number, (IMeasure Measure, ImmutableArray<Number> Inputs)> functions = new(
        ReferenceEqualityComparer.Instance);
    private readonly List<Number> order;
    private readonly SolveOptions options;

    private Rigorous(Number number, SolveOptions options)
    {
        this.options = options;
        order = Walk.PostOrder([number], InputsOf);
    }

    /// <summary>A system's chance of working at a time, or the part that keeps it from being bounded.</summary>
    public static Validation<Problem, Number> Of(CompiledSystem system, Number chance, SolveOptions options)
    {
        Option<Problem> InTheWay(string part, string? obstacle) =>
            obstacle is null
                ? NoProblem
                : Bad(
                    $"rigorous bounds cannot be promised, as {part} rests on {obstacle}; give it as plain numbers of a built-in kind, or do without rigorous bounds.");

        var parts = system.Components.Select(component =>
            InTheWay($"'{component.Name}'", Obstacles.Of(component.Behaviour)));
        return UnlessThen(parts, () => UnlessThen([InTheWay("this measure", Obstacles.Of([chance]))], () =>
            {
                var rigorous = new Rigorous(chance, options);
                return Unless<Number>([rigorous.Unsettled(system)], () => rigorous.AsNumber());
            }));
    }

    /// <summary>For any measure but a chance of working.</summary>
    public static Option<Problem> Refusal(SolveOptions options, string measure = "this measure") =>
        options.Rigorous
            ? Bad(
                $"rigorous bounds cannot be promised for {measure}, which rests on an integral or a search; ask for the availability, for the reliability without repair, or for a complement of these.")
            : NoProblem;

    /// <summary>Outward bounds on the widest cut of a number that has no obstacle.</summary>
    public static OutwardCut OuterSupport(Number number) =>
        new Rigorous(number, SolveOptions.Default).At(Level.Beta(1));

    // Inputs that are taken to be independent when they are not give a wider range, never a wrong one.
    private ImmutableArray<Number> InputsOf(Number number) =>
        number is Applied applied
            ? (functions[number] = Independence.Restore(applied.Function, applied.Operands)).Inputs
            : [];

    private Computed AsNumber()
    {
        var plain = order[^1];
        Cut CutAt(Level level) => level.Kind == LevelKind.Nominal ? Cuts.One(plain, level) : At(level).ToCut();
        return new Computed(plain.Heights, plain.IsPlainSet, [], cuts =>
            CutTable.Of(cuts.Count, i => CutAt(cuts.Levels[i])));
    }

    private Option<Problem> Unsettled(CompiledSystem system)
    {
        if (At(Level.Beta(1)).IsTight)
            return NoProblem;
        var part = system.Incoherence ?? "a parameter moves the result both ways";
        return Limit(
            $"rigorous bounds need a search here, as {part}, and it did not close; raise the search effort, or do without rigorous bounds.");
    }

    private OutwardCut At(Level level)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        var cuts = new Dictionary<Number, OutwardCut>(ReferenceEqualityComparer.Instance);
        foreach (var number in order)
        {
            cuts[number] = number switch
            {
                Trapezoidal typed => OutwardCut.Of(typed, level),
                Shaped { Table: var (alpha, beta) } => OutwardTable.CutOf(alpha, beta, level),
                _ => OutwardRange.Of(
                    functions[number].Measure,
                    [.. functions[number].Inputs.Select(input => cuts[input])],
                    options),
            };
        }

        return cuts[order[^1]];
    }
}
