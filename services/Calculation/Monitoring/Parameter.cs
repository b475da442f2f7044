namespace Cdm.Calculation.Monitoring;

/// <summary>Something that a project measures: a column of its readings.</summary>
internal sealed record Parameter(
    string Name, string Symbol, string Title, Unit Unit, Aggregation Aggregation, Frequency Frequency, Clause Clause)
{
    /// <summary>Readings that are qualified by meter are added up when an equation asks for the parameter alone.</summary>
    public const string Meter = "meter";

    /// <summary>What a header's qualifier names: a plant, a waste type, an animal or a meter.</summary>
    public string QualifiedBy { get; init; } = Aggregation == Aggregation.Amount ? Meter : "";

    /// <summary>The least possible reading. It also fills a gap, where a low value gives fewer credits.</summary>
    public double Min { get; init; }

    /// <summary>The greatest possible reading.</summary>
    public double Max { get; init; } = Unit.Name switch { "%" => 100, "" => 1, _ => 1e10 };

    /// <summary>How far a reading is believed. Unlike <see cref="Min"/> and <see cref="Max"/>, these refuse nothing.</summary>
    public Ranges? Ranges { get; init; }

    /// <summary>It has one value for each calendar year, so a crediting year is calculated apart on each side of 1 January.</summary>
    public bool IsPublishedYearly { get; init; }

    /// <summary>It comes in batches or bursts, as hauled sludge and flared gas do, and not at the plant's pace.</summary>
    public bool IsIntermittent { get; init; }

    public Channel this[string qualifier] => new(this, qualifier);

    /// <summary>What is summed over time: a volume, a mass, an energy.</summary>
    public static Parameter Amount(string name, string symbol, string title, Unit unit, Frequency frequency, Clause clause) =>
        new(name, symbol, title, unit, Aggregation.Amount, frequency, clause);

    /// <summary>What is averaged over time: a concentration, a share, a temperature, a head count.</summary>
    public static Parameter Level(string name, string symbol, string title, Unit unit, Frequency frequency, Clause clause) =>
        new(name, symbol, title, unit, Aggregation.Level, frequency, clause);

    // Hashing every field would take far longer, and an edition has one parameter of each name.
    public override int GetHashCode() => Name.GetHashCode(StringComparison.Ordinal);

    /// <inheritdoc cref="Ranges"/>
    public Parameter Within(Ranges ranges) => this with { Ranges = ranges };

    /// <inheritdoc cref="IsIntermittent"/>
    public Parameter Intermittent() => this with { IsIntermittent = true };

    public MonitoredParameter Describe() => new()
    {
        Name = Name,
        Symbol = Symbol,
        Title = Title,
        Unit = Unit.ToString(),
        Aggregation = Aggregation,
        Frequency = Frequency,
        Clause = Clause.ToString(),
        QualifiedBy = QualifiedBy,
        Min = Min,
        Max = Max,
        Plausibility = Ranges?.Describe(),
    };
}

/// <summary>A parameter at one plant, waste type, animal or meter, and perhaps only at some times.</summary>
internal readonly record struct Channel(Parameter Parameter, string Qualifier = "", Times? Only = null)
{
    public string Name => SeriesCheck.NameOf(Parameter.Name, Qualifier);

    public static implicit operator Channel(Parameter parameter) => new(parameter);

    /// <summary>The part of an amount that falls in some times, such as the minutes when a flare was lit.</summary>
    public Channel During(Times times) => this with { Only = times };

    public Label LabelAt(Interval? time) => new(Parameter.Symbol, Parameter.Title, Parameter.Clause, Qualifier, time);
}
