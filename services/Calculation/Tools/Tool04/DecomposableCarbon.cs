using static Cdm.Calculation.Tools.Tool04Defaults;

namespace Cdm.Calculation.Tools;

/// <summary>TOOL04's W x DOC x DOCf: the carbon in some waste that will decay in the end.</summary>
internal sealed class DecomposableCarbon(Year year, SiteFactors site) : Equations(year)
{
    private const double PotentialReachedInSite = 0.7;
    private static readonly Term MethaneToCarbon = Term.Constant(12.0 / 16, "tC/tCH4", "12/16");

    private readonly Memo<string, WasteCarbon> _types = new();

    private bool MayTakeDefault => site.IsApplicationA || site.Facts.MunicipalWaste.Value == true;

    /// <summary>The carbon of each type of waste that is not inert.</summary>
    public Dictionary<string, Term> In(IReadOnlyList<Deposit> deposits)
    {
        var degradable = deposits
            .Where(deposit => TypeNamed(deposit.Type).Decays)
            .ToDictionary(deposit => deposit.Type, deposit => deposit.Tonnes * TypeNamed(deposit.Type).Doc);

        Term? shareOfMixture = null;
        Dictionary<string, Term> decomposable = [];
        foreach (var (type, carbon) in degradable)
        {
            var waste = TypeNamed(type);
            if (waste.Facts.MethanePotential.IsStated)
            {
                decomposable[type] = carbon * MeasuredShare(waste.Facts.MethanePotential, waste.Doc, type);
            }
            else
            {
                shareOfMixture ??= ShareOfMixture(degradable.Values, deposits);
                decomposable[type] = carbon * shareOfMixture;
            }
        }

        return decomposable;
    }

    /// <summary>Parameter DOCf. Its default is allowed only under application A, and for municipal waste.</summary>
    private Term ShareOfMixture(IEnumerable<Term> degradableCarbon, IReadOnlyList<Deposit> deposits)
    {
        var potential = site.Facts.MethanePotential;
        var isMunicipal = site.Facts.MunicipalWaste;
        if (!potential.IsStated && MayTakeDefault)
        {
            return y[Decomposing];
        }

        if (!potential.IsStated && !isMunicipal.IsStated)
        {
            return y.Missing(isMunicipal, "Whether the waste is municipal");
        }

        var meanDoc = ShareOf(Sum(degradableCarbon), Sum(deposits, deposit => deposit.Tonnes));
        return MeasuredShare(potential, meanDoc, site.Name);
    }

    /// <summary>Parameter DOCf from a measured methane potential: 0.7 x 12/16 x BMP / (F x DOC), and at most 1.</summary>
    private Term MeasuredShare(Fact<Quantity> potential, Term doc, string qualifier)
    {
        var bmp = y.Stated(potential, "BMP", "Biochemical methane potential", "tCH4/t", Decomposing.Clause, qualifier);
        var share = y.Define(Decomposing.Symbol, Decomposing.Title, Fraction, Decomposing.Clause,
            Lowest(ShareOf(PotentialReachedInSite * MethaneToCarbon * bmp, y[MethaneShare] * doc), 1), qualifier);
        return MayTakeDefault
            ? y.WorkedInPlaceOf(share, potential, Decomposing, Decomposing.Value)
            : y.Preferred(share, potential, fallback: Decomposing);
    }

    private WasteCarbon TypeNamed(string type) => _types.Of(type, () => new WasteCarbon(y, site, type));
}
