using System.CommandLine;
using IfrFunctional.Cli.Commands;

namespace IfrFunctional.Cli;

/// <summary>The command line: its commands, and what each kind of failure exits with.</summary>
internal static class Ifr
{
    public const int Success = 0,
        Unexplained = 1,
        BadInput = 2,
        LimitReached = 3,
        NotSure = 4,
        Interrupted = 130;

    public static int Run(IReadOnlyList<string> args, Terminal terminal)
    {
        try
        {
            var code = Invoke(args, terminal);
            terminal.Out.Flush();
            return code;
        }
        catch (IfrException refusal)
        {
            terminal.Refuse(refusal.Problems);
            return refusal.IsLimit ? LimitReached : BadInput;
        }
        catch (OutOfMemoryException)
        {
            terminal.Refuse([new("the machine ran out of memory; lower --memory, or analyse a part with --top.")]);
            return LimitReached;
        }
        catch (OperationCanceledException)
        {
            return Interrupted;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            terminal.Refuse([new($"input or output failed: {error.Message}")]);
            return BadInput;
        }
    }

    private static RootCommand Commands(Terminal terminal) =>
        new("System reliability with imprecise data: exact bands from intuitionistic fuzzy components.")
        {
            AnalyzeCommand.Create(terminal),
            ImportanceCommand.Create(terminal),
            DiagnoseCommand.Create(terminal),
            DesignCommand.Create(terminal),
            CompareCommand.Create(terminal),
            ReportCommand.Create(terminal),
            PlotCommand.Create(terminal),
            ExplainCommand.Create(terminal),
            CheckCommand.Create(terminal),
            NewCommand.Create(terminal),
            PapersCommand.Create(terminal),
        };

    private static int Invoke(IReadOnlyList<string> args, Terminal terminal)
    {
        // The parser would take -out for -o ut.
        if (
            args.TakeWhile(word => word != "--")
                .FirstOrDefault(word => word.StartsWith("-ou", StringComparison.Ordinal)) is
            { } slip)
        {
            throw Arguments.Bad($"unknown option '{slip}'; write -o FILE or --output FILE.");
        }

        // Without response files, a name that starts with @ stays a name.
        var call = Commands(terminal)
            .Parse(args.Count == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
        if (call.Action is System.CommandLine.Invocation.ParseErrorAction)
            throw new IfrException(Usage.Problems(call));
        var code = call.Invoke(
            new()
            {
                Output = args.Count == 0 ? terminal.Error : terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            });
        return args.Count == 0 ? BadInput : code;
    }
}
