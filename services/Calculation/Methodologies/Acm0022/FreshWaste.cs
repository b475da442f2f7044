using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Parameters;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>The readings of one type of waste.</summary>
internal readonly record struct WasteColumn(string Type, Channel Channel);

/// <summary>
/// The fresh waste of one treatment. It is weighed by type (<c>sorted_waste:food</c>), or weighed whole and sampled
/// (<c>share:food</c>). A type may follow a treatment's name, as in <c>share:composting-food</c>.
/// </summary>
internal class FreshWaste(Year year, Treatment t) : Equations(year)
{
    public Treatment Treatment => t;

    /// <summary>The column of the waste that is weighed whole.</summary>
    public Channel Weighed => Waste[t.Qualifier];

    /// <summary>The columns of the waste that is weighed by type. The only treatment need not name itself in them.</summary>
    public List<WasteColumn> Sorted => field ??= t.Qualifier.Length == 0 ? OwnOrUnnamed(SortedWaste) : Own(SortedWaste);

    public bool IsSorted => Sorted.Count > 0;

    /// <summary>Q_waste, in tonnes.</summary>
    public Term Total => field ??= IsSorted ? Sum(ByType, waste => waste.Tonnes) : y.Readings.Total(Weighed);

    /// <summary>Q_j, which is TOOL04's W_j: as weighed, or by equation 24.</summary>
    public IReadOnlyList<Deposit> ByType => field ??= IsSorted
        ? Sorted.ConvertAll(column => new Deposit(column.Type, y.Readings.Total(column.Channel)))
        : CreateSampled(Shares()).ByType;

    /// <summary>The columns of a parameter that name a type and no treatment.</summary>
    public List<WasteColumn> Unnamed(Parameter parameter) =>
    [
        .. from type in y.Readings.QualifiersOf(parameter)
           where type.Length > 0 && !Array.Exists(Treatment.Names, name => NamesTreatment(type, name))
           select new WasteColumn(type, parameter[type]),
    ];

    protected virtual SampledWaste CreateSampled(List<WasteColumn> shares) => new(y, t, Weighed, shares);

    private static bool NamesTreatment(string qualifier, string name) =>
        qualifier.StartsWith($"{name}-", StringComparison.Ordinal);

    // With no share at all, that of food is named as missing.
    private List<WasteColumn> Shares() => OwnOrUnnamed(Share) is [_, ..] shares ? shares : [new("food", Share["food"])];

    private List<WasteColumn> OwnOrUnnamed(Parameter parameter) => Own(parameter) is [_, ..] own ? own : Unnamed(parameter);

    private List<WasteColumn> Own(Parameter parameter) =>
    [
        .. from qualifier in y.Readings.QualifiersOf(parameter)
           where NamesTreatment(qualifier, t.Name)
           select new WasteColumn(qualifier[(t.Name.Length + 1)..], parameter[qualifier]),
    ];
}
