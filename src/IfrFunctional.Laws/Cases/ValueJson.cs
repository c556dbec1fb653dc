using System.Text.Json.Serialization;

namespace IfrFunctional.Laws.Cases;

/// <summary>The public values, as a user's program would list them to do without reflection.</summary>
[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
[JsonSerializable(typeof(FuzzyNumber))]
[JsonSerializable(typeof(Cut))]
[JsonSerializable(typeof(Level))]
[JsonSerializable(typeof(Interval))]
[JsonSerializable(typeof(Heights))]
[JsonSerializable(typeof(Trapezoid))]
[JsonSerializable(typeof(Grade))]
[JsonSerializable(typeof(Exceedance))]
[JsonSerializable(typeof(ExpectedValue))]
[JsonSerializable(typeof(Importance))]
[JsonSerializable(typeof(WidthShare))]
[JsonSerializable(typeof(MinimalCutSet))]
[JsonSerializable(typeof(Opinion))]
[JsonSerializable(typeof(TimeUnit))]
[JsonSerializable(typeof(RateUnit))]
internal sealed partial class ValueJson : JsonSerializerContext;
