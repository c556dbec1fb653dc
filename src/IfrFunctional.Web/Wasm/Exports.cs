using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;

[assembly: SupportedOSPlatform("browser")]

namespace IfrFunctional.Web.Wasm;

/// <summary>All that crosses between the worker's script and the library.</summary>
internal static partial class Exports
{
    private static readonly Desk Desk = new(new Reporter());

    [JSExport]
    public static void Ask(string question) => Desk.Ask(question);

    [JSExport]
    public static string? Next() => Desk.Next();

    [JSImport("report", "worker")]
    private static partial void Report(int gatesDone, int gates);

    // The runtime wants an entry point, and the worker never calls it.
    private static void Main() { }

    private sealed class Reporter : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => Exports.Report(value.GatesDone, value.Gates);
    }
}
