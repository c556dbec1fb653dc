using IfrFunctional.Formats.Mef;
using IfrFunctional.Formats.Mef.Files;

namespace IfrFunctional.Formats.Specs;

/// <summary>An Open-PSA model: the outermost element of each file, with all that it includes.</summary>
internal sealed record OpenPsaSpec(Element[] Roots, IReadOnlyList<Problem> Warnings) : Spec
{
    public override Model Bind(Binding binding)
    {
        var whole = OpenPsa.Bind(Roots, binding.Data, binding.Options);
        var model = whole with { Warnings = [.. Warnings, .. whole.Warnings] };
        return Observations.Applied(binding.Tops.Count == 0 ? model : model.WithTops(binding.Tops), Finding.In(binding.Options));
    }
}
