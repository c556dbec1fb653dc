using IfrFunctional.Core.Structures;
using IfrFunctional.Laws.Cases;

namespace IfrFunctional.Laws.Oracles;

/// <summary>The box of a system's parameters at one level. A place in it gives a crisp system.</summary>
internal sealed class Box
{
    private readonly Component[] components;
    private readonly Cut[][] cuts;
    private readonly int[] componentOf;

    public Box(Block system, Level level)
    {
        (States, components) = (new(system), system.Components());
        cuts = Array.ConvertAll(components, component =>
            component.Behaviour.Parameters.Select(number => new FuzzyNumber(number).At(level)).ToArray());
        componentOf = Array.ConvertAll(States.Units, unit =>
            Array.FindIndex(components, component => component.Name == unit.Component.Name));
    }

    public States States { get; }

    /// <summary>How many parameters have a cut that is more than a point.</summary>
    public int Sides => cuts.Sum(own => own.Count(cut => cut.Width > 0));

    public IEnumerable<double[]> Corners =>
        Enumerable
            .Range(0, 1 << Sides)
            .Select(double[] (corner) => [.. Enumerable.Range(0, Sides).Select(side => (double)(corner >> side & 1))]);

    /// <summary>The crisp system at a share of each side. The shares are used again if there are too few.</summary>
    public CrispSystem At(params double[] place)
    {
        var next = 0;
        var values = Array.ConvertAll(cuts, own =>
            Array.ConvertAll(own, cut => Chance.Within(cut, cut.Width > 0 ? place[next++ % place.Length] : 0)));
        return new(States, time =>
            Array.ConvertAll(componentOf, i => Textbook.Unit(components[i].Behaviour, values[i], time)));
    }
}

/// <summary>The classical measures of a system whose parameters are known, from the list of its states.</summary>
internal sealed class CrispSystem(States states, Func<double, (Chance Chance, double Density)[]> unitsAt)
{
    public Chance[] Units(double time) => Array.ConvertAll(unitsAt(time), unit => unit.Chance);

    public Chance Works(double time = 0) => states.Of(Units(time));

    /// <summary>f/R, where f sums each unit's density times the chance that the unit is critical.</summary>
    public double Hazard(double time)
    {
        var chances = Units(time);
        return unitsAt(time).Select((unit, i) => unit.Density * states.Critical(chances, i).Helps).Sum()
            / states.Of(chances).Works;
    }

    /// <summary>R(from) − R(to) on the side that cancels least, and the size of what was subtracted.</summary>
    public (double Value, double Scale) Between(double from, double to)
    {
        var (before, after) = (Works(from), Works(to));
        return before.Works < after.Fails
            ? (before.Works - after.Works, before.Works)
            : (after.Fails - before.Fails, after.Fails);
    }

    public double Mttf() => Textbook.OverAllTime(time => Works(time).Works);
}
