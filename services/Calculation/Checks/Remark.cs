namespace Cdm.Calculation.Checks;

/// <summary>One thing that a check found. <see cref="Inspection"/> makes a finding or a refusal of it.</summary>
internal sealed record Remark(Phrase Message)
{
    /// <summary>The field, the column or the plant that it is about.</summary>
    public string Subject { get; init; } = "";

    public FormattableString? Remedy { get; private init; }

    /// <summary>Null for the check's own.</summary>
    public Clause? Clause { get; private init; }

    /// <summary>Null for the check's own.</summary>
    public Consequence? Consequence { get; private init; }

    public Remark About(string subject) => this with { Subject = subject };

    public Remark Remedied(FormattableString remedy) => this with { Remedy = remedy };

    /// <summary>For a check that several texts share, each at a place of its own.</summary>
    public Remark Under(Clause clause) => this with { Clause = clause };

    /// <summary>For a case that weighs less than the check's worst, such as an estimate's.</summary>
    public Remark Only(Consequence consequence) => this with { Consequence = consequence };
}
