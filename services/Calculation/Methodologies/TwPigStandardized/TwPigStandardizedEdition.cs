namespace Cdm.Calculation.Methodologies.TwPigStandardized;

/// <summary>
/// The standardized baseline that Lien and Lin (2023) propose for Taiwan's pig farms: a fixed credit for each head.
/// </summary>
internal sealed class TwPigStandardizedEdition : Edition
{
    private static readonly Document Study = new("Lien and Lin (2023)");

    private static readonly Parameter Head =
        Parameter.Level("head", "P", "Pigs kept", "head", Frequency.Yearly, Study.Equation(9)) with { Max = 5e6 };

    private static readonly Parameter Flow =
        Parameter.Amount("flow", "Q", "Wastewater treated", "m3", Frequency.Monthly, Study.At("table 4"));

    private static readonly Parameter CodIn = Parameter.Level(
        "cod_in", "COD_0", "COD of the raw wastewater", "mgCOD/L", Frequency.Yearly, Study.Equation(8)) with
    { Max = 1e6 };

    private static readonly Parameter CodOut = Parameter.Level(
        "cod_out", "COD_out", "COD after the digester", "mgCOD/L", Frequency.Yearly, Study.At("table 4")) with
    { Max = 1e6 };

    // As published, so it does not follow the project's global warming potentials.
    private static readonly Default Factor =
        new("EF_pig", "Methane of one pig in a year", 0.346, "tCO2e/head", Study.Equation(9));

    public override Project.MethodologyOneofCase Methodology => Project.MethodologyOneofCase.TwPigStandardized;

    public override string Version => "2023";

    public override string ImpliedVersion => "2023";

    public override EditionStanding Standing => EditionStanding.OfficialText;

    public override string Source => "The study that proposes it. No registry that we know of has adopted it.";

    public override Document Text => Study;

    public override string Title => "Standardized baseline for pig farms in Taiwan";

    public override bool IsSmallScale => true;

    public override (double Methane, double NitrousOxide) PrintedGwp => (25, 298);

    protected override IEnumerable<Check> Checks => [];

    protected override IEnumerable<Type> Definitions => [typeof(TwPigStandardizedEdition)];

    public override Emissions Calculate(Year y)
    {
        y.Indicate(y.Define("LV", "COD load for each head", "gCOD/head/d", Study.Equation(8),
            y.Readings.Highest(Flow) * y.Readings.Mean(CodIn) / y.Readings.Highest(Head)));
        y.Indicate(y.Define("removal", "COD removed by the digester", "%", Study.At("table 4"),
            Mean(y.Readings.Samples(CodIn, CodOut).Select(sample => Removal(y, sample)))));

        var baseline = y.Source(Side.Baseline, "BE_standardized", "Methane that would not be captured", Study.Equation(9),
            () => y.Readings.Mean(Head) * y[Factor] * y.Share);

        // The factor is already net of the project's own emissions (equation 1).
        return new Emissions(
            y.Define("BE", "Baseline emissions", TCo2e, Study.Equation(9), baseline),
            y.Define("PE", "Project emissions", TCo2e, Study.Equation(9), 0),
            y.Define("LE", "Leakage", TCo2e, Study.Equation(9), 0),
            y.Define("ER", "Emission reduction", TCo2e, Study.Equation(9), baseline));
    }

    private static Term Removal(Year y, Step sample)
    {
        if (Year.Exceeds(sample[CodOut], sample[CodIn]))
        {
            y.Note(Findings.Warning(Topic.Data, "COD_OUT_ABOVE_IN", Study.At("table 1").ToString(),
                $"In {sample.Time}, more COD leaves than comes in. The sample counts as a negative removal."));
        }

        var removed = 1 - sample[CodOut] / sample[CodIn];
        return y.Define("E", "COD removed in one sample", "%", Study.At("table 1"), removed, time: sample.Time);
    }
}
