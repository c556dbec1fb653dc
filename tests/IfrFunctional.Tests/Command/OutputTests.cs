using IfrFunctional.Cli;

namespace IfrFunctional.Tests.Command;

/// <summary>Output loses nothing, and a failed write is one line.</summary>
public class OutputTests
{
    private const string Check = "check examples/bridge.yaml";

    [SkippableFact]
    public void Standard_output_by_name_is_the_stream_that_is_open()
    {
        Skip.IfNot(OperatingSystem.IsLinux());
        Assert.Equal(Run.Ifr(Check).Success, Run.Ifr($"{Check} -o /dev/stdout").Success);
    }

    [SkippableFact]
    public void A_file_that_is_open_for_appending_keeps_its_lines()
    {
        Skip.IfNot(OperatingSystem.IsLinux());
        using var scratch = new Scratch();
        var log = scratch.Write("log", "earlier\n");
        using (var open = new FileStream(log, FileMode.Append, FileAccess.Write, FileShare.ReadWrite))
            Assert.Equal("", Run.Ifr($"{Check} -o /dev/fd/{open.SafeFileHandle.DangerousGetHandle()}").Success);
        Assert.Equal("earlier\n" + Run.Ifr(Check).Success, File.ReadAllText(log));
    }

    [Fact]
    public void A_closed_stream_is_an_error_with_a_remedy()
    {
        var closed = new StringWriter();
        closed.Dispose();
        using var output = new StandardStream(() => closed, holdsResults: true);
        using var error = new StringWriter();
        Assert.Equal(2, Ifr.Run(Check.Split(' '), new Terminal(Stream.Null, output, error) { Folder = Repository.Root }));
        Assert.Equal("stdout: error: the results cannot be written (it is closed); make room, or name a file with -o.", error.ToString().TrimEnd());
    }

    [Fact]
    public void A_long_option_with_one_dash_names_no_file() => Run.Ifr($"{Check} -out").IsRefused("--output");
}
