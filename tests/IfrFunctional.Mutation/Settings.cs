namespace IfrFunctional.Mutation;

/// <summary>What a run is asked for.</summary>
internal sealed record Settings(int Mutants = 60, int Seed = 1, double Seconds = 6, string Laws = "", string Written = "")
{
    public const string Usage = """
        Plants a seeded sample of faults in the core, and counts those that the laws catch.
          --mutants N        the size of the sample [60]
          --seed N           draws the mutants and the laws' cases [1]
          --seconds S        the processor time that the laws get for one mutant [6]
          --laws PATTERN     only the laws whose names match
          --written FILE     the faults of a file in place of a sample
        """;

    public static Settings? Read(string[] args) => args.Chunk(2).Aggregate((Settings?)new Settings(), (settings, pair) => pair switch
    {
        _ when settings is null => null,
        ["--mutants", var text] when int.TryParse(text, out var count) && count > 0 => settings with { Mutants = count },
        ["--seed", var text] when int.TryParse(text, out var seed) && seed >= 0 => settings with { Seed = seed },
        ["--seconds", var text] when double.TryParse(text, out var seconds) && seconds > 0 => settings with { Seconds = seconds },
        ["--laws", var pattern] => settings with { Laws = pattern },
        ["--written", var file] when File.Exists(file) => settings with { Written = file },
        _ => null,
    });

    public string[] ForWorker() => ["--seed", $"{Seed}", "--seconds", $"{Seconds}", "--laws", Laws];
}
