using IfrFunctional.Formats;
using IfrFunctional.Formats.Writing;
using IfrFunctional.Reports.Explanations;

namespace IfrFunctional.Reports.Claims;

/// <summary>A verdict, with the methods behind it and in words.</summary>
internal sealed record Finding(ClaimVerdict Verdict, IEnumerable<string> Methods, string Conclusion);

/// <summary>Holds a printed number to the exact result, and where it is not that, to the methods that may have given it.</summary>
internal sealed class Inquiry
{
    private readonly Subject subject;
    private readonly PrintedNumber printed;
    private readonly (double Alpha, double Beta)? cut;
    private readonly ClaimSteps steps;
    private readonly Reading[] exact;
    private readonly Reading nearest;
    private readonly Method[] tried = [];
    private readonly (Method Method, Reading Reading)[] matches = [];

    public Inquiry(Subject subject, PrintedNumber printed, (double Alpha, double Beta)? cut)
    {
        (this.subject, this.printed, this.cut) = (subject, printed, cut);
        if (IsOneValue && cut is not null)
            throw Refusal.Bad($"one value is no cut; give the cut as [lower, upper], or leave its levels out.");

        var result = subject.Result.Value;
        RequireKnown(result);
        steps = new(printed, result, cut);
        exact = [.. ReadingsOf(result)];
        nearest = Array.Find(exact, reading => reading.Agrees)
            ?? exact.MinBy(reading => reading.Distance)
            ?? throw Refusal.Bad($"the result has no cut at those levels, which are beyond its heights; choose others.");
        if (nearest.Agrees)
            return;

        tried = [.. KnownMethods.Of(subject, IsOneValue)];
        matches = [.. Matches(tried)];

        // Where the triangle through the exact ends matches, other methods do only because their ends are exact here.
        if (matches.Any(match => match.Method.Short == "triangle"))
            matches = Array.FindAll(matches, match => match.Method.Short == "triangle");
        if (matches.Length == 0 && !nearest.IsNear)
            matches = [.. Matches(KnownMethods.Slips(subject, printed)).Take(1)];
    }

    public Finding Finding => field ??= Judged();

    private bool IsOneValue => printed.Groups is [[_]];

    public IEnumerable<Section> Sections()
    {
        yield return new("Verdict", null, [Finding.Conclusion, .. Remarks()]);
        yield return ClaimSteps.Figures("Beside the exact result", "exact", IsOneValue && !nearest.Agrees ? exact : [nearest]);
        foreach (var (method, reading) in matches.Take(1))
            yield return ClaimSteps.Figures(method.Name, "by this method", [reading], ComparisonSteps.Sentences(method.Why));
        yield return steps.Band(nearest);
        foreach (var note in subject.Model.Notes)
            yield return Section.Note(note);
    }

    private static string Lowered(string name) => char.ToLowerInvariant(name[0]) + name[1..];

    private static string Which(Reading reading) => reading.Name == "corners" ? "" : $": the {reading.Name}";

    private static void RequireKnown(FuzzyNumber result)
    {
        if (result.Cuts(Level.Alpha(0), Level.Alpha(result.Heights.Mu), Level.Beta(1)).Any(known => !known.IsExact))
            throw Refusal.Limit($"the result is only enclosed, and so not known to the printed digits; a higher {Remedy.SearchEffort} may close it.");
    }

    private Finding Judged()
    {
        if (nearest.Agrees && Shape() is { } shape)
        {
            return new(
                ClaimVerdict.Reproduced,
                ["triangle"],
                $"Its corners are exact to the printed digits, but {shape}: it is the triangle through the exact ends, an approximation.");
        }

        if (nearest.Agrees)
            return new(ClaimVerdict.Exact, [], $"It is the exact result to the printed digits{Which(nearest)}.");
        if (matches is [var (method, reading), ..])
        {
            return new(
                ClaimVerdict.Reproduced,
                matches.Select(match => match.Method.Short),
                $"It is not the exact result. It is reproduced by {Lowered(method.Name)}{Which(reading)}.");
        }

        var near = $"It is off the exact result only in the last digit, as rounding on the way would leave it{Which(nearest)}.";
        return nearest.IsNear
            ? new(ClaimVerdict.LastDigit, [], near)
            : new(ClaimVerdict.Unexplained, [], "It is not the exact result, and none of the known methods reproduces it.");
    }

    /// <summary>What straight sides through exact corners get wrong, if anything.</summary>
    private string? Shape() =>
        steps.HidesCore() ? "the true core is an interval around that peak"
        : steps.HasCurvedSides() ? "the true sides are curved"
        : null;

    private IEnumerable<string> Remarks()
    {
        string Listed(IEnumerable<Method> methods) => string.Join(", ", methods.Select(method => method.Short).Distinct());

        var others = matches.Select(match => match.Method).Where(method => method.Short != matches[0].Method.Short).ToArray();
        if (others.Length > 0)
            yield return $"These give the same digits: {Listed(others)}.";
        if (matches.Length > 0 && nearest.IsNear)
            yield return "It is off the exact result only in the last digit, so rounding on the way may explain it too.";
        if (Finding.Verdict == ClaimVerdict.Unexplained)
        {
            var attempts = tried.Length == 0 ? "None applies here" : $"Tried: {Listed(tried)}";
            var levels = printed.Groups is [[_, _]] && cut is null ? ", and give the levels if it is a cut" : "";
            yield return $"{attempts}. Check the measure, the time and the inputs{levels}.";
        }

        if (nearest.IsSearched)
            yield return "The exact ends come from a search, so only six digits are checked.";
        foreach (var line in steps.LeftOut())
            yield return line;
    }

    private IEnumerable<Reading> ReadingsOf(FuzzyNumber result) => Reading.All(printed, result, cut, subject.Kind.IsProbability);

    private IEnumerable<(Method Method, Reading Reading)> Matches(IEnumerable<Method> methods) =>
        from method in methods
        from reading in ReadingsOf(method.Value!).Where(reading => reading.Agrees).Take(1)
        select (method, reading);
}
