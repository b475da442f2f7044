using static Cdm.Calculation.Editions.TypicalRanges;

namespace Cdm.Calculation.Models.Lagoon;

/// <summary>The lagoon model as one methodology prints it: its clauses, parameters, defaults and constants.</summary>
/// <param name="equation">The methodology's place for the equation that ACM0022 v1.0 gives this number.</param>
/// <param name="referenceKelvin">T1 of the van 't Hoff-Arrhenius factor.</param>
/// <param name="gasConstant">R, in cal/(K mol).</param>
/// <param name="isRebuilt">The text lost its equations, and they are taken from the other methodology.</param>
internal sealed class LagoonText(Func<int, Clause> equation, double referenceKelvin, double gasConstant, bool isRebuilt)
{
    public Parameter Flow { get; } =
        Parameter.Amount("flow", "F_PJ", "Wastewater or sludge treated", "m3", Frequency.Continuous, equation(6)).Within(Liquid);

    public Parameter Cod { get; } =
        new("cod_in", "COD_in", "COD of the wastewater or sludge", "mgCOD/L", Aggregation.Level, Frequency.Monthly, equation(6))
        {
            Max = 1e6,
            QualifiedBy = Parameter.Meter,
            Ranges = Estimated(possible: (0, 600_000), usual: (300, 180_000)),
        };

    public Parameter Temperature { get; } =
        new("temperature", "T_2", "Mean temperature at the site", "degC", Aggregation.Level, Frequency.Continuous, equation(12))
        {
            Min = -60,
            Max = 60,
            Ranges = Estimated(possible: (-60, 57), usual: (-45, 48)),
        };

    /// <summary>The texts ask for another value where the wastewater's matter is unlike simple sugars.</summary>
    public Default Bo { get; } =
        new Default("Bo", "Methane capacity of the wastewater", 0.21, "tCH4/tCOD", equation(4)).Open(MethaneOfCod);

    public DefaultTable<OpenLagoonRecords> RecordsDiscount { get; } =
        new DefaultTable<OpenLagoonRecords>("rho", "Discount for the baseline's records", Fraction, equation(5))
        {
            [OpenLagoonRecords.Year] = 1,
            [OpenLagoonRecords.Campaign] = 0.89,
            [OpenLagoonRecords.Design] = 1,
        }.Fixed(Share);

    public Default Conservativeness { get; } =
        new Default("UF_BL", "Conservativeness factor", 0.89, Fraction, equation(7)).Fixed(Share);

    public DefaultTable<string> DepthFactor { get; } =
        new DefaultTable<string>("f_d", "Effect of depth", Fraction, equation(8), unconfirmed: isRebuilt)
        {
            ["from_1_m"] = 0.5,
            ["from_2_m"] = 0.7,
        }.Fixed(Share);

    public DefaultTable<string> TemperatureFactor { get; } =
        new DefaultTable<string>("f_T", "Effect of temperature", Fraction, equation(12), unconfirmed: isRebuilt)
        {
            ["below_278_K"] = 0.104,
            ["above_302.5_K"] = 0.95,
        }.Fixed(Share);

    public Term ActivationEnergy { get; } = Term.Constant(15_175, "cal/mol", "E");

    public Term ReferenceTemperature { get; } = Term.Constant(referenceKelvin, Kelvin, "T_1");

    public Term GasConstant { get; } = Term.Constant(gasConstant, "cal/K/mol", "R");

    public Parameter[] Parameters => [Flow, Cod, Temperature];

    public Default[] Defaults => [Bo, .. RecordsDiscount, Conservativeness, .. DepthFactor, .. TemperatureFactor];

    public Clause Equation(int number) => equation(number);
}
