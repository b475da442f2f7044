namespace Cdm.Calculation.Models.Manure;

/// <summary>
/// One system, with the shares of the fresh manure's volatile solids and nitrogen that reach it. A share is the texts'
/// MS_j x prod_n(1 - R_n), over the systems before it.
/// </summary>
/// <param name="before">Null if it takes fresh manure.</param>
internal sealed class Stage(Year y, Stages stages, Fact<ManureStage> facts, Stage? before)
{
    public Fact<ManureStage> Facts => facts;

    public Stage? Before => before;

    public Side Side => stages.Side;

    public string Name => facts.Name.Value is { Length: > 0 } name ? name : facts.Kind.ToString();

    public ManureSystemKind Kind => facts.Kind.Value;

    public bool IsDigester => Kind == ManureSystemKind.AnaerobicDigester;

    public bool FollowsADigester => before is not null && (before.IsDigester || before.FollowsADigester);

    /// <summary>MS_j. Shares of the fresh manure that miss the whole by a little are settled toward fewer credits.</summary>
    public Term Share => before is null ? stages.FreshShares[stages.After(null).IndexOf(this)] : StatedShare;

    /// <summary>A system that has the manure to itself need not state that it takes the whole.</summary>
    public Term StatedShare => field ??= facts.Share.IsStated || stages.After(before).Count > 1
        ? y.Stated(facts.Share, Side == Side.Baseline ? "MS_Bl" : "MS", "Share of the manure", "%", Text.Baseline, Name)
        : 1;

    public Term SolidsIn => field ??= before is null ? Share : before.SolidsOut * Share;

    public Term SolidsOut => field ??= SolidsIn * (1 - SolidsRemoved());

    public Term NitrogenIn => field ??= before is null ? Share : before.NitrogenOut * Share;

    public Term NitrogenOut => field ??= NitrogenIn * (1 - y[Text.Processes.NitrogenRemoved(Side, facts.Process.Value)]);

    /// <summary>The share of its outflow that no other system takes.</summary>
    public Term Released => field ??= Highest(1 - Sum(stages.After(this), next => next.Share), 0);

    /// <summary>MCF_j.</summary>
    public Term Mcf => field ??= facts.Mcf.IsStated
        ? y.StatedInPlaceOf(facts.Mcf, ManureSystemTable.OwnFactor(Name), McfOfTable())
        : McfOfTable();

    private ManureText Text => stages.Farm.Text;

    private Term McfOfTable() => IsDigester
        ? y.Missing(facts.Mcf, ManureSystemTable.Title)
        : stages.Farm.Mcf(Side, facts.Kind);

    private Term SolidsRemoved() => y.StatedOr(facts.SolidsRemoved, Text.Processes.SolidsRemoved(Side, facts.Process.Value));
}
