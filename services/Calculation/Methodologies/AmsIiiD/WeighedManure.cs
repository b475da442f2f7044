using Cdm.Calculation.Models.Manure;
using static Cdm.Calculation.Methodologies.AmsIiiD.AmsIiiDEdition;
using static Cdm.Calculation.Methodologies.AmsIiiD.AmsIiiDParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiD;

/// <summary>Paragraph 17(b): a farm or a central plant that weighs its manure, by kind of animal.</summary>
internal sealed class WeighingFarm(Year year, Fact<LivestockFarm> facts) : Farm(year, Animals, facts)
{
    public override IEnumerable<Parameter> NamingColumns => [ManureDry, ManureWet, ManureVolume];

    protected override Excretion CreateGroup(string name) => new WeighedManure(y, this, name);
}

/// <summary>The manure of one group of animals: Q_LT x SVS_LT, in place of N_LT x VS_LT.</summary>
internal sealed class WeighedManure(Year year, Farm farm, string name) : Excretion(year, farm, name)
{
    public override bool IsCounted => false;

    public override bool HasOwnValues => Facts.MethaneCapacity.IsStated;

    /// <summary>The column that gives the manure: its dry mass, or else its wet mass, or else its volume.</summary>
    public Parameter Amount => Farm.NamingColumns.FirstOrDefault(IsRead, ManureDry);

    /// <summary>The samples that turn that column into volatile solids.</summary>
    public Parameter[] Samples
    {
        get
        {
            if (Amount == ManureVolume)
            {
                return [ManureDensity, DryMatter, VolatileShare];
            }

            return Amount == ManureWet ? [DryMatter, VolatileShare] : [VolatileShare];
        }
    }

    public override Term VolatileSolids => field ??= y.Define(
        "VS_total", "Volatile solids of the manure", Tonnes, Ams.Equation(5),
        y.Readings.Load(Own(Amount), [.. Samples.Select(sample => sample[Name])]), Name);

    public override Term VolatileSolidsOfAllDays => VolatileSolids;
}
