using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Lowering.Plants;

namespace IfrFunctional.Core.Analysis.Production;

/// <summary>A part of a plant that is independent of the rest, with its chance of reaching each of its levels of output.</summary>
/// <param name="levels">The amounts above 0 that it may deliver, in rising order.</param>
/// <param name="parts">The stages that it is made of.</param>
internal abstract class Stage(decimal[] levels, ImmutableArray<Stage> parts)
{
    public decimal[] Levels => levels;

    public ImmutableArray<Stage> Parts => parts;

    /// <summary>For each level, the chance of delivering at least that, beside the chance of less.</summary>
    /// <param name="components">The chances of the plant's components.</param>
    /// <param name="parts">The same result for each of its parts.</param>
    public abstract Chances<T>[] Reaching<T>(Chances<T>[] components, Chances<T>[][] parts)
        where T : IReal<T>;

    /// <summary>The chances at a place among some levels. Before the first it is certain, and after the last impossible.</summary>
    public static Chances<T> At<T>(Chances<T>[] reaching, int place)
        where T : IReal<T> => place < 0 ? new(1, 0) : place < reaching.Length ? reaching[place] : new(0, 1);

    /// <summary>Those of its own components that decide whether it reaches an amount, or with none given any amount.</summary>
    public virtual IEnumerable<int> ComponentsFor(decimal? amount) => [];

    public int PlaceOf(decimal amount) => amount <= 0 ? -1 : Outputs.PlaceOf(levels, amount);
}

/// <summary>One component's unit, which delivers one amount or nothing.</summary>
internal sealed class UnitStage(decimal capacity, int component) : Stage([capacity], [])
{
    public override Chances<T>[] Reaching<T>(Chances<T>[] components, Chances<T>[][] parts) => [components[component]];

    public override IEnumerable<int> ComponentsFor(decimal? amount) => [component];
}

/// <summary>A stage that does not fall into independent ones. To reach each level is a system of its own.</summary>
/// <param name="levels">Its levels.</param>
/// <param name="systems">Each level's system, with the places of its components among the plant's.</param>
internal sealed class CompiledStage(decimal[] levels, (CompiledSystem System, int[] Components)[] systems) : Stage(levels, [])
{
    public override Chances<T>[] Reaching<T>(Chances<T>[] components, Chances<T>[][] parts) =>
        Array.ConvertAll(systems, level => Reliability.OfSystem(level.System, Array.ConvertAll(level.Components, own => components[own])));

    public override IEnumerable<int> ComponentsFor(decimal? amount) =>
        amount is { } needed ? systems[PlaceOf(needed)].Components : systems.SelectMany(level => level.Components);
}

/// <summary>P(min(X, Y) ≥ l) = P(X ≥ l)·P(Y ≥ l).</summary>
internal sealed class SeriesStage : Stage
{
    private readonly (int First, int Second)[] places;

    public SeriesStage(Stage first, Stage second)
        : base(Outputs.Least([first.Levels, second.Levels]), [first, second]) =>
        places = Array.ConvertAll(Levels, level => (first.PlaceOf(level), second.PlaceOf(level)));

    public override Chances<T>[] Reaching<T>(Chances<T>[] components, Chances<T>[][] parts) =>
        Array.ConvertAll(places, place => Reliability.Pivot(parts[0][place.First], parts[1][place.Second], new(0, 1), Effect.Raises));
}

/// <summary>P(X + Y ≥ l) = Σ P(X = x)·P(Y ≥ l − x).</summary>
internal sealed class ParallelStage : Stage
{
    // For each level, and each amount of the first part from 0 up, the place of what the second must add.
    private readonly int[][] places;

    public ParallelStage(decimal[] levels, Stage first, Stage second, Outputs outputs)
        : base(levels, [first, second])
    {
        decimal[] amounts = [0, .. first.Levels];
        places = Array.ConvertAll(levels, level => Array.ConvertAll(amounts, amount => second.PlaceOf(outputs.Lacking(amount, level))));
    }

    public override Chances<T>[] Reaching<T>(Chances<T>[] components, Chances<T>[][] parts)
    {
        var (first, second) = (parts[0], parts[1]);
        if (first is [var unit])
            return Array.ConvertAll(places, row => Reliability.Pivot(unit, At(second, row[1]), At(second, row[0]), Effect.Raises));

        T[] exactly = [.. Enumerable.Range(0, first.Length + 1).Select(next => TiedUnits.Drop(At(first, next - 1), At(first, next)))];
        Chances<T> Mixed(int[] row)
        {
            Chances<T> sum = new(0, 0);
            foreach (var (chance, place) in exactly.Zip(row))
                sum = new(sum.Works + (chance * At(second, place).Works), sum.Fails + (chance * At(second, place).Fails));
            return new(T.Within(sum.Works, Bounds.ZeroToOne), T.Within(sum.Fails, Bounds.ZeroToOne));
        }

        return Array.ConvertAll(places, Mixed);
    }
}
