namespace IfrFunctional.Mutation;

/// <summary>What a run is asked for.</summary>
internal sealed record Settings(int PerFolder = 40, int Seed = 9, int Cases = 300, double Seconds = 6, string Folder = "", string Laws = "", string Again = "")
{
    public const string Usage = """
        Plants a seeded sample of faults in the core, and counts those that the laws and the tests catch.
          --per-folder N   mutants in each folder [40]
          --seed N         draws the mutants and the laws' cases [9]
          --cases N        the most cases of one law [300]
          --seconds S      the processor time that the laws get for one mutant; the tests get as much again [6]
          --folder NAMES   only the folders that start so, such as Engine/Search,Chains
          --laws PATTERN   only the laws whose names match, and no tests
          --again FILE     only the mutants that an earlier run missed; the file holds its output
        """;

    public static Settings? Read(string[] args) => args.Chunk(2).Aggregate((Settings?)new Settings(), (settings, pair) => pair switch
    {
        _ when settings is null => null,
        ["--per-folder", var text] when int.TryParse(text, out var count) && count > 0 => settings with { PerFolder = count },
        ["--seed", var text] when int.TryParse(text, out var seed) && seed >= 0 => settings with { Seed = seed },
        ["--cases", var text] when int.TryParse(text, out var cases) && cases > 0 => settings with { Cases = cases },
        ["--seconds", var text] when double.TryParse(text, out var seconds) && seconds > 0 => settings with { Seconds = seconds },
        ["--folder", var folder] => settings with { Folder = folder },
        ["--laws", var pattern] => settings with { Laws = pattern },
        ["--again", var file] when File.Exists(file) => settings with { Again = file },
        _ => null,
    });

    public string[] ForWorker() => ["--seed", $"{Seed}", "--cases", $"{Cases}", "--seconds", $"{Seconds}", "--laws", Laws];
}

/// <summary>What became of a mutant, from the best to the worst.</summary>
internal enum Verdict
{
    ByLaw,
    ByTest,
    Survived,
    Unreached,
}
