namespace Cdm.Rules.Engine;

/// <summary>
/// One requirement of one clause, and one NRules rule. Its type arguments are the facts that it matches:
/// <c>Fact&lt;Project&gt;</c>, the <c>Fact</c> of the methodology's own message, <see cref="Indicators"/>, or a
/// <see cref="Deduction"/>. The test is never part of the match, so a failing project cannot go unremarked.
/// </summary>
internal abstract class Condition
{
    /// <summary>The code of its finding. It never changes once released.</summary>
    public abstract string Code { get; }

    /// <summary>The requirement in a few words.</summary>
    public abstract string Title { get; }

    public abstract string Clause { get; }

    public virtual Topic Topic => Topic.Applicability;

    public abstract Type[] Matches { get; }

    /// <summary>The kind of fact that it adds for later rules, if any.</summary>
    public virtual Type? Concludes => null;

    /// <param name="facts">One fact of each type in <see cref="Matches"/>, in that order.</param>
    public abstract Deduction Apply(object[] facts);
}

/// <inheritdoc/>
internal abstract class Condition<T> : Condition
{
    public sealed override Type[] Matches => [typeof(T)];

    public sealed override Deduction Apply(object[] facts) => new(Judge((T)facts[0]));

    protected abstract Judgement Judge(T facts);
}

/// <inheritdoc/>
internal abstract class Condition<T1, T2> : Condition
{
    public sealed override Type[] Matches => [typeof(T1), typeof(T2)];

    public sealed override Deduction Apply(object[] facts) => new(Judge((T1)facts[0], (T2)facts[1]));

    protected abstract Judgement Judge(T1 first, T2 second);
}

/// <inheritdoc/>
internal abstract class Condition<T1, T2, T3> : Condition
{
    public sealed override Type[] Matches => [typeof(T1), typeof(T2), typeof(T3)];

    public sealed override Deduction Apply(object[] facts) => new(Judge((T1)facts[0], (T2)facts[1], (T3)facts[2]));

    protected abstract Judgement Judge(T1 first, T2 second, T3 third);
}

/// <inheritdoc/>
internal abstract class Condition<T1, T2, T3, T4> : Condition
{
    public sealed override Type[] Matches => [typeof(T1), typeof(T2), typeof(T3), typeof(T4)];

    public sealed override Deduction Apply(object[] facts) => new(Judge((T1)facts[0], (T2)facts[1], (T3)facts[2], (T4)facts[3]));

    protected abstract Judgement Judge(T1 first, T2 second, T3 third, T4 fourth);
}
