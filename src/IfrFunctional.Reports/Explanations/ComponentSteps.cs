using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Structures;
using IfrFunctional.Core.Tracing;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Writing;
using static IfrFunctional.Reports.Explanations.NumberSteps;

namespace IfrFunctional.Reports.Explanations;

/// <summary>The steps from a component's parameters to the cuts of its chance.</summary>
internal static class ComponentSteps
{
    public static Section Of(Unit unit, Input? judged, Board board, bool isAlone)
    {
        var numbers = board.Numbers;
        var parameters = Parameters.Of(unit.Component.Behaviour);
        var cuts = parameters.SelectMany(each =>
            (each.Number.Form == NumberForm.Crisp ? [] : numbers.Cuts(each.Number)).Prepend(
                $"{each.Name} = {Parameters.Short(each.Number.ToString())}"));
        var corollaries = isAlone && parameters is [var (name, only)] ? Corollaries(name, only, numbers) : [];
        return new(
            $"Component {unit.Component.Name}",
            judged is null ? null : ExpertSteps.Shares(judged.Opinions!),
            [
                .. judged is null ? [] : ExpertSteps.Of(judged, numbers),
                .. cuts,
                .. corollaries,
                .. ToChance(unit, board),
            ]);
    }

    private static IEnumerable<string> Corollaries(string name, FuzzyNumber number, NumberSteps numbers)
    {
        var cut = number.Cut(numbers.Alpha, numbers.Beta);
        return cut.IsEmpty || number.Corollary(numbers.Alpha, numbers.Beta).Eta is null
            ? []
            : [$"The {numbers.Pair}-cut of the {name} is {cut.ToString(Digits)}.", .. numbers.Corollaries(number)];
    }

    private static IEnumerable<string> ToChance(Unit unit, Board board)
    {
        if (unit.Component.Behaviour is FixedProbability given && given.IsUnreliability == board.ByFailure)
            return [];

        WorkedFormula? FormulaOf(Structure one) =>
            UnitFormulas.Chance(((Unit)one).Component.Behaviour, board.Time, board.ByFailure);

        Level[] levels = [.. board.Numbers.Both.Where(level => !board.At(unit, level).IsEmpty)];
        if (levels.Length == 0 || FormulaOf(unit) is not { } formula)
        {
            return levels.Select(level =>
                $"  {Name(level)} of {board.Symbol}: {board.At(unit, level).ToString(Digits)}");
        }

        var named = new Block(unit).WithNamedInputs();
        Trace[] traces = [.. levels.Select(board.Chance(named).Trace)];
        string At(Trace trace, bool upper) => FormulaOf(trace.At(named.Structure, upper))?.Filled ?? "…";

        var reasons = traces[0]
            .Inputs.Select(input =>
                Reason(input.Name.Replace($"{unit.Component.Name}.", "", StringComparison.Ordinal), input.Direction));
        return levels
            .Zip(traces, (level, trace) =>
                $"  {Name(level)}: [{At(trace, false)}, {At(trace, true)}] = {board.At(unit, level).ToString(Digits)}")
            .Prepend($"{board.Symbol} = {formula.Named}. {string.Join(' ', reasons)}".TrimEnd());
    }

    private static string Reason(string input, Direction direction) =>
        direction switch
        {
            Direction.Raises => $"It rises with the {input}, so the ends keep their order.",
            Direction.Lowers => $"It falls with the {input}, so the ends change places.",
            Direction.RaisesOrLowers => $"The effect of the {input} depends on the time, so both its ends are tried.",
            Direction.None => $"It does not depend on the {input}.",
            _ => $"The effect of the {input} may turn round, so its cut is searched.",
        };
}
