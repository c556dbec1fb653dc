using IfrFunctional.Core;
using IfrFunctional.Formats.Models.Units;

namespace IfrFunctional.Formats;

public sealed partial record Analysis
{
    /// <summary>
    /// The settings that were swept. The results then come for one point of the sweeps after another.
    /// </summary>
    public IReadOnlyList<Sweep> Sweeps { get; init => field = ValueList.Of(value); } = ValueList.Of<Sweep>([]);

    /// <summary>Solves a model for each value of a sweep, or for each combination of the values of several.</summary>
    /// <param name="sweeps">The settings and their values.</param>
    /// <param name="read">Reads the model with some settings, by giving them to <see cref="ModelOptions.Set"/>.</param>
    /// <param name="request">What to find out at each point.</param>
    /// <param name="options">The budgets, which each point has for itself.</param>
    /// <exception cref="IfrException">
    /// A value does not suit the model, the model does not offer what is asked, or a limit is reached.
    /// </exception>
    public static Analysis Over(
        IReadOnlyList<Sweep> sweeps,
        Func<IReadOnlyList<KeyValuePair<string, string>>, Model> read,
        AnalysisRequest? request = null,
        SolveOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(sweeps);
        ArgumentNullException.ThrowIfNull(read);
        var points = Sweep.Grid(sweeps).ToArray();
        var (results, notes) = (new List<Result>(), new List<string>());
        Analysis? weakest = null;
        foreach (var point in points)
        {
            var analysis = At(point, () => Of(read(point), request, options));
            if (weakest is null || analysis.Grounds.Risk > weakest.Grounds.Risk)
                weakest = analysis;
            if ((long)points.Length * analysis.Results.Count * analysis.Request.LevelCount > Limits.Cuts)
            {
                throw Refusal.Limit(
                    $"the sweep passes the limit of {Limits.Cuts:N0} on levels × results; ask for fewer values, levels or times.");
            }

            var clock = new Clock(analysis.Model.TimeUnit);
            var set = At(point, () => Array.ConvertAll(point, setting => SweptValue.Of(setting, clock)));
            results.AddRange(analysis.Results.Select(result => result with { Set = set }));
            notes.AddRange(analysis.Notes);
        }

        return new(weakest!.Model, weakest.Request, results, [.. notes.Distinct()]) { Sweeps = sweeps };
    }

    // An error says at which point of the sweep it came.
    private static T At<T>(KeyValuePair<string, string>[] point, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (IfrException refusal) when (point.Length > 0)
        {
            var settings = string.Join(", ", point.Select(setting => $"{setting.Key} = {setting.Value}"));
            throw new IfrException(
                refusal.Problems.Select(problem =>
                    problem with
                    {
                        Message = $"with {settings}: {problem.Message}",
                        Place = problem.Place == $"{Remedy.Set}" ? $"{Remedy.Sweeps}" : problem.Place,
                    }));
        }
    }
}
