using static Cdm.Calculation.Methodologies.TwPigStandardized.TwPigStandardizedDefaults;
using static Cdm.Calculation.Methodologies.TwPigStandardized.TwPigStandardizedEdition;
using static Cdm.Calculation.Methodologies.TwPigStandardized.TwPigStandardizedParameters;

namespace Cdm.Calculation.Methodologies.TwPigStandardized;

/// <summary>The study's standardized baseline. Its equations 1 to 7 apply AMS-III.H, and stand with that methodology.</summary>
internal class TwPigStandardizedEquations(Year year) : Equations(year)
{
    /// <summary>The samples that have the COD both before and after the digester. An idle farm's two zeros are none.</summary>
    public List<Step> Samples => field ??= y.Readings.Samples(CodIn, CodOut) switch
    {
        var all when all.TrueForAll(IsBlank) => all,
        var all => all.FindAll(sample => !IsBlank(sample)),
    };

    public Emissions Calculate()
    {
        y.Indicate(TwPigStandardizedIndicator.LoadPerHead, "COD load for each head", "gCOD/head/d", Study.Equation(8),
            LoadPerHead());
        y.Indicate(TwPigStandardizedIndicator.Removal, "COD removed by the digester", "%", Study.At("table 4"), Removal());

        // The factor is already net of the project's own emissions (equation 1).
        var clause = Study.Equation(9);
        var reduction = y.Source(Side.Baseline, "BE_standardized", "Methane that would not be captured", clause, Reduction);
        return new Emissions(
            y.Define("BE", "Baseline emissions", TCo2e, clause, reduction),
            y.Define("PE", "Project emissions", TCo2e, clause, 0),
            y.Define("LE", "Leakage", TCo2e, clause, 0),
            y.Define("ER", "Emission reduction", TCo2e, clause, reduction));
    }

    /// <summary>Equation 8: LV = Q * COD_0 / P. Table 4 takes the highest daily flow and head count.</summary>
    public virtual Term LoadPerHead() => y.Readings.Highest(Flow) * y.Readings.Mean(CodIn) / y.Readings.Highest(Head);

    /// <summary>Equation 9: a year's reduction = pigs kept * the factor for each head.</summary>
    public virtual Term Reduction() => y.Readings.Mean(Head) * y[FactorPerHead] * y.Share;

    /// <summary>Table 4: the digester's removal, as the mean of the samples' own.</summary>
    public virtual Term Removal() => Mean(Samples.Select(sample => y.Define(
        "E", "COD removed in one sample", "%", Study.At("table 1"), 1 - (sample[CodOut] / sample[CodIn]), time: sample.Time)));

    private static bool IsBlank(Step sample) => sample[CodIn].Value == 0 && sample[CodOut].Value == 0;
}
