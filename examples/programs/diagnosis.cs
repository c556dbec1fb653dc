#:project ../../src/IfrFunctional.Formats/IfrFunctional.Formats.csproj
using IfrFunctional;
using IfrFunctional.Formats.Studies;

var wear = FaultTree.Event("wear", FuzzyNumber.Interval(0.03, 0.06));
var dirt = FaultTree.Event("dirt", 0.02);
var trip = FaultTree.NoisyOr("trip", [(wear, 0.5), (dirt, 0.4)], leak: 0.001);
var noise = FaultTree.Conditional("noise", [wear], [([wear], 0.9)], otherwise: 0.01);

Console.WriteLine($"wear: {wear.Given(trip).GivenNot(noise).Unreliability().AlphaCut(0)}");
Console.WriteLine($"inspect {trip.Diagnose().InspectNext[0]}");

var room = Study.Read("examples/pump-room.yaml", options: new() { Given = ["alarm"] });
Console.WriteLine($"fire: {room.Diagnose().Results[0].TopEvent!.After.Core}");
