using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>Zero is not absent: M2 is a site that flares some of its gas, and a law that names a percentage names some.</summary>
internal sealed class CapturingSiteCapturesSomething() : Check<DisposalSite>(
    "CAPTURE_READS_ZERO", Consequence.Withheld, ProcedureA4, "A disposal site that destroys some of its gas has a share above 0")
{
    protected override IEnumerable<Remark> Examine(Year y, DisposalSite disposal)
    {
        var baseline = y.Facts.Acm0022.Baseline;
        Fact? showsCapture = baseline.LandfillGasRule.Value switch
        {
            LandfillGasRule.Percentage => baseline.LandfillGasRule,
            LandfillGasRule.None when baseline.Waste.Value == Acm0022Waste.M2 => baseline.Waste,
            _ => null,
        };
        var shares = new[] { disposal.Site.RequiredCapture, disposal.Site.HistoricCapture }
            .Select(y.InputOf)
            .OfType<Term>()
            .ToList();
        if (showsCapture is not null && shares.Count > 0 && shares.TrueForAll(share => share.Value == 0))
        {
            yield return Say(
                $"{showsCapture.Path} is {showsCapture.ToString()}, yet the site is said to destroy none of its gas.")
                .About(showsCapture.Path)
                .Remedied($"Give the share that is destroyed, or correct the fact.")
                .Staking(shares[0], Acm0022Defaults.FlaredByLaw.Value);
        }
    }
}

/// <summary>The climate sets the decay rates, and a plant that takes wastewater also reads its own temperature.</summary>
internal sealed class ClimateFitsTheTemperature() : Check<DisposalSite>(
    "CLIMATE_CONTRADICTED", Consequence.Reservation, ProcedureA, "A tropical disposal site lies where the readings are warm")
{
    // A tropical site's long-term mean is above 20 degC. One year, or a plant some way off, can be a little cooler.
    private const double CoolestYear = 18;

    protected override IEnumerable<Remark> Examine(Year y, DisposalSite disposal)
    {
        var climate = disposal.Site.Climate;
        var isTropical = climate.Value is LandfillClimate.TropicalWet or LandfillClimate.TropicalDry;
        if (isTropical && y.Time == y.Crediting && y.Readings.Has(Lagoon.Temperature)
            && y.AsRead(y.Readings.Mean(Lagoon.Temperature)) is < CoolestYear and var mean)
        {
            yield return Say($"{climate.Path} is {climate.ToString()}, and the mean temperature of {y.Time} is {mean:0.#} °C.")
                .About(climate.Path)
                .Remedied($"Give the true readings, or correct the fact.");
        }
    }
}
