using System.Text.Json.Serialization;

namespace IfrFunctional.Web.Protocol;

/// <summary>Questions and pieces as JSON, with no reflection.</summary>
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)]
[JsonSerializable(typeof(Question))]
[JsonSerializable(typeof(Piece), GenerationMode = JsonSourceGenerationMode.Serialization)]
internal sealed partial class Wire : JsonSerializerContext;
