using System.Diagnostics;
using System.Text;

namespace IfrFunctional.Tests.Docs;

/// <summary>A stand-in for the repository's root, in which programs may write what they like.</summary>
internal sealed class Workspace : IDisposable
{
    private readonly Scratch scratch = new();

    public Workspace()
    {
        Directory.CreateDirectory(PathOf("docs/figures"));
        foreach (var file in Page.Files("examples", "*"))
            Copy(file);
    }

    public static string Dotnet => Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    public string Root => scratch.Folder;

    public string PathOf(string relative) => scratch.PathOf(relative);

    /// <summary>Brings in a file of the repository, if there is one of that name.</summary>
    public void Copy(string relative)
    {
        if (!File.Exists(Repository.PathOf(relative)) || File.Exists(PathOf(relative)))
            return;
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(relative))!);
        File.Copy(Repository.PathOf(relative), PathOf(relative));
    }

    /// <summary>The figures that were drawn here, by file name.</summary>
    public (string Name, string Svg)[] Figures() =>
        [.. Directory.GetFiles(Root, "*.svg", SearchOption.AllDirectories).Select(path => (Path.GetFileName(path), File.ReadAllText(path)))];

    public Run Ifr(string[] arguments)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        return new(Cli.Ifr.Run(arguments, new(Stream.Null, output, error) { Folder = Root }), output.ToString(), error.ToString());
    }

    public Run Start(string program, params IEnumerable<string> arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            Environment = { ["DOTNET_SYSTEM_GLOBALIZATION_INVARIANT"] = "1" },
        })!;
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(TimeSpan.FromMinutes(10)))
            process.Kill(entireProcessTree: true);
        process.WaitForExit();
        return new(process.ExitCode, output.Result, error.Result);
    }

    public void Dispose() => scratch.Dispose();
}
