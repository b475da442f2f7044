namespace Cdm.Calculation.Tools;

/// <summary>TOOL04's sum, for the waste that the project lists as deposited before the crediting period.</summary>
internal sealed class EarlierWasteDecay(Year year, FirstOrderDecay model) : Equations(year)
{
    private const int MonthsInYear = 12;

    public SiteFactors Site => model.Site;

    /// <summary>The carbon that decays: a term for each lot that is not inert.</summary>
    public List<Term> Decayed()
    {
        List<Term> decayed = [];
        foreach (var lot in Site.Facts.EarlierWaste)
        {
            if (lot.Value is not { Date: { } date, Type: { Length: > 0 } type })
            {
                continue;
            }

            var mass = y.Stated(lot.Mass, "W", "Waste deposited before the crediting period", Tonnes, Site.Model, type);
            if (model.Decomposable.In([new Deposit(type, mass)]).TryGetValue(type, out var carbon))
            {
                decayed.Add(OfLot(type, carbon, model.StepOf(Interval.DayOf(date))));
            }
        }

        return decayed;
    }

    /// <summary>W x DOC x DOCf x e^(-k (y - x)) x (1 - e^-k), for the waste of step x.</summary>
    private Term OfLot(string type, Term carbon, Interval deposited)
    {
        var rate = model.RateOf(type);
        var decayed = model.Carbon.SumOverSteps(step =>
            carbon * Exp(0 - rate.PerStep * StepsBetween(deposited.Start, step.Start)) * (1 - rate.SurvivingShare));
        return model.DefineDecayed(decayed, $"{model.Carbon.QualifierOf(type)}/{deposited}");
    }

    private int StepsBetween(DateTime earlier, DateTime later)
    {
        var years = later.Year - earlier.Year;
        return Site.IsMonthly ? years * MonthsInYear + later.Month - earlier.Month : years;
    }
}
