using System.Globalization;
using System.Text.Json;

namespace IfrFunctional.Mutation;

/// <summary>Runs beside the mutated core, and answers one line of its input with one line.</summary>
internal sealed class Worker(Settings settings)
{
    public const string Verb = "worker";
    public const string Cover = "cover", Laws = "laws", Tests = "tests";
    public const string Passed = "passed", Caught = "caught", Unreached = "unreached", Spoilt = "spoilt";
    public const string Remark = "note: ";

    private static readonly Type Switches = typeof(Cut).Assembly.GetType("Mutants", throwOnError: true)!;
    private static readonly string Record = Path.Combine(AppContext.BaseDirectory, "reached.json");

    private readonly int[] active = (int[])Switches.GetField("Active")!.GetValue(null)!;
    private readonly bool[] reached = (bool[])Switches.GetField("Reached")!.GetValue(null)!;
    private readonly List<Check> checks = Check.All(settings);
    private List<Visit>? visits;

    private static double Now => Environment.CpuUsage.TotalTime.TotalSeconds;

    public static int Run(string[] args)
    {
        var worker = new Worker(Settings.Read(args)!);
        while (Console.ReadLine()?.Split(' ') is { } words)
            Console.WriteLine(words is [var kind, var id] ? worker.Try(int.Parse(id, CultureInfo.InvariantCulture), kind == Laws) : worker.CoverAll());
        return 0;
    }

    /// <summary>Runs every check with no mutant, and records which mutants it reaches and what it costs.</summary>
    private string CoverAll()
    {
        visits = [];
        foreach (var (index, check) in checks.Index())
        {
            Array.Clear(reached);
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            var start = Now;
            if (check.Passes())
                visits.Add(new(index, Now - start, [.. Enumerable.Range(0, reached.Length).Where(id => reached[id])]));
            else
                Console.Error.WriteLine($"{Remark}a case of {check.Name} fails without any mutant, and is left out.");
        }

        foreach (var slow in visits.GroupBy(visit => checks[visit.Check].Name, visit => visit.Seconds).OrderByDescending(law => law.Sum()).Take(10))
            Console.Error.WriteLine($"{Remark}{slow.Key} takes {slow.Sum():F1} s.");
        File.WriteAllText(Record, JsonSerializer.Serialize(visits));
        return Passed;
    }

    private string Try(int mutant, bool byLaws)
    {
        visits ??= JsonSerializer.Deserialize<List<Visit>>(File.ReadAllText(Record))!;
        var chosen = WithinAllowance(visits.Where(visit => checks[visit.Check].IsLaw == byLaws && visit.Mutants.Contains(mutant)));

        active[0] = mutant;
        var catcher = chosen.FirstOrDefault(check => !check.Passes());
        active[0] = -1;

        // An earlier mutant may have left a pool or a cache in disorder, so a catch counts only if the check passes without this one.
        if (catcher is not null)
            return catcher.Passes() ? Caught : Spoilt;
        return chosen.Count == 0 ? Unreached : Passed;
    }

    /// <summary>The laws take turns, each with an equal share of the time, so that the quick ones get more cases.</summary>
    private List<Check> WithinAllowance(IEnumerable<Visit> reaching)
    {
        static IEnumerable<(Visit Visit, double Done)> Turns(IEnumerable<Visit> ofOneLaw)
        {
            var done = 0.0;
            return [.. ofOneLaw.Select(visit => (visit, done += visit.Seconds))];
        }

        var left = settings.Seconds;
        var inTurn = reaching.GroupBy(visit => checks[visit.Check].Name).SelectMany(Turns).OrderBy(turn => turn.Done);
        return [.. inTurn.Where((turn, place) => (left -= turn.Visit.Seconds) > 0 || place == 0).Select(turn => checks[turn.Visit.Check])];
    }

    private sealed record Visit(int Check, double Seconds, HashSet<int> Mutants);
}
