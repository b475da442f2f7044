using static Cdm.Calculation.Tools.Tool04Defaults;

namespace Cdm.Calculation.Tools;

/// <summary>The factors of TOOL04's equation that belong to the disposal site, and so stand before its sum.</summary>
/// <param name="name">Keeps this waste's terms apart from those of the project's other waste.</param>
internal sealed class SiteFactors(Year year, Side side, Fact<Landfill> site, string name) : Equations(year)
{
    private const double UncertaintyOfUnmanagedSite = 0.5;
    private static readonly Term CarbonToMethane = Term.Constant(16.0 / 12, "tCH4/tC", "16/12");
    private static readonly Term AerobicLayer = Term.Constant(2, "m");
    private static readonly Clause YearlyModel = Text.At("yearly model");
    private static readonly Clause MonthlyModel = Text.At("monthly model");

    public Fact<Landfill> Facts => site;

    public Side Side => side;

    public string Name => name;

    /// <inheritdoc cref="Tool04.LeastCaptured"/>
    public Term? LeastCaptured { get; init; }

    /// <inheritdoc cref="Tool04.GivenCorrectionFactor"/>
    public Term? GivenCorrectionFactor { get; init; }

    public bool IsMonthly => site.Value?.Model == DecayModel.Monthly;

    /// <summary>The site already exists, and the estimate is of the waste that it holds.</summary>
    public bool IsApplicationA => site.Value?.Application == LandfillApplication.A;

    /// <summary>The water table is above the site's base, which counts only under application B.</summary>
    public bool HasWaterTable => !IsApplicationA && site.Value?.WaterTable?.Value > 0;

    public Clause Model => IsMonthly ? MonthlyModel : YearlyModel;

    public SiteClimate Climate => field ??= new(y, site);

    public Term Depth => y.Stated(site.Depth, "d", "Depth of the disposal site", "m", Mcf.Heading.Clause);

    public Term WaterTable =>
        y.Stated(site.WaterTable, "h_w", "Height of the water table above the base", "m", Mcf.Heading.Clause);

    /// <summary>K = phi x (1 - f) x GWP x (1 - OX) x 16/12 x F x MCF. DOCf may differ by type, so it stands in the sum.</summary>
    public Term EmissionsPerTonneOfCarbon => field ??= y.Define("K", "Emissions of a tonne of decayed carbon", "tCO2e/tC", Model,
        ModelCorrectionFactor() * (1 - CapturedShare()) * y.GwpMethane * (1 - y[Oxidation])
        * CarbonToMethane * y[MethaneShare] * MethaneCorrectionFactor(),
        name);

    /// <summary>Parameter phi, which is 1 for project emissions and leakage.</summary>
    private Term ModelCorrectionFactor()
    {
        if (side != Side.Baseline)
        {
            return 1;
        }

        if (!site.Uncertainty.IsStated)
        {
            return DefaultModelCorrection(row => y[row]);
        }

        var own = OwnModelCorrectionFactor(site.Uncertainty);
        return y.WorkedInPlaceOf(own, site.Uncertainty.Mass, ModelCorrection.Heading, DefaultModelCorrection(row => row.Value));
    }

    private Term DefaultModelCorrection(Func<Default, Term> valueOf)
    {
        if (IsApplicationA)
        {
            return valueOf(ModelCorrection.Row("application_a"));
        }

        return Climate.Pick(climate => valueOf(
            ModelCorrection.Row(climate is LandfillClimate.TemperateWet or LandfillClimate.TropicalWet ? "humid" : "dry")));
    }

    /// <summary>Parameter phi from the site's own uncertainties: 1 / (1 + sqrt(a^2 + b^2 + c^2 + d^2 + e^2 + g^2)).</summary>
    private Term OwnModelCorrectionFactor(Fact<LandfillUncertainty> own)
    {
        var a = Uncertainty(own.Mass, "u_a");
        var b = Uncertainty(own.DegradableCarbon, "u_b");
        var c = Uncertainty(own.DecomposingShare, "u_c");
        var d = Uncertainty(own.MethaneFraction, "u_d");
        var e = own.CorrectionFactor.IsStated
            ? Highest(Uncertainty(own.CorrectionFactor, "u_e"), LeastUncertaintyOfMcf())
            : LeastUncertaintyOfMcf();
        var g = Uncertainty(own.Decay, "u_g");
        var heading = ModelCorrection.Heading;
        return y.Define(heading.Symbol, heading.Title, Fraction, heading.Clause,
            1 / (1 + SquareRoot(Sum(a * a, b * b, c * c, d * d, e * e, g * g))), name);
    }

    private Term Uncertainty(Fact<Quantity> stated, string symbol) =>
        y.Stated(stated, symbol, "Uncertainty in the decay model", Fraction, ModelCorrection.Heading.Clause);

    private Term LeastUncertaintyOfMcf()
    {
        if (HasWaterTable)
        {
            return AerobicLayer / Depth;
        }

        var isManaged = site.Kind.Value is LandfillKind.ManagedAnaerobic or LandfillKind.ManagedSemiAerobic;
        return isManaged ? 0 : UncertaintyOfUnmanagedSite;
    }

    /// <summary>Parameter f: the highest of the shares that are required, or were destroyed in the past.</summary>
    private Term CapturedShare()
    {
        var clause = Text.At("parameter f");
        List<Term> shares = LeastCaptured is null ? [] : [LeastCaptured];

        // To assume that none is captured would raise a baseline, so a baseline must state a share.
        var lacksShare = side == Side.Baseline && LeastCaptured is null && !site.HistoricCapture.IsStated;
        if (site.RequiredCapture.IsStated || lacksShare)
        {
            shares.Add(y.Stated(site.RequiredCapture, "f_required", "Methane that must be destroyed", Fraction, clause));
        }

        if (site.HistoricCapture.IsStated)
        {
            shares.Add(y.Stated(site.HistoricCapture, "f_historic", "Methane that was destroyed in the past", Fraction, clause));
        }

        if (shares.Count == 0)
        {
            return 0;
        }

        return y.Define("f", "Methane that is captured and destroyed", Fraction, clause, Highest(shares), name);
    }

    /// <summary>Parameter MCF: by the kind of site or, with a water table, the higher of 1 - 2/d and h_w/d.</summary>
    private Term MethaneCorrectionFactor()
    {
        if (GivenCorrectionFactor is not null)
        {
            return GivenCorrectionFactor;
        }

        if (!HasWaterTable)
        {
            return y.Row(Mcf, site.Kind);
        }

        var mcf = y.Define(Mcf.Heading.Symbol, Mcf.Heading.Title, Fraction, Mcf.Heading.Clause,
            Highest(1 - AerobicLayer / Depth, WaterTable / Depth), name);
        return Mcf.Find(site.Kind.Value) is { } ofKind ? y.Preferred(mcf, site.WaterTable, fallback: ofKind) : mcf;
    }
}
