using Cdm.Rules.Investment;

namespace Cdm.Rules.Programmes;

/// <summary>A programme's figure, as the rest of the project file gives it.</summary>
/// <param name="Path">Where it comes from.</param>
/// <param name="Margin">How far the stated figure may lie from it, and still stand for it.</param>
internal sealed record FigureInTheFile(string Path, double Value, double Margin)
{
    /// <summary>The real figure is this or more, as a capacity is at least what was made.</summary>
    public bool IsLowerBound { get; init; }

    public bool Contradicts(double stated) => Value - stated > Margin || (!IsLowerBound && stated - Value > Margin);
}

/// <summary>What the cash flow and the readings say of a component project, if anything.</summary>
internal sealed class FiguresInTheFile(Fact<Project> project, Indicators indicators)
{
    // Our own estimates of how far a year's operation strays from the design that was included.
    private const double Drift = 0.2;
    private const double DriftInDegrees = 3;

    private readonly bool _hasScenarioAnalysis = project.BaselineScenario.Alternatives.IsStated;

    /// <summary>The programme and the cash flow name different currencies, so their sums cannot be compared.</summary>
    public bool CurrenciesDiffer
    {
        get
        {
            var own = _hasScenarioAnalysis ? project.BaselineScenario.Currency : project.Additionality.Currency;
            var programmes = project.Programme.Currency;
            return own.IsStated && programmes.IsStated
                && !string.Equals(own.Value, programmes.Value, StringComparison.OrdinalIgnoreCase);
        }
    }

    public FigureInTheFile? Investment => OfCashFlow(Itself.Investment);

    public FigureInTheFile? OperatingCost => OfCashFlow(YearlyMean(payment => payment.IsRunningCost));

    public FigureInTheFile? Revenue => OfCashFlow(YearlyMean(payment => payment.IsForEnergy));

    public FigureInTheFile? Subsidies => OfCashFlow(Itself.TotalOf(CashFlowKind.Subsidy));

    /// <summary>In mg/L.</summary>
    public FigureInTheFile? Cod => indicators.Mean(OperationIndicator.Cod, "mgCOD/L") is > 0 and var cod
        ? new(IndicatorSymbols.Of(OperationIndicator.Cod), cod, Drift * cod)
        : null;

    /// <summary>In degrees Celsius. A season says nothing of the yearly mean.</summary>
    public FigureInTheFile? Temperature =>
        indicators.Calculation.Years.Sum(year => year.ShareOfYear) >= 1
        && indicators.Mean(OperationIndicator.Temperature, "degC") is { } mean
            ? new(IndicatorSymbols.Of(OperationIndicator.Temperature), mean, DriftInDegrees)
            : null;

    /// <summary>In m3 a day.</summary>
    public FigureInTheFile? BiogasCapacity => indicators.Highest(OperationIndicator.Biogas, "m3/d") is { } made
        ? new(IndicatorSymbols.Of(OperationIndicator.Biogas), made, Drift * made) { IsLowerBound = true }
        : null;

    /// <summary>In tonnes a day.</summary>
    public FigureInTheFile? WasteCapacity => indicators.Highest(OperationIndicator.Waste, "t/d") is { } treated
        ? new(IndicatorSymbols.Of(OperationIndicator.Waste), treated, Drift * treated) { IsLowerBound = true }
        : null;

    private FactList<Alternative> Alternatives =>
        _hasScenarioAnalysis ? project.BaselineScenario.Alternatives : project.Additionality.Alternatives;

    private Scenario Itself => field ??= Scenario.OfProject(Alternatives);

    private FigureInTheFile? OfCashFlow(double sum) =>
        Itself.IsCostless || CurrenciesDiffer ? null : new(Alternatives.Path, sum, Margin: 0);

    // Over the years that have such a payment.
    private double YearlyMean(Func<Payment, bool> counts)
    {
        var payments = Itself.Payments.Where(counts).ToList();
        var years = Payment.YearsOf(payments).Count;
        return years == 0 ? 0 : Math.Abs(payments.Sum(payment => payment.Total)) / years;
    }
}
