using System.CommandLine;

namespace IfrFunctional.Cli.Commands;

/// <summary><c>ifr new</c>: writes a commented model to start from.</summary>
internal static class NewCommand
{
    /// <summary>Each is a file in the Templates folder.</summary>
    public static readonly string[] Kinds =
    [
        "system",
        "fault-tree",
        "diagnosis",
        "network",
        "lifetimes",
        "repairable",
        "standby",
        "production",
        "safety-function",
        "certificates",
        "markov",
        "estimates",
        "experts",
    ];

    public static Command Create(Terminal terminal)
    {
        var kind = new Argument<string>("kind")
        {
            Description = $"One of {string.Join(", ", Kinds)}; or schema, for the JSON Schema of a model.",
            DefaultValueFactory = _ => Kinds[0],
        };
        var command = new Command("new", "Writes a commented model to start from.") { kind };
        var output = new Output(command, ".yaml", ".yml", ".json");
        command.SetAction(call =>
        {
            var name = Arguments.Word(call.GetValue(kind)!, [.. Kinds, "schema"]);
            if (
                output.PathOf(call) is { } path
                && new FileInfo(terminal.PathOf(path.Length > 0 ? path : ".")) is { Exists: true, Length: > 0 })
            {
                throw Arguments.Bad("the file exists, and a new model would replace it; choose another name.", path);
            }

            var (extension, isSchema) = (Output.ExtensionOf(call), name == "schema");
            if (isSchema ? extension is ".yaml" or ".yml" : extension is ".json")
            {
                throw Arguments.Bad(
                    isSchema
                        ? "the schema is JSON; end the name in .json."
                        : "a new model is YAML, for its comments; end the name in .yaml.",
                    output.PathOf(call));
            }

            using var template = new StreamReader(typeof(NewCommand).Assembly.GetManifestResourceStream(name)!);
            output.Write(call, terminal, template.ReadToEnd());
        });
        return command.WithExamples(
            "ifr new -o plant.yaml",
            "ifr new fault-tree -o tree.yaml",
            "ifr new schema -o model.schema.json",
            "ifr new lifetimes | ifr analyze -");
    }
}
