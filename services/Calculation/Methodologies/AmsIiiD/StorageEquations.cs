using Cdm.Calculation.Models.Manure;
using static Cdm.Calculation.Methodologies.AmsIiiD.AmsIiiDDefaults;
using static Cdm.Calculation.Methodologies.AmsIiiD.AmsIiiDEdition;
using static Cdm.Calculation.Methodologies.AmsIiiD.AmsIiiDParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiD;

/// <summary>Paragraphs 24 and 25: the methane of manure that waits for the digester.</summary>
internal class StorageEquations(Year year, Fact<AmsIiiDFacts> facts, Farm farm) : Equations(year)
{
    private const double DryFromPercent = 20;

    private static readonly Term OneDay = Term.Constant(1, "d");

    public Fact<AmsIiiDFacts> Facts => facts;

    public double? LongestDays => Unit.Of("d").ValueOf(facts.TimeToDigester.Value);

    /// <summary>Paragraph 24(a) does not hold.</summary>
    public bool IsPrompt => Unit.Of("h").ValueOf(facts.TimeToDigester.Value) <= 24;

    /// <summary>Paragraph 24(b) does not hold.</summary>
    public bool IsDry => Unit.Of("%").ValueOf(facts.DryMatter.Value) >= DryFromPercent;

    /// <summary>The qualifier of a store's readings.</summary>
    public static string NameOf(Fact<ManureStore> store) =>
        store.Name.Value is { Length: > 0 } name ? name : store.Kind.ToString();

    /// <summary>Paragraph 24: storage counts if it lasts over 24 hours, and the manure has under 20% dry matter.</summary>
    public Term Emissions()
    {
        if (IsDry)
        {
            return Year.None(facts.DryMatter, "The manure has 20% dry matter or more.");
        }

        if (facts.Storage.IsStated)
        {
            return OfStores();
        }

        if (IsPrompt)
        {
            return Year.None(facts.TimeToDigester, "The manure reaches the digester within 24 hours.");
        }

        return facts.TimeToDigester.IsStated
            ? y.Missing(facts.Storage, "Where the manure waits")
            : y.Missing(facts.TimeToDigester, "The longest time from the barn to the digester");
    }

    /// <summary>
    /// Equation 9: PE_storage = GWP x D x sum_LT,l[365 / AI_l x sum_d(N_LT x VS_LT,d x MS_l x (1 - e^(-k (AI_l - d))) x MCF_l x
    /// B0_LT)].
    /// </summary>
    public virtual Term OfStores()
    {
        var potential = farm.OverGroups(group => group.MethaneCapacity * group.VolatileSolidsOfAllDays);
        return y.GwpMethane * y[farm.Text.Density]
            * Sum(facts.Storage, store => potential * Share(store) * Decayed(store) * farm.Mcf(Side.Project, store.Kind));
    }

    public bool IsRead(Parameter column, Fact<ManureStore> store) =>
        y.Readings.Has(column[NameOf(store)]) || y.Readings.Has(column);

    /// <summary>MS_l.</summary>
    public Term Share(Fact<ManureStore> store) => facts.Storage.Count > 1 || store.Share.IsStated || IsRead(StoredShare, store)
        ? ReadOrStated(StoredShare, store, store.Share)
        : 1;

    /// <summary>AI_l.</summary>
    public Term Interval(Fact<ManureStore> store) => ReadOrStated(StorageInterval, store, store.Interval);

    // 1 / AI x sum_d(1 - e^(-k (AI - d))), as a geometric series. The sum needs whole days, so AI is rounded up.
    private Term Decayed(Fact<ManureStore> store)
    {
        var name = NameOf(store);
        var interval =
            y.Indicate(ManureIndicator.StorageInterval, StorageInterval.Title, "d", Ams.Equation(9), Interval(store), name);
        var days = Highest(0 - RoundDown(0 - interval / OneDay), 1);
        var k = y[DecayRate];
        return y.Define("f_decayed", "Share of the stored manure that decays", Fraction, Ams.Equation(9),
            1 - (1 - Exp(0 - k * days)) / (1 - Exp(0 - k)) / days, name);
    }

    private Term ReadOrStated(Parameter column, Fact<ManureStore> store, Fact<Quantity> stated) => IsRead(column, store)
        ? y.Readings.Mean(column[NameOf(store)])
        : y.Stated(stated, column.Symbol, column.Title, column.Unit, column.Clause, NameOf(store));
}
