using Cdm.Calculation.Tools;
using static Cdm.Calculation.Editions.TypicalRanges;
using static Cdm.Calculation.Models.Biogas.BiogasDefinitions;

namespace Cdm.Calculation.Models.Manure;

/// <summary>The biogas of a farm's digesters, and where it goes. A use counts if the project names it or meters it.</summary>
internal class RecoveredGas(Year year, Stages project, Fact<GasMetering> metering, Fact<Flare> flare) : Equations(year)
{
    public static readonly Parameter ElectricityGenerated = Parameter.Amount(
        "electricity_generated", "EG", "Electricity made from the biogas", "MWh", Frequency.Yearly, GasBalance)
        .Within(Estimated((0, 5_000), (0, 500)));

    public static readonly Parameter HeatGenerated =
        Parameter.Amount("heat_generated", "HG", "Heat made from the biogas", "GJ", Frequency.Yearly, GasBalance)
        .Within(Estimated((0, 40_000), (0, 4_000)));

    /// <summary>The fact that lists the uses.</summary>
    public required Fact Uses { get; init; }

    public required bool ListsFlare { get; init; }

    public required bool ListsEnergy { get; init; }

    /// <summary>The columns that can show its electricity: all of it, and any part that a text reads apart.</summary>
    public Parameter[] PowerColumns { get; init; } = [ElectricityGenerated];

    public Stages Project => project;

    public Tool08 Meters => field ??= new Tool08(y, metering);

    public Tool06 Flare => field ??= new Tool06(y, flare, Meters);

    /// <summary>The readings show its power or its heat.</summary>
    public bool ReadsEnergy => PowerColumns.Append(HeatGenerated).Any(column => y.Readings.Has(column));

    public bool IsFlared => ListsFlare || IsFlareMetered;

    public bool IsFlareMetered => Meters.Has(Tool06.Flared) || Meters.Has(Tool06.Vented);

    public virtual bool IsBurnt => ListsEnergy || Meters.Has(BiogasBurnt);

    public bool IsOutletMetered => Meters.Has(Tool14.Biogas);

    /// <summary>The readings give the methane that is burnt for energy.</summary>
    public virtual bool IsBurningMetered => Meters.Has(BiogasBurnt);

    public virtual bool IsEachUseMetered =>
        (IsFlared || IsBurnt) && (!IsFlared || IsFlareMetered) && (!IsBurnt || IsBurningMetered);

    /// <summary>The methane that is burnt for energy, in t CH4.</summary>
    /// <param name="side">The side of the account that it enters, by which TOOL08 settles what is not measured.</param>
    public virtual Term MethaneBurnt(Side side) => Meters.Methane(BiogasBurnt, side);

    /// <summary>The methane that reaches any use or a vent, in t CH4.</summary>
    public Term MethaneUsed(Side side) =>
        ByUse(side) is [_, ..] uses ? Sum(uses) : y.Missing(Uses, "What is done with the biogas");

    /// <summary>
    /// The methane that the digesters made, in t CH4. With no meter at their outlet, it is what the uses read. An estimate that
    /// gives neither takes all that the manure could give.
    /// </summary>
    public Term MethaneMade(Side side)
    {
        if (IsOutletMetered)
        {
            return Meters.Methane(Tool14.Biogas, side);
        }

        return y.IsEstimate && !IsEachUseMetered ? project.Farm.MethanePotential * project.DigestedShare : MethaneUsed(side);
    }

    /// <summary>What a column of power or heat shows, in GJ. One that is not given shows nothing.</summary>
    public Term EnergyOf(Parameter column) => y.Readings.Has(column) ? y.Readings.Total(column).In("GJ") : 0;

    /// <summary>TOOL14, on the methane that the digesters made.</summary>
    public Tool14 Digester(Fact<Digester> facts) => new(y, facts, Meters) { Unmetered = IsOutletMetered ? null : MethaneMade };

    /// <summary>PE_flare, by TOOL06.</summary>
    public Term FlareSource() => IsFlared
        ? Flare.Source()
        : y.Source(Side.Project, "PE_flare", "Methane that the flare leaves unburnt", Tool06.Clause,
            () => Uses.IsStated ? Year.None(Uses, "No biogas is flared.") : y.Missing(Uses, "What is done with the biogas"));

    protected virtual List<Term> ByUse(Side side)
    {
        List<Term> uses = [];
        if (IsBurnt)
        {
            uses.Add(MethaneBurnt(side));
        }

        if (IsFlared)
        {
            uses.Add(Flare.MethaneSent);
        }

        return uses;
    }
}
