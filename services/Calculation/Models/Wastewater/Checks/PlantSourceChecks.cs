using Cdm.Calculation.Models.SmallScale;
using Cdm.Calculation.Tools;

namespace Cdm.Calculation.Models.Wastewater;

/// <summary>The sources that any treatment plant implies. Each text adds its own.</summary>
internal abstract class PlantImpliesNoAbsentSource<T>(Clause clause) : AbsentSourceIsNotImplied<T>(clause)
    where T : class
{
    protected static Remark SludgeSystemIsListed() => Say($"The project lists a sludge system that can recover no biogas.");

    protected static Remark? SignAt(Year y, WastewaterSite site, string symbol) => symbol switch
    {
        "PE_final_sludge" when !site.Sludge.Facts.Project.FinalUse.IsStated => SignOfSludge(y, site),
        "PE_sludge" when site.Sludge.Systems.Count == 0 && y.Counted("BE_sludge") is { } credit =>
            Say($"The baseline is credited for treating sludge, and the project is said to treat none.")
                .Only(Consequence.Reservation)
                .Staking(credit, 0),
        "PE_discharge" when site.IsRunning =>
            Say($"Wastewater is treated, and nothing says where it goes.").Only(Consequence.Reservation),
        _ => null,
    };

    private static Remark? SignOfSludge(Year y, WastewaterSite site)
    {
        var sign = EndIsUnstated(site.Sludge.Facts.Project.FinalUse);
        var isWeighed = site.Sludge.IsMeasured && site.Sludge.Made.Value > 0;
        if (isWeighed || site.Sludge.Systems.Count > 0 || y.Counts("BE_sludge") || y.Counts("BE_final_sludge"))
        {
            return sign;
        }

        return site.Has(stage => stage.IsAerobic) ? sign.Only(Consequence.Reservation) : null;
    }
}

internal sealed class PlantSourcesReadAboveZero(Clause clause) : SourceReadsAboveZero<WastewaterSite>(clause)
{
    protected override IEnumerable<(Parameter Column, bool ComesInBatches)> ColumnsOf(Year y, WastewaterSite subject)
    {
        if (!subject.IsRunning)
        {
            yield break;
        }

        if (y.Counts("PE_EC"))
        {
            yield return (Tool05.Electricity, false);
        }

        var sludge = subject.Sludge;
        var isLandfilled = y.Counts("PE_final_sludge");
        if ((isLandfilled || y.Counts("PE_sludge")) && sludge.IsMeasured && sludge.Made.Value == 0)
        {
            yield return (sludge.Columns.Made, true);
            yield return (sludge.Columns.Slurry, true);
            yield return (sludge.Columns.Cake, true);
        }

        if (isLandfilled)
        {
            yield return (sludge.Columns.Final, true);
        }
    }
}
