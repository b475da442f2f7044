namespace Cdm.Calculation.Tools;

/// <summary>TOOL06, option B.1: the tests of a flare in the crediting year.</summary>
internal sealed class FlareTesting(Year year, FactList<FlareTest> tests, string qualifier) : Equations(year)
{
    private const int MonthsApart = 6;
    private const double LeastHours = 1;

    public FactList<FlareTest> All => tests;

    public string Qualifier => qualifier;

    public List<Fact<FlareTest>> InYear => field ??= tests.FindAll(test => DayOf(test) is { } day && y.Crediting.Contains(day));

    /// <summary>Whether two tests of an hour or more are at least six months apart.</summary>
    public bool AreSufficient => HourLong.Count > 0 && HourLong.Min(DayOf)?.AddMonths(MonthsApart) <= HourLong.Max(DayOf);

    /// <summary>Shorter tests count only against the flare, or a bad result could be dropped by cutting its test short.</summary>
    public Term MeanUnburntShare
    {
        get
        {
            var ofAll = Mean(InYear.Select(UnburntShare));
            var areMixed = HourLong.Count > 0 && HourLong.Count < InYear.Count;
            return areMixed ? Highest(Mean(HourLong.Select(UnburntShare)), ofAll) : ofAll;
        }
    }

    private List<Fact<FlareTest>> HourLong =>
        field ??= InYear.FindAll(test => Unit.Of("h").ValueOf(test.Duration.Value) >= LeastHours);

    private static DateTime? DayOf(Fact<FlareTest> test) => test.Date.Value is { } date ? Interval.DayOf(date) : null;

    private Term UnburntShare(Fact<FlareTest> test)
    {
        var day = test.Date.ToString();
        var clause = Tool06.Text.Equation(1);
        var methaneOut = y.Stated(test.MethaneOut, "F_CH4,EG,t", "Methane in the exhaust during a test", "kgCH4", clause, day);
        var methaneIn = y.Stated(test.MethaneIn, "F_CH4,RG,t", "Methane sent during a test", "kgCH4", clause, day);
        return methaneOut / methaneIn;
    }
}
