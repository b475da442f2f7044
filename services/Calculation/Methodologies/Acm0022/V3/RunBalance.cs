using static Cdm.Calculation.Methodologies.Acm0022.V3.BalanceDefaults;
using static Cdm.Calculation.Methodologies.Acm0022.V3.OrganicComposition;
using static Cdm.Calculation.Methodologies.Acm0022.V3.Version3Text;

namespace Cdm.Calculation.Methodologies.Acm0022.V3;

/// <summary>Appendix 2: the balances of one run of an incinerator, and the carbon in its waste that they show.</summary>
/// <remarks>
/// The appendix has six equations for four unknowns, and leaves it to the project how to reconcile them. Its equation 5 is the
/// sum of equations 3 and 6, once its misprint is mended. Those two give the fossil share, from the flue gas's contents alone.
/// The flue gas and the steam then each give the carbon, and the higher counts. Where the measurements agree, this solves all
/// six.
/// </remarks>
internal sealed class RunBalance(
    Year year, Fact<BalanceMethod> method, Fact<BalanceRun> run, OrganicComposition biogenic, OrganicComposition fossil)
    : Equations(year)
{
    private static readonly Term MolarVolume = Term.Constant(22.414, "m3/kmol", "V_m");
    private static readonly Term Evaporation = Term.Constant(2.45, "MJ/kg");

    public Fact<BalanceRun> Facts => run;

    /// <summary>M_waste.</summary>
    public Term Waste => Stated(run.Waste, "M_waste", "Waste fed in the run", Tonnes, 2);

    /// <summary>Appendix equation 2: m_I.</summary>
    public Term Inert => field ??= Define("m_I", "Inert share of the waste", Fraction, 2,
        Stated(run.Residues, "M_residues", "Dry slag and ash of the run", Tonnes, 2) / Waste);

    /// <summary>Appendix equation 3, right side. The text gives it in g/kg, and labels it kg/kg.</summary>
    public Term CarbonByFlueGas => field ??= Define("C_waste,gas", "Carbon in the waste, by the flue gas", Fraction, 3,
        (FlueGas * (FlueCo2 - AirOverFlueGas * Co2OfAir) / MolarVolume * CarbonMass
            - OfFuel(method.FuelCarbon, "C_FC", "Carbon in the fuel", Fraction, 3)) / Waste);

    /// <summary>
    /// Appendix equation 4, right side. The text divides the fuel's heat by the efficiency too, which it never met.
    /// </summary>
    public Term CalorificValue => field ??= Define("HV_waste", "Calorific value of the waste", "MJ/kg", 4,
        (Stated(run.Steam, "S", "Steam raised in the run", Tonnes, 4)
            * Stated(run.SteamEnthalpy, "dh", "Net enthalpy of the steam cycle", "MJ/kg", 4)
            / Stated(run.BoilerEfficiency, "eta", "Efficiency of the steam boiler", Fraction, 4)
            - OfFuel(method.FuelCalorificValue, "HV_FC", "Net calorific value", "GJ/t", 4)) / Waste);

    /// <summary>Appendix equation 4, solved for the carbon, with m_W = 1 - m_I - m_B - m_F from appendix equation 1.</summary>
    public Term CarbonByEnergy => field ??= Define("C_waste,steam", "Carbon in the waste, by the steam", Fraction, 4,
        (CalorificValue + Evaporation * (1 - Inert))
        / ((1 - FossilShare) * (biogenic.CalorificValue + Evaporation) / biogenic.Carbon
            + FossilShare * (fossil.CalorificValue + Evaporation) / fossil.Carbon));

    /// <summary>Appendix equation 6, right side.</summary>
    public Term ExtraOxygen => field ??= Define("d_O2-CO2", "Oxygen that burning takes, beyond its CO2", "kmol/kg", 6,
        (FlueGas * (AirOverFlueGas * (OxygenOfAir + Co2OfAir) - (FlueOxygen + FlueCo2)) / MolarVolume
            - OfFuel(method.FuelHydrogen, "H_FC", "Hydrogen in the fuel", Fraction, 6) / (4 * HydrogenMass)) / Waste);

    /// <summary>Appendix equation 7: m_F C_F / (m_B C_B + m_F C_F), with m_B and m_F from equations 3 and 6.</summary>
    public Term FossilShareAsSolved => field ??= Define("FFC_solved", "Fossil share of the carbon", Fraction, 7,
        (ExtraOxygen / CarbonByFlueGas - biogenic.ExtraOxygen / biogenic.Carbon)
        / (fossil.ExtraOxygen / fossil.Carbon - biogenic.ExtraOxygen / biogenic.Carbon));

    /// <summary>FFC: the same, within what a share can be.</summary>
    public Term FossilShare =>
        field ??= Define("FFC", "Fossil share of the carbon", Fraction, 7, Lowest(Highest(FossilShareAsSolved, 0), 1));

    /// <summary>Appendix equation 8: FCC.</summary>
    public Term CarbonShare =>
        field ??= Define("FCC", "Carbon in the waste", Fraction, 8, Highest(CarbonByFlueGas, CarbonByEnergy));

    private Term FlueGas => Stated(run.FlueGas, "V_flue", "Dry flue gas of the run", "Nm3", 3);

    private Term FlueOxygen => Stated(run.FlueOxygen, "C_O2,fg", "Oxygen in the flue gas", Fraction, 3);

    private Term FlueCo2 => Stated(run.FlueCo2, "C_CO2,fg", "Carbon dioxide in the flue gas", Fraction, 3);

    private bool IsEnriched => run.AddedOxygen.IsStated || run.AddedOxygenPurity.IsStated;

    private Term Added => Stated(run.AddedOxygen, "V_oxygen", "Gas added to enrich the air", "Nm3", 9);

    private Term Purity => Stated(run.AddedOxygenPurity, "C_O2,oxygen", "Oxygen in the added gas", Fraction, 9);

    /// <summary>The nitrogen and argon pass through, so their shares give the air for each volume of flue gas.</summary>
    private Term AirOverFlueGas => field ??= (1 - FlueOxygen - FlueCo2) / (1 - OxygenOfAir - Co2OfAir);

    /// <summary>Appendix equations 9 and 10: V_ambient air. The text closes a bracket early.</summary>
    private Term AmbientAir => field ??= Define("V_air", "Ambient air of the run", "Nm3", 10,
        (FlueGas * (1 - FlueOxygen - FlueCo2) - Added * (1 - Purity)) / (1 - y[OxygenInAir] - y[Co2InAir]));

    /// <summary>Appendix equation 11, for enriched air. The text prints a minus for its first product.</summary>
    private Term OxygenOfAir => field ??= IsEnriched
        ? Define("C_O2,comb", "Oxygen in the air", Fraction, 11,
            (AmbientAir * y[OxygenInAir] + Added * Purity) / (AmbientAir + Added))
        : y[OxygenInAir];

    /// <summary>Appendix equation 12. The text prints the air's CO2 in the divisor.</summary>
    private Term Co2OfAddedGas => y[Co2InAir] * (1 - Purity) / (1 - y[OxygenInAir] - y[Co2InAir]);

    /// <summary>Appendix equation 13, for enriched air.</summary>
    private Term Co2OfAir => field ??= IsEnriched
        ? Define("C_CO2,comb", "Carbon dioxide in the air", Fraction, 13,
            (AmbientAir * y[Co2InAir] + Added * Co2OfAddedGas) / (AmbientAir + Added))
        : y[Co2InAir];

    private string Name => $"run-{run.Index + 1}";

    // A run with no fuel needs none of the fuel's properties.
    private Term OfFuel(Fact<Quantity> property, string symbol, string title, Unit unit, int equation)
    {
        var fuel = Stated(run.Fuel, "FC", "Auxiliary fuel of the run", Tonnes, equation);
        return fuel * (fuel.Value == 0 && !property.IsStated
            ? Term.Constant(0, unit)
            : y.Stated(property, symbol, title, unit, AppendixEquation(equation)));
    }

    private Term Stated(Fact<Quantity> fact, string symbol, string title, Unit unit, int equation) =>
        y.Stated(fact, symbol, title, unit, AppendixEquation(equation), Name);

    private Term Define(string symbol, string title, Unit unit, int equation, Term formula) =>
        y.Define(symbol, title, unit, AppendixEquation(equation), formula, Name);
}
