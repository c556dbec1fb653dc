using IfrFunctional.Core.Structures;
using IfrFunctional.Formats;
using IfrFunctional.Reports.Figures;

namespace IfrFunctional.Reports;

public sealed partial class Figure
{
    /// <summary>
    /// A tested system's unavailability up to the model's last time, or over its longest test interval, against the SIL
    /// bands.
    /// At most 40 stretches between tests are drawn.
    /// </summary>
    /// <exception cref="IfrException">The model has several tops, or no tested unit.</exception>
    public static Figure Sawtooth(Model model, FigureOptions? options = null, SolveOptions? solving = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        var system = model.OnlyTop("drawn").Block;
        var interval = Upkeep.LongestTestInterval(system.Structure)
            ?? throw Refusal.Bad(
                $"no unit is tested, so there is no sawtooth; draw the unavailability with --measure.");
        var mission = model.Times.Count > 0 ? model.Times.Max() : interval;
        var valid = (options ?? new()).Checked();
        var plot = new SawtoothPlot(system, mission, solving).Draw(
            system.Pfd(mission, solving).AlphaCut(0),
            valid with
            {
                TimeUnit = valid.TimeUnit ?? model.TimeUnit,
            });
        return new(plot, valid.Title, "The chance of being down over time, against the SIL bands");
    }
}
