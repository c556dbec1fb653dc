using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using IfrFunctional.Cli;

namespace IfrFunctional.Tests;

/// <summary>One run of the command, in this process, from the root of the repository.</summary>
internal sealed partial record Run(int ExitCode, string Out, string Error)
{
    /// <summary>The output of a run that must have succeeded.</summary>
    public string Success => ExitCode == 0 ? Out : throw new InvalidOperationException($"ifr exited with {ExitCode}:\n{Error}");

    public JsonElement Json => JsonDocument.Parse(Success).RootElement;

    /// <summary>The first result of a run with --format json.</summary>
    public JsonElement Result() => Json.GetProperty("results")[0];

    public (double Lower, double Upper) Support()
    {
        var cut = Result().GetProperty("alpha")[0];
        return (cut.GetProperty("lower").GetDouble(), cut.GetProperty("upper").GetDouble());
    }

    public void Spans(double lower, double upper)
    {
        Assert.Equal(lower, Support().Lower, 1e-12 * lower);
        Assert.Equal(upper, Support().Upper, 1e-12 * upper);
    }

    public void IsRefused(params string[] fragments) => Ends(2, fragments);

    public void ReachesLimit(string limit) => Ends(3, [limit]);

    /// <summary>Runs a line such as <c>analyze examples/dark-room.yaml --top "bulb 1"</c>, split as a shell would.</summary>
    public static Run Ifr(string line, string input = "") =>
        Ifr([.. Words().Matches(line).Select(word => word.Groups["word"].Value)], input);

    public static Run Ifr(string[] args, string input = "")
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        using var stdin = new MemoryStream(Encoding.UTF8.GetBytes(input));
        return new(Cli.Ifr.Run(args, new Terminal(stdin, output, error) { Folder = Repository.Root }), output.ToString(), error.ToString());
    }

    private void Ends(int code, string[] fragments)
    {
        Assert.All(fragments, fragment => Assert.True(Error.Contains(fragment, StringComparison.Ordinal), $"'{fragment}' is not in: {Error}"));
        Assert.Equal((code, ""), (ExitCode, Out));
    }

    [GeneratedRegex("""
        "(?<word>[^"]*)"|'(?<word>[^']*)'|(?<word>\S+)
        """)]
    private static partial Regex Words();
}
