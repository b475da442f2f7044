using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Defaults;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>The methane of the plant's wastewater that goes to a flare, or to the incinerator or gasifier.</summary>
internal class RunOffGas(Year year, Plant plant) : Equations(year)
{
    /// <summary>The qualifier of its readings.</summary>
    public const string Meter = "run_off";

    private const string UnburntTitle = "Methane of the wastewater that is left unburnt";

    private readonly Fact<Acm0022RunOff> _facts = plant.Facts.RunOff;

    public bool GoesToCombustor => _facts.BurntInCombustor.Value;

    public List<Treatment> Combustors => field ??= plant.Treatments.FindAll(t => t.BurnsFreshWaste);

    /// <summary>PE_flare,ww, in t CO2e.</summary>
    public Term Unburnt => field ??= GoesToCombustor
        ? UnburntInCombustor()
        : y.Define("PE_flare,ww", UnburntTitle, TCo2e, Tool06.Clause, Flare.Emissions);

    /// <summary>F_CH4,flare less PE_flare,ww, in t CO2e.</summary>
    public Term Destroyed => field ??= GoesToCombustor
        ? Gas.Methane(Tool06.Flared, Side.Baseline) * (1 - ShareUnburnt) * y.GwpMethane
        : Flare.MethaneDestroyed * y.GwpMethane;

    /// <summary>F_CH4,flare, in t CH4.</summary>
    public Term MethaneSent => GoesToCombustor ? Gas.Methane(Tool06.Flared, Side.Project) : Flare.MethaneSent;

    private Tool08 Gas => field ??= new(y, _facts.GasMetering, Meter);

    private Tool06 Flare => field ??= new(y, _facts.Flare, Gas);

    // Where the stack gas is measured, equation 27 counts what is left unburnt.
    private Term ShareUnburnt =>
        Combustors.TrueForAll(t => t.Facts.Combustor.StackGases.Value == StackGasMethod.Measured) ? 0 : y[UnburntShare];

    /// <summary>Equation 30: PE_com,ww = F_CH4,flare x 0.1.</summary>
    protected virtual Term UnburntInCombustor() => y.Define("PE_flare,ww", UnburntTitle, TCo2e, Eq(30),
        Gas.Methane(Tool06.Flared, Side.Project) * ShareUnburnt * y.GwpMethane);
}
