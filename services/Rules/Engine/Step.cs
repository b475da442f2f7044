namespace Cdm.Rules.Engine;

/// <summary>What a step concluded. A rule that matches it shows the step, and the steps before it, as premises.</summary>
internal record Deduction(Judgement Judgement)
{
    public IReadOnlyList<Premise> Chain { get; init; } = [];
}

/// <summary>A condition whose conclusion, the last type argument, becomes a fact that other rules match.</summary>
internal abstract class Step<T, TDeduction> : Condition
    where TDeduction : Deduction
{
    public sealed override Type[] Matches => [typeof(T)];

    public sealed override Type Concludes => typeof(TDeduction);

    public sealed override Deduction Apply(object[] facts) => Conclude((T)facts[0]);

    protected abstract TDeduction Conclude(T facts);
}

/// <inheritdoc cref="Step{T, TDeduction}"/>
internal abstract class Step<T1, T2, TDeduction> : Condition
    where TDeduction : Deduction
{
    public sealed override Type[] Matches => [typeof(T1), typeof(T2)];

    public sealed override Type Concludes => typeof(TDeduction);

    public sealed override Deduction Apply(object[] facts) => Conclude((T1)facts[0], (T2)facts[1]);

    protected abstract TDeduction Conclude(T1 first, T2 second);
}

/// <inheritdoc cref="Step{T, TDeduction}"/>
internal abstract class Step<T1, T2, T3, TDeduction> : Condition
    where TDeduction : Deduction
{
    public sealed override Type[] Matches => [typeof(T1), typeof(T2), typeof(T3)];

    public sealed override Type Concludes => typeof(TDeduction);

    public sealed override Deduction Apply(object[] facts) => Conclude((T1)facts[0], (T2)facts[1], (T3)facts[2]);

    protected abstract TDeduction Conclude(T1 first, T2 second, T3 third);
}
