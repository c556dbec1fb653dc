using System.CommandLine;
using System.Text;
using System.Text.RegularExpressions;
using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Cli;

/// <summary>The option -o. A file is written whole or not at all, and never over a model or a table.</summary>
internal sealed partial class Output
{
    public const string Workbook = ".xlsx";

    private const int MostLinks = 64;
    private const string Name = "--output";

    private readonly Option<string> option = new(Name, "-o")
    {
        HelpName = "file",
        Description = "Writes to a file, whole or not at all, in place of standard output.",
    };

    private readonly string command;
    private readonly string[] extensions;

    /// <summary>Adds the option to a command, after its --format if it has one.</summary>
    /// <param name="command">The command.</param>
    /// <param name="extensions">Those of what it writes, beside those of its --format.</param>
    public Output(Command command, params string[] extensions)
    {
        var ofFormats = command.Options.OfType<FormatOption>().SelectMany(format => format.Extensions);
        (this.command, this.extensions) = (command.Name, [.. ofFormats, .. extensions]);
        option.Description += extensions.Contains(Workbook) ? $" A name that ends in {Workbook} gets a workbook." : "";
        command.Add(option);
    }

    /// <summary>The extension of the file that was asked for, in lower case; empty where there is none.</summary>
    public static string ExtensionOf(ParseResult call) =>
        Path.GetExtension(call.GetValue<string>(Name) ?? "").ToLowerInvariant();

    /// <summary>The file that was asked for, or null for standard output.</summary>
    public string? PathOf(ParseResult call) => call.GetValue(option) is { } path and not "-" ? path : null;

    /// <summary>
    /// Refuses a place that cannot be written, so that a command can find out before it does the work.
    /// </summary>
    public void Check(ParseResult call, Terminal terminal, LoadedModel? input)
    {
        if (PathOf(call) is not { } path)
            return;

        var target = Target(path, terminal, input);
        if (ExtensionOf(call) is [_, ..] extension && extensions.Length > 0 && !extensions.Contains(extension))
        {
            throw Arguments.Bad(
                $"`ifr {command}` cannot write a {extension} file; end the name in {Spelling.OneOf(extensions)}.",
                path);
        }

        // A pipe or a device has no length, and a stream that the shell has opened is only added to.
        var isReplaced =
            new FileInfo(target) is { Exists: true, Length: > 0 } && DescriptorOf(terminal.PathOf(path)) is null;
        if (isReplaced && InputSigns.Of(target) is { } held)
            throw Arguments.Bad($"this file holds {held}, and the output would replace it; choose another name.", path);
    }

    /// <summary>Takes the progress line away, and writes the text to the file or to standard output.</summary>
    public void Write(ParseResult call, Terminal terminal, string text, LoadedModel? input = null)
    {
        input?.Dispose();
        Check(call, terminal, input);
        var descriptor = PathOf(call) is { } path ? DescriptorOf(terminal.PathOf(path)) : "1";
        if (descriptor is "1" or "2")
            (descriptor == "1" ? terminal.Out : terminal.Error).Write(text);
        else
            WriteFile(PathOf(call)!, Encoding.UTF8.GetBytes(text), terminal);
    }

    /// <summary>The same, or a workbook where the file's name asks for one.</summary>
    public void Write(ParseResult call, Terminal terminal, Func<string> text, Func<byte[]> workbook, LoadedModel input)
    {
        if (ExtensionOf(call) != Workbook)
        {
            Write(call, terminal, text(), input);
            return;
        }

        var content = workbook();
        input.Dispose();
        Check(call, terminal, input);
        WriteFile(PathOf(call)!, content, terminal);
    }

    /// <summary>Writes beside the file and then renames, so that a failure leaves the old file as it was.</summary>
    private static void WriteFile(string path, byte[] content, Terminal terminal)
    {
        var target = Resolved(terminal.PathOf(path));
        var descriptor = DescriptorOf(terminal.PathOf(path));
        var draft = Path.Combine(Path.GetDirectoryName(target)!, $".ifr-{Path.GetRandomFileName()}");
        void Discard()
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }

        try
        {
            using var onStop = terminal.Cancellation.Register(Discard);
            terminal.Cancellation.ThrowIfCancellationRequested();
            if (WriteIfDevice(terminal.PathOf(path), content, isOpenAlready: descriptor is not null))
                return;
            File.WriteAllBytes(draft, content);
            if (!OperatingSystem.IsWindows() && File.Exists(target))
                File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
            File.Move(draft, target, overwrite: true);
        }
        catch (Exception error) when (StandardStream.Cause(error) is { } cause)
        {
            Discard();
            throw Arguments.Bad(
                $"the file cannot be written ({cause.Replace(draft, path, StringComparison.Ordinal)}); choose another place.",
                path);
        }
    }

    // A rename would put a plain file in the place of a pipe or of /dev/null.
    // Opening the file also finds out that it is read-only.
    private static bool WriteIfDevice(string path, byte[] content, bool isOpenAlready)
    {
        if (!File.Exists(path))
            return false;
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        if (stream.CanSeek && isOpenAlready)
            stream.Seek(0, SeekOrigin.End);
        else if (stream.CanSeek && Path.GetDirectoryName(Resolved(path)) != "/dev")
            return false;
        stream.Write(content);
        return true;
    }

    // /dev/stdout and its like name a stream that the shell has opened, perhaps to append to a file.
    private static string? DescriptorOf(string path)
    {
        var step = Path.GetFullPath(path);
        for (var links = 0; step is not null && links < MostLinks; links++)
        {
            if (Descriptor().Match(step) is { Success: true } match)
                return match.Groups["number"].Value;
            step = new FileInfo(step).LinkTarget is { } link
                ? Path.GetFullPath(link, Path.GetDirectoryName(step)!)
                : null;
        }

        return null;
    }

    private static string Target(string path, Terminal terminal, LoadedModel? input)
    {
        if (string.IsNullOrWhiteSpace(path))
            throw Arguments.Bad("the file's name is empty; give a path.", Name);
        var target = Resolved(terminal.PathOf(path));
        var comparer = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
        if (
            (input?.Paths ?? [])
                .Select(read => Resolved(read == "-" ? "/dev/stdin" : terminal.PathOf(read)))
                .Contains(target, comparer))
        {
            throw Arguments.Bad("this file is an input, and the output would replace it; choose another name.", path);
        }

        if (Directory.Exists(target))
            throw Arguments.Bad("this is a folder; name a file in it.", path);
        return Directory.Exists(Path.GetDirectoryName(target))
            ? target
            : throw Arguments.Bad("the file's folder does not exist; create it, or choose another.", path);
    }

    // The full path with every symbolic link followed, in its folders too.
    private static string Resolved(string path)
    {
        var full = Path.GetFullPath(path);
        for (var (part, links) = (full, 0); part is not null; part = Path.GetDirectoryName(part))
        {
            while (new FileInfo(part).LinkTarget is { } link && links++ < MostLinks)
                part = full = Path.GetFullPath(link, Path.GetDirectoryName(part)!).TrimEnd('/') + full[part.Length..];
        }

        return full;
    }

    [GeneratedRegex("^/(dev|proc/[^/]+)/fd/(?<number>[0-9]+)$")]
    private static partial Regex Descriptor();
}
