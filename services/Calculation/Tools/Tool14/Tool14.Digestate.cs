using static Cdm.V1.DigesterType;

namespace Cdm.Calculation.Tools;

// Methane from the digestate, after it has left the digester.
internal sealed partial class Tool14
{
    private const double SolidFrom = 0.2;

    private static readonly Parameter Stored =
        Parameter.Amount("digestate_stored", "Q_stored", "Liquid digestate stored without air",
            "m3", Frequency.Continuous, Text.Equation(6));

    private static readonly Parameter StoredCod =
        Parameter.Level("digestate_cod", "P_COD", "COD of the liquid digestate", "mgCOD/L",
            Frequency.Monthly, Text.Equation(6)) with
        {
            Max = 1e6,
            QualifiedBy = Parameter.Meter,
        };

    private static readonly Parameter SolidsLandfilled = Parameter.Amount(
        "digestate_landfilled", "W_digestate", "Solid digestate landfilled or stockpiled", "t",
        Frequency.Monthly, Text.Equation(5));

    private static readonly Parameter SolidsComposted =
        Parameter.Amount("digestate_composted", "Q_digestate", "Digestate composted", "t", Frequency.Monthly, Text.Equation(5));

    private static readonly Default Capacity =
        new("B0_digestate", "Methane from the digestate's COD", 0.25, "tCH4/tCOD", Text.Equation(6));

    private static readonly DefaultTable<string> LagoonFactor =
        new("MCF_storage", "Methane correction factor of the store", Fraction, Text.Equation(6))
        {
            ["shallow"] = 0.2,
            ["deep"] = 0.8,
        };

    // A type that the tool has no row for takes that of a conventional digester, which is the highest.
    private static readonly DefaultTable<DigesterType> LiquidFactor =
        new("F_ww", "Methane left in liquid digestate", Fraction, Text.Equation(7), inPlaceOfMeasuring: true)
        {
            [CoveredLagoon] = 0.1,
            [Uasb] = 0.15,
            [FilterOrFluidisedBed] = 0.15,
            [TwoStage] = 0.05,
            [Conventional] = 0.2,
            [StirredTank] = 0.2,
            [SolidWaste] = 0.2,
            [TwoPhaseSolidWaste] = 0.2,
            [OtherGravityFed] = 0.2,
        };

    private static readonly DefaultTable<string> SolidFactor =
        new("F_SD", "Methane left in solid digestate", Fraction, Text.Equation(8), inPlaceOfMeasuring: true)
        {
            ["two_phase"] = 0.15,
            ["other"] = 0.35,
        };

    /// <summary>Whether the facts or readings show digestate that may lie without air.</summary>
    public bool StoresDigestate => HasFate(DigestateFate.Lagoon, DigestateFate.DisposalSite, DigestateFate.Stockpile)
        || y.Readings.Shows(Stored[Qualifier]) || y.Readings.Shows(SolidsLandfilled[Qualifier]);

    public bool HasFate(params DigestateFate[] fates) =>
        digester.Value?.Digestates.Any(digestate => fates.Contains(digestate.Fate)) == true;

    private static Side SideOf(Fact<Digestate> digestate) =>
        digestate.Value?.InsideBoundary == true ? Side.Project : Side.Leakage;

    // Digestate that is read and has no entry would emit nothing.
    private void CheckFate(Parameter amount, params DigestateFate[] fates)
    {
        if (digester.Value is { Digestates.Count: > 0 } && !HasFate([.. fates, DigestateFate.Unspecified])
            && y.Readings.Shows(amount[Qualifier]))
        {
            throw new BadInputException($"{digester.Path}.digestates",
                $"The readings have {amount.Name}, and no digestate here has that fate.");
        }
    }

    private IEnumerable<Term> Digestates(Side side)
    {
        CheckFate(Stored, DigestateFate.Lagoon, DigestateFate.DisposalSite, DigestateFate.Stockpile);
        CheckFate(SolidsLandfilled, DigestateFate.Lagoon, DigestateFate.DisposalSite, DigestateFate.Stockpile);
        CheckFate(SolidsComposted, DigestateFate.Composted);
        var all = digester.Digestates;
        var here = all.FindAll(digestate => SideOf(digestate) == side);
        var composted = here.FindAll(digestate => digestate.Value?.Fate == DigestateFate.Composted);
        if (here.Count > composted.Count || (all.Count == 0 && side == Side.Leakage))
        {
            yield return y.Source(side, side.Symbol("storage"), "Methane from stored digestate", Text.At("equations 6 to 8"),
                () => all.Count == 0 ? y.Missing(digester.Digestates, "What becomes of the digestate")
                    : Sum(here.Except(composted), InStore),
                Qualifier);
        }

        if (composted.Count > 0)
        {
            yield return y.Source(side, side.Symbol("comp"), "Composting of digestate",
                Text.Equation(5), () => Sum(composted, Composted), Qualifier);
        }
    }

    private Term InStore(Fact<Digestate> digestate)
    {
        var fate = digestate.Fate;
        return fate.Value switch
        {
            DigestateFate.Aerobic => Year.None(fate, "The digestate is never stored without air."),
            DigestateFate.Lagoon => If(Depth(digestate).IsAtLeast(Term.Constant(1, "m")), Decay(digestate), 0),
            DigestateFate.DisposalSite => Decay(digestate),
            DigestateFate.Stockpile => If(
                y.Stated(digestate.StockpileVolumeToSurface, "V/A",
                    "The stockpile's volume over its surface", "m", Text.Equation(8))
                    .IsAtLeast(Term.Constant(1.5, "m")),
                Decay(digestate), 0),
            _ => y.Missing(fate, "What becomes of the digestate"),
        };
    }

    private Term Decay(Fact<Digestate> digestate)
    {
        var isSolid = Fraction.ValueOf(digestate.Value?.TotalSolids) is { } solids
            ? solids >= SolidFrom
            : digestate.Value?.Fate != DigestateFate.Lagoon;
        var isMonitored = digestate.Value?.Monitored == true;
        return isSolid ? Solid(digestate, isMonitored) : Liquid(digestate, isMonitored);
    }

    private Term Liquid(Fact<Digestate> digestate, bool isMonitored)
    {
        var methane = isMonitored
            ? y.Readings.Load(Stored[Qualifier], StoredCod) * y[Capacity] * StoreFactor(digestate)
            : y.Row(LiquidFactor, Type) * MethaneAtMost;
        return y.Define("E_liquid", "Methane from liquid digestate", TCo2e, Text.Equation(isMonitored ? 6 : 7),
            methane * y.GwpMethane, Qualifier);
    }

    private Term Solid(Fact<Digestate> digestate, bool isMonitored)
    {
        var share = SolidFactor.Row(Type.Value is TwoStage or TwoPhaseSolidWaste ? "two_phase" : "other");
        return y.Define("E_solid", "Methane from solid digestate", TCo2e, isMonitored ? Tool04.Clause : Text.Equation(8),
            isMonitored ? Landfilled(digestate) : y[share] * MethaneAtMost * y.GwpMethane, Qualifier);
    }

    private Term StoreFactor(Fact<Digestate> digestate) =>
        Lookup(Depth(digestate), y[LagoonFactor.Row("shallow")], (Term.Constant(2, "m"), y[LagoonFactor.Row("deep")]));

    private Term Depth(Fact<Digestate> digestate) =>
        y.Stated(digestate.LagoonDepth, "D_storage", "Depth of the digestate's lagoon", "m", Text.Equation(6));

    private Term Landfilled(Fact<Digestate> digestate) => Tool04.Methane(y, SideOf(digestate), digestate.Landfill,
        Qualifier.Length == 0 ? "digestate" : $"digestate-{Qualifier}", days => days.Readings.Total(SolidsLandfilled[Qualifier]));

    private Term Composted(Fact<Digestate> digestate) =>
        Tool13.Elsewhere(y, digestate.Composting, days => days.Readings.Total(SolidsComposted[Qualifier]), Qualifier);
}
