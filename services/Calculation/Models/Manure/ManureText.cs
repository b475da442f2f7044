using System.Collections;
using static Cdm.Calculation.Editions.TypicalRanges;

namespace Cdm.Calculation.Models.Manure;

/// <summary>
/// The readings and defaults of a farm's animals, which AMS-III.D and ACM0010 print alike, under one text's own clauses.
/// </summary>
/// <param name="baseline">The equation of the baseline's methane.</param>
/// <param name="fromFeed">The equation that works out volatile solids from feed.</param>
/// <param name="byWeight">The equation that scales them by weight.</param>
/// <param name="processes">The table of what each process removes.</param>
/// <param name="counted">How often the text has the animals counted and weighed.</param>
internal sealed class ManureText(Clause baseline, Clause fromFeed, Clause byWeight, Clause processes, Frequency counted)
    : IEnumerable<object>
{
    public const string GrainFedRow = "swine_or_grain_fed";
    public const string OtherRow = "other";

    public Clause Baseline => baseline;

    public Clause FromFeed => fromFeed;

    public Clause ByWeight => byWeight;

    public Parameter Head { get; } = new HerdParameters(baseline).Head with { Frequency = counted };

    public Parameter Weight { get; } = Parameter.Level("weight", "W_site", "Mean live weight", "kg", counted, byWeight) with
    {
        QualifiedBy = HerdParameters.Animal,
        Ranges = Estimated((0.01, 1_500), (0.1, 900)),
    };

    public Parameter GrossEnergy { get; } =
        Parameter.Level("gross_energy", "GE", "Gross energy of an animal's feed", "MJ/head/d", Frequency.Yearly, fromFeed) with
        {
            QualifiedBy = HerdParameters.Animal,
            Ranges = Estimated((0, 800), (0.3, 550)),
        };

    public Parameter OperatingDays { get; } =
        Parameter.Amount("operating_days", "nd", "Days on which the plant ran", "d", Frequency.Yearly, byWeight) with
        {
            QualifiedBy = HerdParameters.Animal,
            Ranges = new((0, 1), (0, 1), "A plant runs on no more days than the period has."),
        };

    public Parameter Temperature { get; } =
        Parameter.Level("temperature", "T", "Air temperature at the site", "degC", Frequency.Monthly, ManureSystemTable.Clause)
            .Within(Estimated((-60, 55), (-40, 42))) with
        { Min = -60, Max = 60 };

    public Default Density { get; } = new Default("D_CH4", "Density of methane", 0.00067, "tCH4/m3", baseline)
        .Fixed(Estimated((0.0003, 0.00085), (0.0006, 0.00072)));

    public DefaultTable<string> UrinaryEnergy { get; } =
        new DefaultTable<string>("UE", "Share of the feed's energy that is lost in urine", Fraction, fromFeed)
        {
            [GrainFedRow] = 0.02,
            [OtherRow] = 0.04,
        }.Open(Estimated((0, 0.15), (0.01, 0.06)));

    public Default EnergyDensity { get; } = new Default("ED", "Energy density of the feed", 18.45, "MJ/kg", fromFeed)
        .Open(Estimated((10, 40), (16, 22)));

    public ProcessTable Processes { get; } = new(processes);

    public IEnumerator<object> GetEnumerator() => new List<object>(
        [Head, Weight, GrossEnergy, OperatingDays, Temperature, Density, EnergyDensity, .. UrinaryEnergy, .. Processes.Solids])
        .GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
