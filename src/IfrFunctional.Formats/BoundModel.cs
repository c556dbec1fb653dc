using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Models.Units;
using IfrFunctional.Formats.Solving;
using IfrFunctional.Formats.Specs;

namespace IfrFunctional.Formats;

/// <summary>
/// A model that is ready for a question: a spec with its values bound, at the times that are asked for, and with any
/// spread. The order of these steps is here and nowhere else.
/// </summary>
internal sealed class BoundModel
{
    private static readonly string TimesPlace = $"{Remedy.Times}";

    private readonly Spec spec;
    private readonly Binding binding;
    private readonly IReadOnlyList<double>? times;
    private readonly (double Inner, double Outer)? spread;
    private readonly string? unit;
    private readonly ModelOrigin origin;

    /// <summary>Binds a spec.</summary>
    /// <param name="spec">The model's files.</param>
    /// <param name="binding">Its table, settings and tops.</param>
    /// <param name="timeLists">Times with any units, in place of its own; with no list its own stay.</param>
    /// <param name="spread">The shares by which crisp values are widened.</param>
    /// <exception cref="IfrException">Every error in the model and in the times.</exception>
    public BoundModel(
        Spec spec,
        Binding binding,
        IReadOnlyList<string> timeLists,
        (double Inner, double Outer)? spread = null)
    {
        (this.spec, this.binding, this.spread) = (spec, binding, spread);
        var problems = new List<Problem>();
        var model = Gathered(() => spec.Bind(binding), problems);

        var seen = model?.UnitsSeen ?? UnitsSeen.Settled;
        var replacesTimes = timeLists.Count > 0;
        Units = new(model?.TimeUnit, replacesTimes ? seen with { BareTime = null } : seen);
        double[] asked = [.. timeLists.SelectMany(list => Gathered(() => Units.Times(list), problems, TimesPlace) ?? [])];
        if (problems.Count > 0)
            throw new IfrException(problems);

        times = replacesTimes ? asked : null;
        unit = Units.Unit;
        origin = binding.OriginWith(spec).With([.. timeLists.Select(Remedy.Times.With), ModelOrigin.Given(Remedy.Spread, spread)]);
        Model = Finished(model!);
    }

    public Model Model { get; }

    /// <summary>Reads the question's other times into the model's unit.</summary>
    public QuestionUnits Units { get; }

    /// <summary>A value to compare the results of a request with, in the model's unit.</summary>
    public double Threshold(string text, AnalysisRequest request) =>
        Threshold(text, request.LifeAt.Count > 0 ? [Measure.Life] : request.Measures);

    /// <summary>The same for the measure by which designs are judged.</summary>
    public double Threshold(string text, DesignRequest request) =>
        Threshold(text, request.LifeAt is not null ? [Measure.Life] : request.Measure is { } one ? [one] : []);

    /// <summary>The model with more values set, as for a point of a sweep. Nothing may be left open.</summary>
    /// <exception cref="IfrException">A value does not suit the model.</exception>
    public Model With(IEnumerable<KeyValuePair<string, string>> settings)
    {
        var options = binding.Options with { Set = [.. binding.Options.Set, .. settings], MayBeOpen = false };
        var model = spec.Bind(binding with { Options = options });
        Units.RequireClearWith(model.UnitsSeen);
        if (Units.IsIn(model.TimeUnit))
            return Finished(model);

        // The settings name another unit than that into which the question has been converted.
        var inUnitOfQuestion = options with { TimeUnit = unit ?? TimeUnit.Hour.Symbol };
        return Finished(spec.Bind(binding with { Options = inUnitOfQuestion }));
    }

    private static T? Gathered<T>(Func<T> step, List<Problem> problems, string? place = null)
    {
        try
        {
            return step();
        }
        catch (IfrException refusal)
        {
            problems.AddRange(refusal.Problems.Select(problem => problem with { Place = problem.Place ?? place }));
            return default;
        }
    }

    private double Threshold(string text, IReadOnlyList<Measure> asked)
    {
        var measures = asked.Count > 0 ? asked : Model.Tops.Select(top => top.SumMeasure).OfType<Measure>();
        return Units.Threshold(text, isTimeOrRate: measures.Any(measure => measure.Kind().Dimension != Dimension.Pure));
    }

    private Model Finished(Model bound)
    {
        var model = bound with
        {
            TimeUnit = bound.TimeUnit ?? unit,
            Times = times ?? bound.Times,
            Origin = origin,
            Notes = [.. bound.Notes, .. NoteOnSettings()],
        };

        // Rates that suit the model's own times are meant, however far the question then goes.
        if (!bound.Times.Any(own => own > 0))
            Plausibility.Require(model, timesAreFinal: true);
        return spread is var (inner, outer) ? model.WithSpread(inner, outer) : model;
    }

    private IEnumerable<string> NoteOnSettings()
    {
        string[] settings = [.. binding.Options.Set.Select(setting => $"{setting.Key} = {setting.Value}")];
        return settings.Length == 0 ? [] : [$"Set in place of the model's own values: {string.Join("; ", settings)}."];
    }
}
