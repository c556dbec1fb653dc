using System.Text.Json.Serialization;

namespace IfrFunctional;

/// <summary>How much a unit within a standby group, another dynamic module or a mission matters, at the nominal values.</summary>
/// <param name="Unit">The unit's name.</param>
/// <param name="IfPerfect">The result if the unit never failed, not even through a dependency.</param>
/// <param name="Change">
/// By what share of itself the result would then change. For a chance of failing that is minus the unit's criticality.
/// </param>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed record MemberImportance(string Unit, double IfPerfect, double Change);
