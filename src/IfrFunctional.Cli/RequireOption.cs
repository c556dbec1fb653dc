using System.CommandLine;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Writing;

namespace IfrFunctional.Cli;

/// <summary>The option --require, which makes a command a gate for a script.</summary>
internal sealed class RequireOption : Option<bool>
{
    public RequireOption(Command command, string targets)
        : base("--require")
    {
        Description = $"Exits with {Ifr.NotSure} unless {targets} is sure to be met.";
        command.Add(this);
    }

    /// <summary>Tells the verdict, if there is one, and gives the exit code.</summary>
    public static int Exit(Assurance? assurance, Terminal terminal)
    {
        if (assurance is not null)
        {
            terminal.Out.Flush();
            terminal.Error.WriteLine($"ifr: {Escape.Plain(assurance.Verdict)}");
        }

        return assurance is { IsSure: false } ? Ifr.NotSure : Ifr.Success;
    }
}
