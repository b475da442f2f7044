using Cdm.Calculation.Models.Wastewater;
using static Cdm.Calculation.Methodologies.AmsIiiI.AmsIiiIParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiI;

/// <summary>The record of whether a plant's aerobic systems ran within their design ranges.</summary>
internal sealed class DesignRangeLog(Year year, Plant plant) : Equations(year)
{
    public Channel Channel => InDesignRange[plant.Name];

    /// <summary>The share goes by the flow, where that is read more often than monthly, and else by the time.</summary>
    public Term ShareInRange(Interval month)
    {
        var hasSeveralFlows = y.Readings.Each(plant.Flow, month).Skip(1).Any();
        return hasSeveralFlows
            ? y.Readings.Steps(month, plant.Flow, InDesignRange)[0][InDesignRange]
            : y.Readings.Mean(Channel, month);
    }
}
