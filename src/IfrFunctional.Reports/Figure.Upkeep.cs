using IfrFunctional.Formats;
using IfrFunctional.Reports.Figures;

namespace IfrFunctional.Reports;

public sealed partial class Figure
{
    /// <summary>
    /// A tested system's unavailability up to the model's last time, against the SIL bands. With no time it is drawn
    /// over twice its longest test interval, beside the long-run PFD.
    /// At most 40 stretches between tests are drawn.
    /// </summary>
    /// <exception cref="IfrException">The model has several tops, or no tested unit.</exception>
    public static Figure Sawtooth(Model model, FigureOptions? options = null, SolveOptions? solving = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        var system = model.OnlyTop("drawn") is { Outcome: null } top
            ? top.Block
            : throw Refusal.Bad(
                $"'{model.Tops[0].Name}' is a sum over paths or phases, and has no sawtooth; name a barrier or a phase with {Remedy.Tops}.");
        double? mission = model.Times.Count > 0 ? model.Times.Max() : null;
        var valid = (options ?? new()).Checked();
        var sawtooth = new SawtoothPlot(system, mission, solving);
        var pfd = system.Pfd(mission, solving);
        var plot = sawtooth.Draw(
            pfd.AlphaCut(0),
            pfd.BetaCut(1),
            valid with
            {
                TimeUnit = valid.TimeUnit ?? model.TimeUnit,
            });
        return new(plot, valid.Title, "The chance of being down over time, against the SIL bands");
    }
}
