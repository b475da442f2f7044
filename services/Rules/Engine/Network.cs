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

    // Every rule has this one action, so a cold start builds one expression tree however many rules there are.
    private static readonly Expression<Action<IContext>> Action = context => Fire(context);

    private readonly ISessionFactory _sessions;

    public Network(IReadOnlyList<Condition> conditions) =>
        _sessions = new RuleCompiler { ExpressionCompiler = new Interpreter() }.Compile(conditions.Select(Define));

    /// <summary>One ruling for each condition, in the conditions' order, whatever the order of the facts.</summary>
    public List<Ruling> Run(IEnumerable<object> facts)
    {
        var session = _sessions.CreateSession();
        session.InsertAll(facts);
        session.Fire();

        // As a plain sequence: a query would compile an expression on every run.
        return [.. session.Query<Ruling>().AsEnumerable().OrderBy(ruling => ruling.Place)];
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

        rule.RightHandSide().Action(Action);
        return rule.Build();
    }

    private static void Fire(IContext context)
    {
        var (condition, place, types) = (Binding)context.Rule.Properties[Bound];
        var facts = new object[types.Length];
        foreach (var match in context.Match.Facts)
        {
            facts[Array.IndexOf(types, match.Declaration.Type)] = match.Value!;
        }

        var deduction = condition.Apply(facts);
        var finding = deduction.Judgement.ToFinding(condition);
        finding.Premises.Add(facts.OfType<Deduction>().SelectMany(earlier => earlier.Chain).Distinct());
        if (condition.Concludes is not null)
        {
            var premise =
                new Premise { Clause = finding.Clause, Statement = finding.Message, StatementPhrase = finding.MessagePhrase };
            context.Insert(deduction with
            {
                Chain = finding.Outcome == Outcome.DoesNotApply ? [.. finding.Premises] : [.. finding.Premises, premise],
            });
        }

        context.Insert(new Ruling(condition, place, deduction.Judgement, finding));
    }

    private sealed record Binding(Condition Condition, int Place, Type[] Matches);

    // An action is one call, so compiling it to machine code would cost more at the start than it could ever save.
    private sealed class Interpreter : IExpressionCompiler
    {
        public TDelegate Compile<TDelegate>(Expression<TDelegate> expression)
            where TDelegate : Delegate => expression.Compile(preferInterpretation: true);
    }
}
