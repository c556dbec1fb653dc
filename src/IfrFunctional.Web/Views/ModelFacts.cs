using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Models.Formulas;
using IfrFunctional.Formats.Solving;
using IfrFunctional.Formats.Studies;
using IfrFunctional.Web.Protocol;

namespace IfrFunctional.Web.Views;

/// <summary>The names and values that the fields suggest.</summary>
internal static class ModelFacts
{
    // A longer list of suggestions helps nobody. Any name can still be typed.
    private const int MostNames = 500;
    private const int SampleDigits = 3;

    public static Facts Of(Study study)
    {
        var model = study.AnyDesign;
        var parts = model.Tops.Select(top => top.Name).OfType<string>().Union(model.Parts.Keys);
        var open = (model.Openings?.Open() ?? []).Select(each => new Setting(each.Setting.Split('=')[0], []));
        var counts = model.Inputs.Where(input => model.Parts.ContainsKey($"{input.Owner}#2"))
            .Select(input => new Setting($"{input.Owner}.count", []));
        var settings = model.Inputs.Take(MostNames).Select(SettingOf).Concat(open).Concat(counts).DistinctBy(each => each.Name);
        return new(study.IsOpen, [.. parts.Take(MostNames)], [.. settings.Take(MostNames)], MeasureKinds.PlainNames);
    }

    private static Setting SettingOf(Input input)
    {
        var name = input.Quantity == ParameterSet.Quantity ? input.Owner : $"{input.Owner}.{input.Quantity.Name}";

        // The cuts of anything but typed corners may take a search.
        double[] values = input.Used.MembershipCorners is null ? [] : Samples(input.Used, input.Quantity.IsProbability);
        return new(name, [.. values.Select(value => NumberText.Rounded(value, SampleDigits)).Distinct()]);
    }

    private static double[] Samples(FuzzyNumber number, bool isProbability)
    {
        var (nominal, range) = (number.Nominal(), number.BetaCut(1));
        return range.Width > 0 ? [range.Lower, nominal, range.Upper]
            : isProbability ? []
            : [nominal / 2, nominal, 2 * nominal];
    }
}
