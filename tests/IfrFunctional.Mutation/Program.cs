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
Console.WriteLine("| Folder | Mutants | Caught by the laws | By the laws or the tests | Harmless | Caught, of the others |\n|---|---|---|---|---|---|");
foreach (var folder in verdicts.GroupBy(each => each.Mutant.Folder).Concat(sampled).OrderBy(folder => folder.Key == Planted.Folder))
{
    static string Share(int part, int whole) => $"{part} ({100 * part / Math.Max(1, whole)}%)";
    var (all, byLaws, caught) = (folder.Count(), folder.Count(each => each.Verdict == Verdict.ByLaw), folder.Count(each => each.Verdict <= Verdict.ByTest));
    var harmless = folder.Count(each => each.Verdict > Verdict.ByTest && Harmless.Lists(each.Mutant));
    Console.WriteLine($"| {folder.Key} | {all} | {Share(byLaws, all)} | {Share(caught, all)} | {harmless} | {100 * caught / Math.Max(1, all - harmless)}% |");
}

Console.WriteLine($"\nSeed {settings.Seed}; {(DateTime.UtcNow - started).TotalSeconds:F0} s. The laws miss:\n");
foreach (var (mutant, verdict) in verdicts.Where(each => each.Verdict > Verdict.ByLaw))
    Console.WriteLine($"{(verdict > Verdict.ByTest && Harmless.Lists(mutant) ? "Harmless" : $"{verdict}"),-10} {mutant}");
return 0;
