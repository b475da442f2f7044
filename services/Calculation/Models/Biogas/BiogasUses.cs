using Cdm.Calculation.Tools;
using static Cdm.Calculation.Models.Biogas.BiogasDefinitions;

namespace Cdm.Calculation.Models.Biogas;

/// <summary>Where a digester's methane went in the days being calculated, whether that earns credit or not.</summary>
internal sealed class BiogasUses(Year year, Tool14 digester, Tool06 flare) : Equations(year)
{
    /// <summary>The fact that lists the uses.</summary>
    public required Fact Listed { get; init; }

    /// <summary>The electricity that is metered, or 0.</summary>
    public required Term Electricity { get; init; }

    /// <summary>The heat that is metered or worked out, or 0.</summary>
    public required Term Heat { get; init; }

    /// <summary>The energy of the gas that is metered into a network, or 0.</summary>
    public Term NetworkGas { get; init; } = 0;

    /// <summary>The methane that a boiler's own meter reads, or 0.</summary>
    public Term MethaneToBoiler { get; init; } = 0;

    /// <summary>A flare is among the listed uses.</summary>
    public required bool Flares { get; init; }

    /// <summary>Each other listed use has readings of what it gives.</summary>
    public required bool IsEachOutputMetered { get; init; }

    /// <summary>Taken with the same water in the gas as its uses are, so that they compare.</summary>
    public Term MethaneCollected => digester.MethaneForEmissions;

    /// <summary>With what was vented.</summary>
    public Term MethaneFlared => IsFlareMetered ? flare.MethaneSent : 0;

    /// <summary>Null unless a meter reads the gas that is burnt for energy.</summary>
    public Term? MethaneBurnt => flare.Gas.Has(BiogasBurnt) ? flare.Gas.Methane(BiogasBurnt, Side.Project) : null;

    public bool IsEachUseMetered => (IsFlareMetered || !Flares) && (IsEachOutputMetered || flare.Gas.Has(BiogasBurnt));

    private bool IsFlareMetered => flare.Gas.Has(Tool06.Flared) || flare.Gas.Has(Tool06.Vented);
}
