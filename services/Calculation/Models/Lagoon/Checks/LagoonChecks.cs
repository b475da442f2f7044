namespace Cdm.Calculation.Models.Lagoon;

/// <summary>The lagoon model's checks, under the clauses of the methodology that prints it.</summary>
internal static class LagoonChecks
{
    public static Check[] Of(LagoonText text) =>
    [
        new MethaneMadeIsTakenInCo2e(text.Equation(3)),
        new ConversionFactorStandsAlone(text.Equation(3)),
        new LagoonRemovedCod(text.Equation(5)),
        new LagoonRemovalIsUsual(text.Equation(5)),
        new LagoonWithoutOutflowIsLarge(text.Equation(5)),
        new CodGivesItsMethane(),
        new LoadIsNearTheRecords(),
        new LoadIsNotManyTimesTheRecords(),
        new LagoonIsNotTenTimesTooDeep(text.Equation(8)),
        new LagoonStartsEachYearEmpty(text.Equation(9)),
        new LagoonIsReadByMonth(text.Equation(9)),
        new ThermometerHasItsError(text.Equation(12)),
        new TemperatureIsTheWeathers(text.Equation(12)),
    ];
}

internal sealed class MethaneMadeIsTakenInCo2e(Clause clause) : Check<LagoonModel>(
    "METHANE_MADE_IN_CO2E", Consequence.Note, clause, "The digester's methane is compared with the lagoon's in t CO2e")
{
    protected override IEnumerable<Remark> Examine(Year y, LagoonModel lagoon)
    {
        if (lagoon.MethaneMade is not null)
        {
            yield return Say(
                $"The digester's methane is in t CH4, so it is multiplied by its warming potential before the lower of the two is taken.");
        }
    }
}

internal sealed class ConversionFactorStandsAlone(Clause clause) : Check<LagoonModel>(
    "CONVERSION_FACTOR_ALONE", Consequence.Note, clause, "Without a digester, the conversion factor method stands alone")
{
    protected override IEnumerable<Remark> Examine(Year y, LagoonModel lagoon)
    {
        if (lagoon.MethaneMade is null)
        {
            yield return Say(
                $"No digester makes methane from this wastewater, so the conversion factor method alone gives its baseline.");
        }
    }
}

internal sealed class LagoonRemovedCod(Clause clause) : Check<LagoonModel>(
    "COD_OUT_NOT_BELOW_IN", Consequence.Adjusted, clause, "The lagoon let out less COD than it took in")
{
    protected override IEnumerable<Remark> Examine(Year y, LagoonModel lagoon)
    {
        var codIn = lagoon.HistoricCodIn;
        var codOut = lagoon.HistoricCodOut;
        if (codOut.Value >= codIn.Value)
        {
            yield return Say(
                $"The lagoon let out {codOut.Number:#,0.###} t of COD and took in {codIn.Number:#,0.###} t. It removed nothing, so its methane earns nothing.")
                .About(lagoon.Facts.Path)
                .Remedied($"Check the lagoon's cod_in and cod_out.");
        }
    }
}

internal sealed class LagoonStartsEachYearEmpty(Clause clause) : Check<LagoonModel>(
    "LAGOON_STOCK_CARRIED", Consequence.Note, clause, "The lagoon starts each crediting year empty")
{
    protected override IEnumerable<Remark> Examine(Year y, LagoonModel lagoon)
    {
        if (lagoon.Facts.CarryStockOver.Value == true)
        {
            yield return Say(
                $"The project carries the lagoon's COD from one crediting year into the next, which gives more credits than starting each empty.");
        }
    }
}
