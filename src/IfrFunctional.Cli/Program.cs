using System.Runtime.InteropServices;
using System.Text;
using IfrFunctional.Cli;

// Ctrl-C first lets the command tidy up, and then ends the process as it always does.
using var stop = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => stop.Cancel());

var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected)
    Console.OutputEncoding = utf8;
var output = new StreamWriter(Console.OpenStandardOutput(), utf8, bufferSize: 1 << 16) { NewLine = "\n" };
var error = new StreamWriter(Console.OpenStandardError(), utf8) { NewLine = "\n", AutoFlush = true };
var isLive = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";
return Ifr.Run(args, new(Console.OpenStandardInput(), output, error)
{
    ShowsProgress = isLive,
    UsesColour = isLive && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
    Cancellation = stop.Token,
});
