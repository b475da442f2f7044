using Cdm.Calculation;

namespace Cdm.Intake.Tests;

public class ExampleTests
{
    [Fact]
    public void The_Yunlin_farm_is_read_with_its_facts_and_its_readings()
    {
        var dossier = DossierReader.Read(Repository.Example("pig-yunlin-standardized"), Calculator.MethodologyOf, settings: ["gwp=ar5"]);

        Assert.Equal(Dossiers.Days("2021-01-01", "2021-12-31"), dossier.Project.Period);
        Assert.Equal(GwpSet.Ar5, dossier.Project.Gwp);
        Assert.True(dossier.Project.TwPigStandardized.DischargeCompliant);
        Assert.Equal([14350, 6890, 21320, 12550], dossier.Readings.Single(series => series.Parameter == "cod_in").Runs.SelectMany(run => run.Values));
    }
}
