using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>What a gasifier, an incinerator or a furnace for refuse-derived fuel emits: equations 22 to 28.</summary>
internal sealed class Combustion(Year y, Plant plant, Treatment t)
{
    private static readonly Term CarbonToCo2 = Term.Constant(44.0 / 12, "tCO2/tC", "44/12");

    private readonly Fact<Combustor> _combustor = t.Facts.Combustor;
    private readonly FreshWaste _waste = new(y, t);

    private bool BurnsRdf => t.Process is WasteProcess.Thermal or WasteProcess.Mechanical;

    // Tables 5 and 6 give municipal waste their lowest factors, so it is not assumed beside these feeds.
    private bool TakesOtherWaste =>
        t.Facts.Value?.Feeds.Any(feed => feed is WasteFeed.IndustrialWaste or WasteFeed.HospitalWaste) == true;

    private Channel Stack => plant.Normal(StackGas[t.Qualifier]);

    private Term Efficiency => y.Readings.QualifiersOf(CombustionEfficiency).Exists(own => own.Length == 0 || own == t.Name)
        ? y.Readings.Mean(CombustionEfficiency[t.Name])
        : y.StatedOr(_combustor.Efficiency, FullCombustion);

    // The text neglects the methane and nitrous oxide of burning refuse-derived fuel.
    public Term Emissions() => BurnsRdf && !RdfLeakage.Has(y, t, RdfEndUse.OnSite, RdfBurnt) && !_combustor.IsStated ? 0
        : y.Define("PE_COM", "Emissions of combustion", TCo2e, Eq(22),
            BurnsRdf ? CarbonDioxide() : CarbonDioxide() + StackGases(), t.Qualifier);

    private Term CarbonDioxide()
    {
        var method = _combustor.FossilCarbon;
        if (BurnsRdf && t.Facts.Rdf.BiomassOnly is { Value: true } biomass)
        {
            return Source(22, () => Year.None(biomass, "The fuel is made only of biomass residues."));
        }

        return method.Value switch
        {
            FossilCarbonMethod.ByWasteType when BurnsRdf =>
                throw new BadInputException(method.Path,
                    "Refuse-derived fuel has no types of waste. Expected unsorted or stack_gas."),
            FossilCarbonMethod.ByWasteType =>
                Source(23, () => Efficiency * CarbonToCo2 * Sum(plant.WasteOf(t, y), FossilCarbonIn)),
            FossilCarbonMethod.Unsorted => Source(25, () => CarbonToCo2 * Efficiency * UnsortedCarbon()),
            FossilCarbonMethod.StackGas => Source(26, () => CarbonToCo2 * y.Readings.Load(Stack, StackCarbon)),
            _ => Source(22, () => y.Missing(method, "How the fossil carbon is found")),
        };

        Term Source(int equation, Func<Term> formula) =>
            y.Source(Side.Project, "PE_COM,CO2", "Fossil carbon burnt", Eq(equation), formula, t.Qualifier);
    }

    // The tables are shares of the dry mass, and the equation takes the waste as weighed. That overstates the emissions.
    private Term FossilCarbonIn(Deposit waste)
    {
        var own = plant.Facts.WasteCarbon[waste.Type];
        return waste.Tonnes * Value(CarbonShare, own.Carbon) * Value(FossilShare, own.Fossil);

        Term Value(DefaultTable<string> table, Fact<Quantity> stated) =>
            !stated.IsStated && table.Find(waste.Type) is { } row ? y[row]
            : y.Stated(stated, table.Heading.Symbol, table.Heading.Title, table.Heading.Unit, table.Heading.Clause, waste.Type);
    }

    private Term UnsortedCarbon() =>
        BurnsRdf ? y.Readings.Load(RdfBurnt, FossilCarbon[t.Name])
        : _waste.IsSorted ? _waste.Total * y.Readings.Mean(FossilCarbon[t.Name])
        : y.Readings.Load(_waste.Weighed, FossilCarbon[t.Name]);

    private Term StackGases()
    {
        var method = _combustor.StackGases;
        return method.Value switch
        {
            StackGasMethod.Measured => Source(27, () =>
                y.Readings.Load(Stack, StackNitrousOxide) * y.GwpNitrousOxide
                + y.Readings.Load(Stack, StackMethane) * y.GwpMethane),
            StackGasMethod.Default when TakesOtherWaste && _combustor.Burns is { IsStated: false } burns =>
                Source(28, () => y.Missing(burns, "The type of waste")),
            StackGasMethod.Default => Source(28, () =>
                _waste.Total * (NitrousOxideFactor() * y.GwpNitrousOxide + MethaneFactor() * y.GwpMethane)),
            _ => Source(22, () => y.Missing(method, "How the methane and nitrous oxide of combustion are found")),
        };

        Term Source(int equation, Func<Term> formula) =>
            y.Source(Side.Project, "PE_COM,CH4,N2O", "Methane and nitrous oxide of combustion", Eq(equation),
                formula, t.Qualifier);
    }

    private Term NitrousOxideFactor()
    {
        y.NoteRuling("N2O_FACTOR_IN_GRAMS", NitrousOxideOfBurning.Heading.Clause,
            $"The table prints its factors as thousandths of a tonne for a tonne, where the IPCC gives grams. Grams are used.");
        var operation = _combustor.Operation;
        var row = _combustor.Value?.Burns switch
        {
            BurntWaste.Industrial or BurntWaste.Oil => "industrial_waste",
            BurntWaste.IndustrialSludge => "sludge",
            BurntWaste.SewageSludge => "sewage_sludge",
            _ => !operation.IsStated ? null : operation.Value == FurnaceOperation.Batch ? "batch" : "continuous",
        };
        return row is null ? y.Missing(operation, "How the furnace runs") : y[NitrousOxideOfBurning.Row(row)];
    }

    private Term MethaneFactor()
    {
        var (burns, operation) = (_combustor.Value?.Burns, _combustor.Operation);
        if (burns is not (null or BurntWaste.Unspecified or BurntWaste.Municipal))
        {
            var isListed = burns is BurntWaste.Oil or BurntWaste.IndustrialSludge
                && operation.Value != FurnaceOperation.Continuous;
            return isListed ? Row(burns == BurntWaste.Oil ? "waste_oil" : "industrial_sludge")
                : Unlisted(Row("industrial_sludge"));
        }

        if (!operation.IsStated)
        {
            return y.Missing(operation, "How the furnace runs");
        }

        var (stoker, bed) = ($"{operation}_stoker", $"{operation}_fluidized_bed");
        return _combustor.Value?.Furnace switch
        {
            Furnace.Grate => Row(stoker),
            Furnace.RotatingFluidizedBed or Furnace.CirculatingFluidizedBed => Row(bed),
            _ => Unlisted(Highest(Row(stoker), Row(bed))),
        };

        Term Row(string row) => y[MethaneOfBurning.Row(row)];

        Term Unlisted(Term highest)
        {
            y.NoteRuling("FURNACE_NOT_IN_TABLE", MethaneOfBurning.Heading.Clause,
                $"The table has no methane factor for this furnace and waste, so the highest that could fit is used.");
            return highest;
        }
    }
}
