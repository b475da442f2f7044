using Cdm.Calculation.Methodologies.Wastewater;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiH;

/// <summary>The methane of the project's systems: all of it where none is recovered, and what escapes where it is.</summary>
internal sealed class Recovery(Year y, Works works, List<Plant> plants, Sludge sludge)
{
    private static readonly Default WastewaterCapture =
        Unconfirmed("CFE_ww", "Share of the wastewater's biogas that is collected", 0.9, Fraction, Ams.Equation(10));

    private static readonly Default SludgeCapture =
        Unconfirmed("CFE_s", "Share of the sludge's biogas that is collected", 0.9, Fraction, Ams.Equation(12));

    /// <summary>Some system recovers its biogas.</summary>
    public bool Exists => plants.Exists(plant => plant.Stages.Exists(Recovers)) || sludge.Systems.Exists(Recovers);

    /// <summary>Some wastewater system that can make methane recovers none.</summary>
    public bool IsPartial => plants.SelectMany(plant => plant.Stages)
        .Any(stage => !Recovers(stage) && stage.System.Value?.Kind != WastewaterSystemKind.AerobicWellManaged);

    /// <summary>A system that does not say so recovers nothing, which gives fewer credits.</summary>
    public static bool Recovers(Fact<SludgeSystem> system) => Recovers(
        system.RecoversBiogas,
        system.Value?.Kind is SludgeSystemKind.Composting
            or SludgeSystemKind.AerobicWellManaged or SludgeSystemKind.AerobicOverloaded);

    /// <summary>Equation 2, for the systems without recovery.</summary>
    public Term Unrecovered() => plants.TrueForAll(plant => plant.Stages.Count > 0 && plant.Stages.TrueForAll(Recovers))
        ? Year.None(plants[0].Project.Systems, "Every system recovers its biogas.")
        : works.Emissions(y, Side.Project, Digested(recovered: false));

    /// <summary>Equations 9 to 13.</summary>
    public Term Fugitive()
    {
        var potential = y.Define("MEP_ww", "Methane that the wastewater systems can make", TCh4, Ams.Equation(11),
            works.Methane(y, Side.Project, Digested(recovered: true)));
        var ofWastewater = y.Define("PE_fugitive,ww", "Escapes from wastewater systems", TCo2e, Ams.Equation(10),
            (1 - y[WastewaterCapture]) * potential * y.GwpMethane);
        if (sludge.Systems.FindAll(Recovers) is not [_, ..] systems)
        {
            return ofWastewater;
        }

        potential =
            y.Define("MEP_s", "Methane that the sludge systems can make", TCh4, Ams.Equation(13), Sum(systems, sludge.Potential));
        return ofWastewater + y.Define("PE_fugitive,s", "Escapes from sludge systems", TCo2e, Ams.Equation(12),
            (1 - y[SludgeCapture]) * potential * y.GwpMethane);
    }

    private static bool Recovers(Stage stage) => Recovers(
        stage.System.RecoversBiogas,
        stage.System.Value?.Kind is WastewaterSystemKind.AerobicWellManaged or WastewaterSystemKind.AerobicOverloaded);

    private static bool Recovers(Fact<bool?> recovers, bool isAerobic) => recovers.Value == true && isAerobic
        ? throw new BadInputException(recovers.Path, "Only an anaerobic system has biogas to recover.")
        : recovers.Value == true;

    private Term Digested(bool recovered) => Sum(plants, plant => plant.OverStages(
        stage => plant.Removed(stage, Side.Project) * plant.Mcf(stage), only: stage => Recovers(stage) == recovered));
}
