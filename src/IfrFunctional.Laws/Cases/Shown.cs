using System.Runtime.CompilerServices;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Laws.Cases;

/// <summary>A case as text: numbers in the papers' notation, and systems in the words of a model file.</summary>
internal readonly record struct Shown(object? Value)
{
    public static string Case(object? value) =>
        value switch
        {
            ITuple tuple => string.Join("\n  ", Enumerable.Range(0, tuple.Length).Select(i => Case(tuple[i]))),
            Block block =>
                $"{Layout(block)}{string.Concat(block.Components().Select(unit => $"\n    {unit.Name}: {unit.Behaviour}"))}",
            SolveOptions options => $"the effort {Case(options.SearchEffort)}",
            Cut { IsEmpty: false } cut => new Interval(cut.Lower, cut.Upper).ToString(),
            double real => NumberText.Exact(real),
            Array items => $"{{{string.Join(", ", items.Cast<object>().Select(Case))}}}",
            _ => FormattableString.Invariant($"{value}"),
        };

    public static string Layout(Block block) => Folds.Fold<string>(block.Structure, Part);

    public override string ToString() => Case(Value);

    private static string Part(Structure part, System.Collections.Immutable.ImmutableArray<string> inner) =>
        part switch
        {
            Network network =>
                $"network({string.Join(", ", network.Links.Select((link, i) => $"{link.From}{(link.OneWay ? "→" : "–")}{link.To} via {inner[i]}"))})",
            _ => inner.IsEmpty ? $"{part}" : $"{part}({string.Join(", ", inner)})",
        };
}
