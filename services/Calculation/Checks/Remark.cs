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

    /// <summary>Works out the tonnes that rest on what is doubted. Without it, the consequence always follows.</summary>
    public Func<Stakes, double?>? Stake { get; private init; }

    /// <summary>It is dropped, and not turned into a plain warning, if the project gains nothing.</summary>
    public bool NeedsStake { get; private init; }

    /// <summary>Weighs it. If the project gains nothing by what is doubted, only a plain warning follows.</summary>
    public Remark Staking(Func<Stakes, double?> stake) => this with { Stake = stake };

    /// <summary>Weighs it by what is lost if an input or a definition has another value.</summary>
    public Remark Staking(Term doubted, double trusted) =>
        Staking(stakes => stakes.IfCorrected(new Correction(doubted, trusted)));

    /// <summary>A stake of no more than this share of the reduction counts as none, and so does one that is unknown.</summary>
    public Remark UnlessSlight(double share) =>
        Staking(stakes => Stake?.Invoke(stakes) is { } stake && stake > stakes.Everything * share ? stake : 0);

    public Remark UnlessNothingRestsOnIt() => this with { NeedsStake = true };

    public Remark About(string subject) => this with { Subject = subject };

    public Remark Remedied(FormattableString remedy) => this with { Remedy = remedy };

    /// <summary>For a check that several texts share, each at a place of its own.</summary>
    public Remark Under(Clause clause) => this with { Clause = clause };

    /// <summary>For a case that weighs less than the check's worst, such as an estimate's.</summary>
    public Remark Only(Consequence consequence) => this with { Consequence = consequence };
}
