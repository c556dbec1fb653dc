#:project ../../src/IfrFunctional.Formats/IfrFunctional.Formats.csproj
using System.Text.Json;
using IfrFunctional;
using IfrFunctional.Formats;

// Two trains of two pumps: build one train, and copy it.
var pump = Block.Component("pump", FuzzyNumber.Triangular(0.8, 0.82, 0.85));
var train = Block.Series(pump.Copies(2));
var plant = Block.Parallel(train.Copies(2));
Console.WriteLine($"{plant.Reliability():F3}");

try
{
    Block.Parallel(Block.Series(pump.Copies(2)), Block.Series(pump.Copies(2)));
}
catch (IfrException refusal)
{
    Console.WriteLine(refusal.Message);
}

// A system as a model file, and back.
var text = new Model("Two trains", plant).ToYaml();
var model = ModelFile.Parse(text);
Console.Write(text);

// A result as JSON, and back.
var cut = model.Tops[0].Block.Reliability(options: new() { Rigorous = true }).AlphaCut(0);
var json = JsonSerializer.Serialize(cut);
Console.WriteLine($"{cut.RoundedOutwards(4)}, equal after JSON: {JsonSerializer.Deserialize<Cut>(json) == cut}");
