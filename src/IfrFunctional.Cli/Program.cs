using System.Runtime.InteropServices;
using System.Text;
using IfrFunctional.Cli;

// Ctrl-C first lets the command tidy up, and then ends the process as it always does.
using var stop = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => stop.Cancel());

// At a limit on a file's size the system sends SIGXFSZ, which ends a process.
// Ignored, it becomes an error of the write.
const PosixSignal FileTooLarge = (PosixSignal)25;
using var sizeLimit = OperatingSystem.IsWindows()
    ? null
    : PosixSignalRegistration.Create(FileTooLarge, signal => signal.Cancel = true);

var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected)
    Console.OutputEncoding = utf8;
var output = new StandardStream(
    () => new StreamWriter(Console.OpenStandardOutput(), utf8, bufferSize: 1 << 16),
    holdsResults: true);
var error = new StandardStream(
    () => new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true },
    holdsResults: false);
var isLive = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";
return Ifr.Run(
    args,
    new(Console.OpenStandardInput(), output, error)
    {
        ShowsProgress = isLive,
        UsesColour = isLive && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
        Cancellation = stop.Token,
    });
