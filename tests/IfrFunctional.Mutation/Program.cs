using IfrFunctional.Mutation;

System.Globalization.CultureInfo.CurrentCulture = System.Globalization.CultureInfo.InvariantCulture;
if (args is [Worker.Verb, .. var rest])
    return Worker.Run(rest);

if (Settings.Read(args) is not { } settings)
{
    Console.Error.WriteLine(Settings.Usage);
    return 2;
}

var started = DateTime.UtcNow;
using var stage = new Stage();
var sample = Instrumented.Build(settings, stage.CorePath);
Console.Error.WriteLine($"{sample.Count} mutants are compiled. Finding the cases that reach each.");
Parallel.ForEach([Worker.Laws, Worker.Tests], checks =>
{
    using var judge = new Judge(stage, settings);
    judge.Cover(checks);
});

var waiting = new System.Collections.Concurrent.ConcurrentQueue<(int Place, Mutant Mutant)>(sample.Index());
var verdicts = new (Mutant Mutant, Verdict Verdict)[sample.Count];
Parallel.For(0, Environment.ProcessorCount, _ =>
{
    using var judge = new Judge(stage, settings);
    while (waiting.TryDequeue(out var next))
    {
        verdicts[next.Place] = (next.Mutant, judge.Of(next.Mutant));
        Console.Error.WriteLine($"{verdicts[next.Place].Verdict,-10} {next.Mutant}");
    }
});

var sampled = verdicts.Where(each => !each.Mutant.IsPlanted).GroupBy(_ => "the whole sample");
Console.WriteLine("| Folder | Mutants | Caught by the laws | By the laws or the tests |\n|---|---|---|---|");
foreach (var folder in verdicts.GroupBy(each => each.Mutant.Folder).Concat(sampled).OrderBy(folder => folder.Key == Planted.Folder))
{
    string Share(Verdict worst) => folder.Count(each => each.Verdict <= worst) is var caught ? $"{caught} ({100 * caught / folder.Count()}%)" : "";
    Console.WriteLine($"| {folder.Key} | {folder.Count()} | {Share(Verdict.ByLaw)} | {Share(Verdict.ByTest)} |");
}

Console.WriteLine($"\nSeed {settings.Seed}; {(DateTime.UtcNow - started).TotalSeconds:F0} s. The laws miss:\n");
foreach (var (mutant, verdict) in verdicts.Where(each => each.Verdict > Verdict.ByLaw))
    Console.WriteLine($"{verdict,-10} {mutant}");
return 0;
