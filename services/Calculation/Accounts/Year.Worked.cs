namespace Cdm.Calculation.Accounts;

// What the engine and the checks may ask of a year. An equation uses none of it.
internal sealed partial class Year
{
    public Edition Edition => sheet.Edition;

    public Memory Memory => sheet.Memory;

    public Doubts Doubts => sheet.Data.Doubts;

    /// <summary>A column's log, or null if there is none. Asking counts as using the column.</summary>
    public Log? LogOf(Channel channel) => sheet.Data.Logbook.Read(channel);

    /// <summary>The columns of amounts that a term rests on.</summary>
    public HashSet<Log> MetersBehind(Term term)
    {
        var names = new Graph(term).Terms.Where(input => input.Traits.HasFlag(Traits.Reading)).Select(input => input.InputName);
        return [.. sheet.Data.Logbook.Logs.Where(log => log.IsAmount).IntersectBy(names, log => log.Name)];
    }

    /// <summary>Puts some equations before the checks of their type.</summary>
    public void Enrol(Equations equations) => sheet.Enrol(this, equations);

    /// <summary>The definitions that the equations gave a symbol in these days. None, if they never came to it.</summary>
    public IEnumerable<Term> Defined(string symbol) =>
        sheet.Definitions.Where(term => term.Label is { Time: { } time } label && label.Symbol == symbol && days.Contains(time));

    /// <summary>Whether an equation took a default, in any year of the period.</summary>
    public bool Took(Default value) => sheet.Inputs.Took(sheet.Edition.Revision.InPlaceOf(value));

    /// <summary>The input that an equation made of a fact, in any year of the period, or null if none read it.</summary>
    public Term? InputOf(Fact<Quantity> fact) => sheet.Inputs.Find(fact.Path);
}
