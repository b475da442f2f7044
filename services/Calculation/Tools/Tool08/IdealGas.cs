namespace Cdm.Calculation.Tools;

/// <summary>The gas law, with TOOL08's constants.</summary>
internal static class IdealGas
{
    public static readonly Term NormalPressure = Term.Constant(101_325, "Pa", "P_n");
    public static readonly Term NormalTemperature = Term.Constant(273.15, Kelvin, "T_n");

    public static readonly Term Methane = Term.Constant(16.04, "kg/kmol", "MM_CH4");
    public static readonly Term CarbonDioxide = Term.Constant(44.01, "kg/kmol", "MM_CO2");
    public static readonly Term Nitrogen = Term.Constant(28.01, "kg/kmol", "MM_N2");
    public static readonly Term Water = Term.Constant(18.0152, "kg/kmol", "MM_H2O");

    private static readonly Term GasConstant = Term.Constant(8314, "Pa*m3/kmol/K", "R_u");
    private static readonly Term MethaneItself = Term.Constant(Methane.Number, "kgCH4/kmol", "MM_CH4");

    public static Term NormalDensity(Term molarMass) => Density(molarMass, NormalPressure, NormalTemperature);

    public static Term MethaneDensity(Term pressure, Term temperature) => Density(MethaneItself, pressure, temperature);

    /// <summary>The normal volume of a unit of volume at another state.</summary>
    public static Term ToNormal(Term pressure, Term temperature) =>
        NormalTemperature / temperature.In(Kelvin) * (pressure / NormalPressure);

    /// <summary>
    /// The pressure of saturated water vapour by Buck's equation (1996), where the tool refers to a steam table.
    /// </summary>
    public static Term SaturationPressure(Term temperature)
    {
        var celsius = (temperature.In(Kelvin) - NormalTemperature) / Term.Constant(1, Kelvin);
        return Term.Constant(611.21, "Pa") * Exp((18.678 - celsius / 234.5) * celsius / (257.14 + celsius));
    }

    private static Term Density(Term molarMass, Term pressure, Term temperature) =>
        pressure * molarMass / (GasConstant * temperature.In(Kelvin));
}
