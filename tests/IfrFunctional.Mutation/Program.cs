using IfrFunctional.Mutation;

System.Globalization.CultureInfo.CurrentCulture = System.Globalization.CultureInfo.InvariantCulture;
if (args is [Worker.Verb, .. var rest])
    return Worker.Run(rest);

if (Settings.Read(args) is not { } settings)
{
    Console.Error.WriteLine(Settings.Usage);
    return 2;
}

using var stage = new Stage();
var sample = Instrumented.Build(settings, stage.CorePath);
Console.Error.WriteLine($"{sample.Count} mutants are compiled. Finding the cases that reach each.");
using var judge = new Judge(stage, settings);
judge.Cover();

var caught = 0;
foreach (var mutant in sample)
{
    var verdict = judge.Of(mutant);
    caught += verdict.StartsWith(Worker.Caught, StringComparison.Ordinal) ? 1 : 0;
    Console.WriteLine($"{verdict}: {mutant}");
}

Console.WriteLine($"The laws catch {caught} of {sample.Count}, with the seed {settings.Seed}.");
return 0;
