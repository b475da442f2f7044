using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>The methane of the wastewater that the plant gives off: equations 29 and 30.</summary>
internal sealed class RunOff(Year y, Plant plant)
{
    private const string Meter = "run_off";

    private readonly Fact<Acm0022RunOff> _facts = plant.Facts.RunOff;

    public Term Emissions() => y.Source(Side.Project, "PE_ww", "Methane of the plant's wastewater", Eq(29), () =>
    {
        var pathway = _facts.Pathway;
        return _facts.Value switch
        {
            null => y.Missing(_facts, "The wastewater that the plant gives off"),
            { None: true } when pathway.IsStated || y.Readings.Shows(RunOffVolume) =>
                throw new BadInputException($"{_facts.Path}.none",
                    "The plant is said to give off no wastewater, but has a pathway or readings for it."),
            { None: true } => Year.None(_facts.None, "The plant gives off no wastewater."),
            { Pathway: EffluentPathway.ProjectDigester } when !plant.Digests =>
                throw new BadInputException(pathway.Path, "The plant has no digester among its treatments."),
            { Pathway: EffluentPathway.ProjectDigester } => Year.None(pathway, "The wastewater goes to the project's digester."),
            { Pathway: EffluentPathway.AerobicWellManaged, MethaneCorrectionFactor: null } =>
                Year.None(pathway, "The wastewater is treated aerobically."),
            { Burning: RunOffBurning.Complete } => Burning().Unburnt,
            { Burning: RunOffBurning.Partial } => PartlyBurnt(),
            _ => Made() * y.GwpMethane,
        };
    });

    private Term Made()
    {
        var (own, heading) = (_facts.MethaneCorrectionFactor, Tool13.EffluentMcf.Heading);
        var mcf = own.IsStated ? y.Stated(own, heading.Symbol, heading.Title, Fraction, Eq(29))
            : y.Row(Tool13.EffluentMcf, _facts.Pathway);
        return y.Define("CH4_ww", "Methane that the wastewater makes", TCh4, Eq(29),
            y.Readings.Load(RunOffVolume, RunOffCod) * y[RunOffBo] * mcf);
    }

    // What is made, plus what the flare leaves, less what is sent to it. That can never be less than what the flare leaves.
    private Term PartlyBurnt()
    {
        var burning = Burning();
        var made = y.ToDate(y.Define("PE_ww,made", "Methane that the wastewater makes", TCo2e, Eq(29), Made() * y.GwpMethane));
        var destroyed = y.ToDate(
            y.Define("PE_ww,destroyed", "Methane of the wastewater that is destroyed", TCo2e, Eq(29), burning.Destroyed));
        var unburnt = y.ToDate(burning.Unburnt);
        if (y.ExceedsAsRead(destroyed + unburnt, made))
        {
            y.Note(Findings.Warning(Topic.Data, "MORE_GAS_USED_THAN_MADE", Eq(29).ToString(),
                $"In {y.Time}, more methane is burnt than the plant's wastewater makes. The excess earns nothing.").About(Meter));
        }

        return y.PartOf(
            y.Define("PE_ww,partial", "Methane of the plant's wastewater", TCo2e, Eq(29), Highest(made - destroyed, unburnt)));
    }

    private (Term Destroyed, Term Unburnt) Burning()
    {
        y.NoteRuling("RUN_OFF_IN_CO2E", Eq(29), $"Equations 29 and 30 print t CH4 beside t CO2e. Every term is taken in t CO2e.");
        var gas = new Tool08(y, _facts.GasMetering, Meter);
        if (_facts.Value?.BurntInCombustor != true)
        {
            var flare = new Tool06(y, _facts.Flare, gas);
            return (flare.MethaneDestroyed * y.GwpMethane, Unburnt(Tool06.Clause, flare.Emissions));
        }

        var combustors = plant.Treatments.FindAll(t => t.Process is WasteProcess.Incineration or WasteProcess.Gasification);
        if (combustors.Count == 0)
        {
            throw new BadInputException($"{_facts.Path}.burnt_in_combustor", "The plant has no incinerator or gasifier.");
        }

        // Where the stack gas is measured, what is left unburnt is counted there.
        var isMeasured = combustors.TrueForAll(t => t.Facts.Value?.Combustor?.StackGases == StackGasMethod.Measured);
        var slip = isMeasured ? 0 : y[Acm0022Text.Unburnt];
        return (gas.Methane(Tool06.Flared, Side.Baseline) * (1 - slip) * y.GwpMethane,
            Unburnt(Eq(30), gas.Methane(Tool06.Flared, Side.Project) * slip * y.GwpMethane));

        Term Unburnt(Clause clause, Term formula) =>
            y.Define("PE_flare,ww", "Methane of the wastewater that is left unburnt", TCo2e, clause, formula);
    }
}
