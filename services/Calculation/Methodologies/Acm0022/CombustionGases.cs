using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Defaults;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Parameters;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>PE_COM,CH4,N2O: the methane and nitrous oxide of a gasifier or an incinerator, by one of two options.</summary>
internal class CombustionGases(Year year, Plant plant, Treatment t) : Equations(year)
{
    private readonly Fact<Combustor> _combustor = t.Facts.Combustor;

    public Treatment Treatment => t;

    public virtual Term Emissions => field ??= _combustor.StackGases.Value switch
    {
        StackGasMethod.Measured => Measured(),
        StackGasMethod.Default => TakesDefaults ? ByDefault() : y.Missing(_combustor.Burns, "The type of waste"),
        _ => y.Missing(_combustor.StackGases, "How the methane and nitrous oxide of combustion are found"),
    };

    /// <summary>Tables 5 and 6 give municipal waste their lowest factors, so it is not assumed beside other feeds.</summary>
    public bool TakesDefaults => _combustor.StackGases.Value == StackGasMethod.Default
        && (_combustor.Burns.IsStated
            || !t.Facts.Feeds.Exists(feed => feed.Value is WasteFeed.IndustrialWaste or WasteFeed.HospitalWaste));

    /// <summary>Table 5 has no row for this furnace and waste.</summary>
    public bool IsOutsideTable5 => _combustor.Burns.Value switch
    {
        BurntWaste.Unspecified or BurntWaste.Municipal => _combustor.Operation.IsStated && !IsStoker && !IsFluidizedBed,
        BurntWaste.Oil or BurntWaste.IndustrialSludge => _combustor.Operation.Value == FurnaceOperation.Continuous,
        _ => true,
    };

    private bool IsStoker => _combustor.Furnace.Value == Furnace.Grate;

    private bool IsFluidizedBed => _combustor.Furnace.Value is Furnace.RotatingFluidizedBed or Furnace.CirculatingFluidizedBed;

    /// <summary>Equation 27: option 1, SG x (C_N2O x GWP_N2O + C_CH4 x GWP_CH4).</summary>
    protected virtual Term Measured() =>
        y.Readings.Load(StackGas[t.Qualifier], StackNitrousOxide) * y.GwpNitrousOxide
        + y.Readings.Load(StackGas[t.Qualifier], StackMethane) * y.GwpMethane;

    /// <summary>Equation 28: option 2.</summary>
    protected virtual Term ByDefault() =>
        plant.WasteOf(t).Total * (NitrousOxideFactor() * y.GwpNitrousOxide + MethaneFactor() * y.GwpMethane);

    /// <summary>Table 5: EF_CH4. Where it has no row, the highest that could fit.</summary>
    protected virtual Term MethaneFactor() => _combustor.Burns.Value switch
    {
        BurntWaste.Unspecified or BurntWaste.Municipal => MethaneFactorOfMunicipalWaste(),
        BurntWaste.Oil when !IsOutsideTable5 => y[MethaneOfBurning.Row("waste_oil")],
        _ => y[MethaneOfBurning.Row("industrial_sludge")],
    };

    /// <summary>Table 6: EF_N2O.</summary>
    protected virtual Term NitrousOxideFactor() => _combustor.Burns.Value switch
    {
        BurntWaste.Industrial or BurntWaste.Oil => y[NitrousOxideOfBurning.Row("industrial_waste")],
        BurntWaste.IndustrialSludge => y[NitrousOxideOfBurning.Row("sludge")],
        BurntWaste.SewageSludge => y[NitrousOxideOfBurning.Row("sewage_sludge")],
        _ when !_combustor.Operation.IsStated => y.Missing(_combustor.Operation, "How the furnace runs"),
        _ when _combustor.Operation.Value == FurnaceOperation.Batch => y[NitrousOxideOfBurning.Row("batch")],
        _ => y[NitrousOxideOfBurning.Row("continuous")],
    };

    private Term MethaneFactorOfMunicipalWaste()
    {
        var operation = _combustor.Operation;
        if (!operation.IsStated)
        {
            return y.Missing(operation, "How the furnace runs");
        }

        var stoker = MethaneOfBurning.Row($"{operation}_stoker");
        var fluidizedBed = MethaneOfBurning.Row($"{operation}_fluidized_bed");
        if (IsOutsideTable5)
        {
            return Highest(y[stoker], y[fluidizedBed]);
        }

        return y[IsStoker ? stoker : fluidizedBed];
    }
}
