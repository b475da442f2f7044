using Cdm.Calculation.Models.Manure;
using Cdm.Calculation.Models.SmallScale;
using Cdm.Calculation.Models.Wastewater;
using static Cdm.Calculation.Editions.TypicalRanges;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiY;

/// <summary>What an AMS-III.Y project monitors, beside what its tools read.</summary>
internal static class AmsIiiYParameters
{
    public static readonly Parameter VolatileSolids = Parameter.Level(
        "volatile_solids", "VS_ss", "Volatile solids in the dry matter", "%", Frequency.Quarterly, Ams.Equation(1))
        .Within(Estimated((1, 100), (30, 96)));

    public static readonly Parameter ManureHandled =
        Parameter.Amount("manure", "M_manure", "Manure that the farm handles", "t", Frequency.Yearly, Ams.Equation(1))
        .Within(Liquid);

    public static readonly HerdParameters HerdColumns = new(Ams.Equation(2));

    public static readonly Parameter FlowIn =
        Parameter.Amount("flow_in", "Q_in", "Wastewater that enters the separator", "m3", Frequency.Continuous, Ams.Equation(3))
        .Within(Liquid);

    public static readonly Parameter FlowOut = Parameter.Amount(
        "flow_out", "Q_out", "Wastewater that leaves the separator", "m3", Frequency.Continuous, Ams.Equation(3))
        .Within(Liquid);

    public static readonly SamplingPoints Cod = new("COD", Ams.Equation(3), inSeries: false);

    public static readonly SamplingPoints Bod = new("BOD", Ams.Equation(3), inSeries: false);

    public static readonly Parameter SolidsTreated =
        Parameter.Amount("solids_treated", "M_ss,j", "Dry solids that one system treats", "t", Frequency.Yearly, Ams.Equation(8))
        .Within(Solids).Intermittent();

    public static readonly Parameter SolidsFinal = Parameter.Amount(
        "solids_final", "M_ss,final", "Dry solids at their final disposal", "t", Frequency.Yearly, Ams.Equation(9))
        .Within(Solids).Intermittent();

    public static readonly Parameter SolidsComposted =
        Parameter.Amount("solids_composted", "Q_comp", "Solids composted, as weighed", "t", Frequency.Yearly, ProjectSection)
        .Within(Solids).Intermittent();

    public static readonly Parameter SolidsTransported =
        Parameter.Amount("solids_transported", "Q_transp", "Solids transported", "t", Frequency.Yearly, Ams.Equation(10))
        .Within(Solids).Intermittent();

    public static readonly Parameter SolidsWet =
        Parameter.Amount("solids_wet", "M_wet", "Separated solids, as weighed", "t", Frequency.Monthly, MonitoringSection)
        .Within(Solids);

    public static readonly Parameter DryMatter =
        Parameter.Level("dry_matter", "DM", "Dry matter in the solids", "%", Frequency.Monthly, MonitoringSection)
        .Within(SmallScaleRanges.DryMatter);

    public static readonly Parameter FlocculantUsed =
        Parameter.Amount("flocculant", "Q_floc", "Flocculant used", "t", Frequency.Yearly, MonitoringSection)
        .Within(Estimated((0, 10_000), (0, 50))).Intermittent();
}
