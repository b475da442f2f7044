using System.Linq.Expressions;
using NRules;
using NRules.Extensibility;
using NRules.RuleModel;
using NRules.RuleModel.Builders;

namespace Cdm.Rules.Engine;

/// <summary>What a condition made of the facts.</summary>
internal sealed class Ruling(Condition condition, int place, Judgement judgement, Finding finding)
{
    public Condition Condition => condition;

    public int Place => place;

    public Judgement Judgement => judgement;

    public Finding Finding => finding;
}

/// <summary>Conditions compiled into NRules' Rete network. Any number of threads may run it at once.</summary>
internal sealed class Network
{
    private const string Bound = nameof(Bound);

    // NRules asks each rule for an action. A Judge does the work in its place.
    private static readonly Expression<Action<IContext>> NoAction = context => GC.KeepAlive(context);

    private readonly ISessionFactory _sessions;
    private readonly int _conditions;

    public Network(IReadOnlyList<Condition> conditions)
    {
        _sessions = new RuleCompiler { ExpressionCompiler = new Interpreter() }.Compile(conditions.Select(Define));
        _conditions = conditions.Count;
    }

    /// <summary>One ruling for each condition, in the conditions' order, whatever the order of the facts.</summary>
    public List<Ruling> Run(IEnumerable<object> facts)
    {
        var rulings = new List<Ruling>(_conditions);
        var session = _sessions.CreateSession();
        session.ActionInterceptor = new Judge(rulings);
        session.InsertAll(facts);
        session.Fire();
        return [.. rulings.OrderBy(ruling => ruling.Place)];
    }

    private static IRuleDefinition Define(Condition condition, int place)
    {
        var rule = new RuleBuilder();
        rule.Name(condition.Code);
        rule.Property(Bound, new Binding(condition, place, condition.Matches));
        foreach (var type in condition.Matches)
        {
            rule.LeftHandSide().Pattern(type, type.ToString());
        }

        rule.RightHandSide().Action(NoAction);
        return rule.Build();
    }

    private static Ruling Fire(IContext context)
    {
        var (condition, place, types) = (Binding)context.Rule.Properties[Bound];
        var facts = new object[types.Length];
        foreach (var match in context.Match.Facts)
        {
            facts[Array.IndexOf(types, match.Declaration.Type)] = match.Value!;
        }

        var deduction = condition.Apply(facts);
        var finding = deduction.Judgement.ToFinding(condition);
        AddPremises(finding, facts);
        if (condition.Concludes is not null)
        {
            var premise =
                new Premise { Clause = finding.Clause, Statement = finding.Message, StatementPhrase = finding.MessagePhrase };
            context.Insert(deduction with
            {
                Chain = finding.Outcome == Outcome.DoesNotApply ? [.. finding.Premises] : [.. finding.Premises, premise],
            });
        }

        return new Ruling(condition, place, deduction.Judgement, finding);
    }

    // Two deductions may rest on the same step, which is shown once.
    private static void AddPremises(Finding finding, object[] facts)
    {
        foreach (var fact in facts)
        {
            foreach (var premise in (fact as Deduction)?.Chain ?? [])
            {
                if (!finding.Premises.Contains(premise))
                {
                    finding.Premises.Add(premise);
                }
            }
        }
    }

    private sealed record Binding(Condition Condition, int Place, Type[] Matches);

    // No rule matches a ruling, so rulings stay out of the session, which would test each against every rule's types.
    private sealed class Judge(List<Ruling> rulings) : IActionInterceptor
    {
        public void Intercept(IContext context, IReadOnlyCollection<IActionInvocation> actions) => rulings.Add(Fire(context));
    }

    // No expression is ever run, so compiling them to machine code would only slow the start.
    private sealed class Interpreter : IExpressionCompiler
    {
        public TDelegate Compile<TDelegate>(Expression<TDelegate> expression)
            where TDelegate : Delegate => expression.Compile(preferInterpretation: true);
    }
}
