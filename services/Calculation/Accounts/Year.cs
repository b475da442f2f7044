namespace Cdm.Calculation.Accounts;

/// <summary>
/// The "y" of the equations: the assessed days of one crediting year, with all that an equation may read for them.
/// They are less than the whole year when the period starts or ends within it, or a scheme changes its potentials.
/// </summary>
internal sealed partial class Year(Worksheet sheet, Interval assessed, Interval days)
{
    private readonly List<Term> _indicators = [];
    private readonly Interval _inFull = sheet.Years.Of(days.Start);

    /// <summary>Counted from 1 at the start of the crediting period.</summary>
    public int Number => sheet.Years.NumberOf(_inFull);

    /// <summary>The whole crediting year. Where years follow the calendar, the first and the last may be short.</summary>
    public Interval Crediting => _inFull.Overlaps(sheet.Years.Period) ? _inFull.Within(sheet.Years.Period) : _inFull;

    /// <summary>The days being calculated.</summary>
    public Interval Time => days;

    /// <summary>Its calendar months. The first and the last may be partial.</summary>
    public IReadOnlyList<Interval> Months => field ??= days.Split(Interval.Month);

    public bool IsEstimate => sheet.Data.IsEstimate;

    public bool IsSmallScale => sheet.Edition.IsSmallScale;

    public Fact<Project> Facts => sheet.Facts;

    public Readings Readings => field ??= new(sheet.Data, days, assessed, Crediting);

    public Term Days => field ??= ReadingTerms.Days(days, days.Days);

    /// <summary>The days being calculated as a share of a full year, for what a text gives "a year".</summary>
    public Term Share => field ??= Term.Input(
        days.Days / _inFull.Days,
        Fraction,
        new Label("share", "Share of the crediting year", default, Time: days),
        new Provenance(OriginKind.Calendar, "share"));

    public Gwp Gwp => field ??= Gwp.On(days.Start, sheet.Project, sheet.Edition);

    public Term GwpMethane => field ??= this[Gwp.Methane];

    public Term GwpNitrousOxide => field ??= this[Gwp.NitrousOxide];

    public IReadOnlyList<Term> Indicators => _indicators;

    /// <summary>A default, or the project's override of it.</summary>
    public Term this[Default value] => sheet.Inputs.Of(sheet.Edition.Revision.InPlaceOf(value));

    /// <summary>The row of a table that a fact picks.</summary>
    public Term Row<TKey>(DefaultTable<TKey> table, Fact<TKey> choice)
        where TKey : notnull
    {
        if (choice is not { IsStated: true, Value: { } key })
        {
            return Missing(choice, table.Heading.Title);
        }

        if (table.Find(key) is { } found)
        {
            return this[found];
        }

        var suggestion = Spelling.Suggest(choice.ToString(), table.Select(row => row.Row));
        throw new BadInputException(
            choice.Path, $"{table.Heading.Clause} has no {table.Heading.Symbol} for '{choice}'. {suggestion}");
    }

    /// <summary>A quantity that the project states.</summary>
    public Term Stated(Fact<Quantity> fact, string symbol, string title, Unit unit, Clause clause, string qualifier = "") =>
        sheet.Inputs.Of(fact, new Label(symbol, title, clause, qualifier), unit);

    /// <summary>A quantity that the project may state, in place of a default that the text offers beside it.</summary>
    public Term StatedOr(Fact<Quantity> fact, Default otherwise)
    {
        var own = sheet.Edition.Revision.InPlaceOf(otherwise);
        return fact.IsStated ? sheet.Inputs.InPlaceOf(own, own.Value, fact) : this[otherwise];
    }

    /// <summary>A quantity that the project states in place of a table's value, which its other facts pick or work out.</summary>
    /// <param name="heading">The table's heading, with the row if there is one.</param>
    /// <param name="printed">What the text would give. It is unknown if the facts do not say.</param>
    public Term StatedInPlaceOf(Fact<Quantity> fact, Default heading, Term printed) =>
        sheet.Inputs.InPlaceOf(heading, printed.In(heading.Unit).Value, fact);

    /// <summary>A value that is stated, or worked out from a fact, in place of a default.</summary>
    /// <param name="own">An input or a definition, in the default's unit.</param>
    /// <inheritdoc cref="StatedInPlaceOf"/>
    public Term WorkedInPlaceOf(Term own, Fact fact, Default heading, Term printed) =>
        sheet.Inputs.InPlaceOf(heading, printed.In(heading.Unit).Value, fact, own, isPreferred: false);

    /// <summary>
    /// A value that the text asks for first, and whose default only fills its absence. With a source it is ordinary data.
    /// </summary>
    /// <param name="own">An input or a definition.</param>
    public Term Preferred(Term own, Fact fact, Default fallback)
    {
        if (own.Unit is not { } unit || References.IsGiven(fact.Evidence))
        {
            return own;
        }

        var printed = Term.Constant(fallback.Value, fallback.Unit).In(unit).Value;
        return sheet.Inputs.InPlaceOf(fallback, printed, fact, own, isPreferred: true);
    }

    /// <summary>Stands for whatever an absent option or message would have decided. It fits any unit.</summary>
    public Term Missing(Fact fact, string title)
    {
        var label = new Label(fact.Path, title, new Clause(sheet.Edition.Text.Name));
        return Term.Input(null, null, label, new Provenance(OriginKind.Missing, fact.Path));
    }

    /// <summary>An equation. Its unit is checked, and its value converted to it.</summary>
    /// <param name="time">The month or step that it covers, if not all the days being calculated.</param>
    public Term Define(
        string symbol, string title, Unit unit, Clause clause, Term formula, string qualifier = "", Interval? time = null)
    {
        var definition = formula.Defined(new Label(symbol, title, clause, qualifier, time ?? days), unit);
        sheet.Record(definition);
        return definition;
    }

    /// <summary>Defines a figure that the rules read, under its name in the methodology's proto, and shows it.</summary>
    public Term Indicate(Enum indicator, string title, Unit unit, Clause clause, Term formula, string qualifier = "") =>
        Indicate(Define(IndicatorSymbols.Of(indicator), title, unit, clause, formula, qualifier));

    /// <summary>Shows a definition beside the emissions.</summary>
    public Term Indicate(Term definition)
    {
        if (!sheet.IsWorked && !_indicators.Contains(definition))
        {
            _indicators.Add(definition);
        }

        return definition;
    }
}
