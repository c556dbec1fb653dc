using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Structures;

/// <summary>Builds the gates whose causes only sometimes act, and names their chances.</summary>
internal static class ChanceGates
{
    public const string Leak = "leak";
    public const string Otherwise = "otherwise";

    // No list of rows can hold all states of more causes than this.
    private const int MostCausesOfFullTable = 30;

    /// <summary>What the chance of a cause is called within its gate.</summary>
    public static string OfCause(string cause) => cause == Leak ? $"of.{cause}" : cause;

    /// <summary>What the chance of a row is called within its gate. People count rows from 1.</summary>
    public static string OfRow(int row) => FormattableString.Invariant($"row-{row + 1}");

    public static Validation<Problem, Structure> NoisyOr(string name, IEnumerable<(Structure Cause, Number Chance)> causes, Number? leak)
    {
        var all = causes.ToArray();
        ImmutableArray<Structure> parts = [.. all.Select(each => each.Cause)];
        var uses = parts.CountBy(part => part.ToString()).ToDictionary();

        // Blocks without a name go by their kind, which several may share.
        string Called(Structure cause, int place) =>
            uses[cause.ToString()] == 1 ? OfCause(cause.ToString()) : FormattableString.Invariant($"{cause} {place + 1}");

        var chances = Named(name, [.. all.Select((each, place) => (Called(each.Cause, place), each.Chance)), (Leak, leak)]);
        return Unless<Structure>(Problems(name, parts, chances), () => new NoisyOr(parts, chances, new(name)));
    }

    public static Validation<Problem, Structure> Table(
        string name,
        IEnumerable<Structure> causes,
        IEnumerable<(IEnumerable<Structure> When, Number Chance)> rows,
        Number? otherwise)
    {
        ImmutableArray<Structure> parts = [.. causes];
        var all = rows.Select(row => (When: row.When.ToArray(), row.Chance)).ToArray();
        IReadOnlyList<int>[] states = [.. all.Select(row => ValueList.Of(row.When.Select(cause => parts.IndexOf(cause)).Order()))];
        var chances = Named(name, [.. all.Select((row, place) => (OfRow(place), row.Chance)), (Otherwise, otherwise)]);
        string Listed(IEnumerable<int> state) => $"[{string.Join(", ", state.Select(cause => parts[cause]))}]";

        Option<Problem>[] ofNames =
        [
            .. Problems(name, parts, chances),
            .. from row in all
               from cause in row.When
               where !parts.Contains(cause)
               select Bad($"a row of '{name}' lists '{cause}', which is not among its causes; add it to them, or take it out of the row."),
            .. all.SelectMany(row => Siblings.Problems([.. row.When])),
        ];
        IEnumerable<Option<Problem>> OfRows() =>
            [
                .. from same in states.GroupBy(state => state)
                   where same.Count() > 1
                   select Bad($"'{name}' has two rows for {Listed(same.Key)}; keep one."),
                otherwise is null && FirstMissing(parts.Length, states) is { } missing
                    ? Bad($"'{name}' has no row for {Listed(missing)}; add it, or give 'otherwise' for every state without a row.")
                    : NoProblem,
            ];
        return UnlessThen(ofNames, () => Unless<Structure>(OfRows(), () => new ChanceTableGate(parts, states, chances, new(name))));
    }

    /// <summary>The first state of some causes that has no row; null where each has one.</summary>
    public static IReadOnlyList<int>? FirstMissing(int causes, IEnumerable<IReadOnlyList<int>> rows)
    {
        var listed = rows.ToHashSet();
        var varied = Enumerable.Range(0, Math.Min(causes, MostCausesOfFullTable)).ToArray();
        return Enumerable
            .Range(0, 1 << varied.Length)
            .Select(bits => ValueList.Of(varied.Where(cause => ((bits >> cause) & 1) == 1)))
            .FirstOrDefault(state => !listed.Contains(state));
    }

    private static NamedParameter[] Named(string gate, (string Quantity, Number? Chance)[] chances) =>
        [.. chances.Where(each => each.Chance is not null).Select(each => new NamedParameter($"{gate}.{each.Quantity}", each.Chance!))];

    private static Option<Problem>[] Problems(string name, ImmutableArray<Structure> causes, NamedParameter[] chances) =>
        [
            string.IsNullOrWhiteSpace(name) ? Bad($"the name of a gate is blank; give it one, since it is an event of its own.") : NoProblem,
            .. Blocks.ListProblems(causes),
            .. chances.Select(chance => ChainBehaviour.NoShare($"chance {chance.Name}", chance.Value)),
        ];
}
