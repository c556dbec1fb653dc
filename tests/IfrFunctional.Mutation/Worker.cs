using System.Diagnostics;
using System.Globalization;
using System.Text.Json;

namespace IfrFunctional.Mutation;

/// <summary>Runs beside the mutated core, and answers one line of its input with one line.</summary>
internal sealed class Worker(Settings settings)
{
    public const string Verb = "worker";
    public const string Cover = "cover";
    public const string Caught = "caught", Crashed = "caught by a hang or a crash", Spoilt = "caught with lasting damage";
    public const string Passed = "missed", Unreached = "not reached", RunsOnce = "once";
    public const string Remark = "note: ";

    // A check has hung once it takes so many times as long as without a mutant, and the time to compile its code.
    private const double Patience = 10;
    private const double WarmUpSeconds = 8;

    private static readonly Type Switches = typeof(Cut).Assembly.GetType("Mutants", throwOnError: true)!;

    private readonly int[] active = (int[])Switches.GetField("Active")!.GetValue(null)!;
    private readonly bool[] reached = (bool[])Switches.GetField("Reached")!.GetValue(null)!;
    private readonly List<Check> checks = Check.All(settings);
    private List<Visit>? visits;
    private double deadline = double.PositiveInfinity;

    private static string Record => Path.Combine(AppContext.BaseDirectory, "reached.json");

    private static double Now => Environment.CpuUsage.TotalTime.TotalSeconds;

    public static int Run(string[] args)
    {
        var worker = new Worker(Settings.Read(args)!);
        using var watchdog = new Timer(_ => worker.EndIfHung(), null, TimeSpan.Zero, TimeSpan.FromSeconds(0.5));
        while (Console.ReadLine() is { } line)
            Console.WriteLine(line == Cover ? worker.CoverAll() : worker.Try(int.Parse(line, CultureInfo.InvariantCulture)));
        return 0;
    }

    private void EndIfHung()
    {
        if (Now > Volatile.Read(ref deadline))
            Process.GetCurrentProcess().Kill();
    }

    /// <summary>Runs every check with no mutant, and records which mutants it reaches and what it costs.</summary>
    private string CoverAll()
    {
        List<Visit> passed = [];
        foreach (var (index, check) in checks.Index())
        {
            Array.Clear(reached);
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            var start = Now;
            if (check.Failure() is { } failure)
                Console.Error.WriteLine($"{Remark}a case of {check.Law.Name} fails without any mutant, and is left out: {failure.ReplaceLineEndings(" ")}");
            else
                passed.Add(new(index, Now - start, [.. Enumerable.Range(0, reached.Length).Where(id => reached[id])]));
        }

        Console.Error.WriteLine($"{Remark}the laws take {passed.Sum(visit => visit.Seconds):F0} s.");
        File.WriteAllText(Record, JsonSerializer.Serialize(passed));
        return Passed;
    }

    private bool Passes(Visit visit)
    {
        Volatile.Write(ref deadline, Now + WarmUpSeconds + (Patience * visit.Seconds));
        var passes = checks[visit.Check].Failure() is null;
        Volatile.Write(ref deadline, double.PositiveInfinity);
        return passes;
    }

    private string Try(int mutant)
    {
        var isFresh = visits is null;
        visits ??= JsonSerializer.Deserialize<List<Visit>>(File.ReadAllText(Record))!;
        var reaching = visits.FindAll(visit => visit.Mutants.Contains(mutant));

        // Code that only one case reaches may fill a static table, which is then made only once in each process.
        if (reaching.Count == 1 && !isFresh)
            return RunsOnce;
        var chosen = WithinAllowance(reaching);

        active[0] = mutant;
        var stop = Now + WarmUpSeconds + settings.Seconds;
        var catcher = chosen.TakeWhile(_ => Now < stop).FirstOrDefault(visit => !Passes(visit));
        active[0] = -1;

        // An earlier mutant may have left a pool or a cache in disorder, so a catch counts only if the check passes without this one.
        if (catcher is not null)
            return Passes(catcher) ? $"{Caught} by {checks[catcher.Check].Law.Name}" : Spoilt;
        return chosen.Count == 0 ? Unreached : Passed;
    }

    /// <summary>The laws take turns, each with an equal share of the time, so that the quick ones get more cases.</summary>
    private List<Visit> WithinAllowance(IEnumerable<Visit> reaching)
    {
        static IEnumerable<(Visit Visit, double Done)> Turns(IEnumerable<Visit> ofOneLaw)
        {
            var done = 0.0;
            return [.. ofOneLaw.Select(visit => (visit, done += visit.Seconds))];
        }

        var left = settings.Seconds;
        var inTurn = reaching.GroupBy(visit => checks[visit.Check].Law).SelectMany(Turns).OrderBy(turn => turn.Done);
        return [.. inTurn.Where((turn, place) => (left -= turn.Visit.Seconds) > 0 || place == 0).Select(turn => turn.Visit)];
    }

    private sealed record Visit(int Check, double Seconds, HashSet<int> Mutants);
}
