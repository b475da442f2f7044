using Cdm.Calculation.Methodologies.Wastewater;
using Cdm.Calculation.Tools;

namespace Cdm.Calculation.Methodologies.AmsIiiY;

/// <summary>AMS-III.Y v3.0, as China's CMS-074-V01: solids are taken out of manure or wastewater before they rot.</summary>
internal sealed class AmsIiiYEdition : Edition
{
    public static readonly Document Ams = new("AMS-III.Y v3.0");

    private static readonly Clause ProjectSection = Ams.At("section 5"), LeakageSection = Ams.At("section 6");

    // The text takes its methane correction factors and its campaign from AMS-III.H.
    public static readonly Factors Borrowed = new(new Clause("AMS-III.H", "table III.H.1"), Ams.Equation(8))
    {
        BaselineUncertainty =
            new("UF_b", "Model uncertainty factor of the baseline", 0.89, Fraction, Ams.Equation(3)) { Row = "wastewater" },
        ProjectUncertainty = new("UF_PJ", "Model uncertainty factor of the project", 1.06, Fraction, Ams.Equation(8)),
        Campaign =
            new("UF_campaign", "Discount on a measurement campaign", 0.89, Fraction, Ams.At("section 4")) { Unconfirmed = true },
    };

    private static readonly Parameter Flocculant =
        Parameter.Amount("flocculant", "Q_floc", "Flocculant used", "t", Frequency.Yearly, Ams.At("section 8"));

    private static readonly Parameter Transported =
        Parameter.Amount("solids_transported", "Q_transp", "Solids transported", "t", Frequency.Yearly, Ams.Equation(10));

    private static readonly Default FlocculantBurnt =
        new("EF_floc,combustion", "Fossil CO2 of flocculant that is burnt", 0.2, "tCO2e/t", ProjectSection);

    private static readonly Default FlocculantMade =
        new("EF_floc,manufacture", "Emissions of making flocculant", 7.9, "tCO2e/t", LeakageSection);

    public override Project.MethodologyOneofCase Methodology => Project.MethodologyOneofCase.AmsIiiY;

    public override string Version => "3.0";

    public override string ImpliedVersion => "3.0";

    public override EditionStanding Standing => EditionStanding.Translation;

    public override string Source => "China's CMS-074-V01, which translates it.";

    public override Document Text => Ams;

    public override string Title => "Separation of solids from wastewater or manure";

    public override bool IsSmallScale => true;

    // The text prints no value for nitrous oxide, which composting needs. This is that of the set that has 21 for methane.
    public override (double Methane, double NitrousOxide) PrintedGwp => (21, 310);

    protected override IEnumerable<Check> Checks =>
    [
        .. Tool03Checks.All, .. Tool04Checks.All, .. Tool05Checks.All, .. Tool07Checks.All, .. Tool13Checks.All,
    ];

    protected override IEnumerable<Type> Definitions =>
    [
        typeof(AmsIiiYEdition), typeof(Solids), typeof(SeparatedStream), typeof(Manure), typeof(Disposal),
        typeof(Livestock), typeof(ManureSystems), typeof(Tool03), typeof(Tool05), typeof(Tool07), typeof(Tool13),
    ];

    public override Emissions Calculate(Year y)
    {
        var facts = y.Facts.AmsIiiY;
        var solids = new Solids(y);
        var manure = facts.Value?.Manure is null ? null : new Manure(y, facts, solids);
        var isBurnt = facts.Value?.Solids?.FinalUse is SludgeUse.Burnt or SludgeUse.RefuseDerivedFuel;
        Absences.Check(y, ("PE_transport", facts.Value?.Transport.Count > 0 || y.Readings.Shows(Transported)),
            ("PE_flocculant", isBurnt && UsesFlocculant(y, facts)), ("LE_flocculant", UsesFlocculant(y, facts)));

        var baseline = y.Define("BE", "Baseline emissions", TCo2e, Ams.At("section 4"), manure?.Baseline()
            ?? (facts.Value?.Wastewater is null ? null : new SeparatedStream(y, facts, solids).Baseline())
            ?? y.Missing(facts.Manure, "The manure, or else the wastewater"));

        var disposal = new Disposal(y, facts, solids).Sources();
        var project = y.Define("PE", "Project emissions", TCo2e, Ams.Equation(5), Sum(
            y.Define("PE_ss", "Storage, use and disposal of the solids", TCo2e, Ams.Equation(manure is null ? 7 : 5),
                Sum(manure is null ? disposal : disposal.Prepend(manure.Storage()))),
            Surroundings.Power(y, facts.Power, facts.Fuels, ProjectSection),
            y.Source(Side.Project, "PE_flocculant", "Flocculant that is burnt", ProjectSection, () => Burnt(y, facts)),
            y.Source(Side.Project, "PE_transport", "Added transport", Ams.Equation(10), () => Transport(y, facts, solids))));

        var leakage = y.Define("LE", "Leakage", TCo2e, LeakageSection, Sum(
            Surroundings.Transfer(y, facts.Equipment, LeakageSection),
            y.Source(Side.Leakage, "LE_flocculant", "Making the flocculant", LeakageSection, () => Manufactured(y, facts))));

        var reduction = y.Define("ER", "Emission reduction", TCo2e, Ams.Equation(11), baseline - project - leakage);
        return new Emissions(baseline, project, leakage, reduction);
    }

    private static Term Burnt(Year y, Fact<AmsIiiYFacts> facts) => facts.Solids.FinalUse switch
    {
        { Value: SludgeUse.Burnt or SludgeUse.RefuseDerivedFuel } => OfFlocculant(y, facts, () => y[FlocculantBurnt]),
        { IsStated: true } use => Year.None(use, "The solids are not burnt."),
        var use => y.Missing(use, "Where the sludge or the solids end"),
    };

    // Trips are not rounded to whole ones, and the distance is all that a load adds.
    private static Term Transport(Year y, Fact<AmsIiiYFacts> facts, Solids solids)
    {
        var (journeys, clause) = (facts.Transport, Ams.Equation(10));
        return journeys.Count > 0
            ? Sum(journeys, Journey)
            : y.Missing(facts.Transport, "The journeys that the project adds");

        Term Journey(Fact<Haulage> journey)
        {
            var name = journey.Value?.Name ?? "";
            var isRead = name.Length > 0 || y.Readings.QualifiersOf(Transported).Contains("");
            return (isRead ? y.Readings.Total(Transported[name]) : solids.Weighed)
                / y.Stated(journey.TruckCapacity, "CT", "Load of one truck", Tonnes, clause, name)
                * y.Stated(journey.Distance, "DT", "Distance for each load", "km", clause, name)
                * y.Stated(journey.EmissionFactor, "EF_truck", "CO2 of a truck", "tCO2/km", clause, name);
        }
    }

    private static Term Manufactured(Year y, Fact<AmsIiiYFacts> facts)
    {
        var share = facts.Separation.FlocculantManufactured;
        return OfFlocculant(y, facts, () =>
            y.Stated(share, "f_made", "Share of the flocculant that is manufactured", "%", LeakageSection) * y[FlocculantMade]);
    }

    private static bool UsesFlocculant(Year y, Fact<AmsIiiYFacts> facts) =>
        facts.Value?.Separation?.Techniques.Contains(SeparationTechnique.Flocculation) == true || y.Readings.Has(Flocculant);

    private static Term OfFlocculant(Year y, Fact<AmsIiiYFacts> facts, Func<Term> factor)
    {
        var techniques = facts.Separation.Techniques;
        return UsesFlocculant(y, facts) ? y.Readings.Total(Flocculant) * factor()
            : techniques.Value?.Count > 0 ? Year.None(techniques, "No flocculant is used.")
            : y.Missing(techniques, "How the solids are separated");
    }
}
