namespace Cdm.Calculation.Editions;

/// <summary>
/// Works an equation once for each argument, so that the trace shows it once. It is to a method what <c>field ??=</c> is to
/// a property: the answer is the same whenever it is asked for.
/// </summary>
internal sealed class Memo<TKey, TValue>
    where TKey : notnull
{
    private Dictionary<TKey, TValue>? _answers;

    public TValue Of(TKey key, Func<TValue> work)
    {
        _answers ??= [];
        if (!_answers.TryGetValue(key, out var answer))
        {
            answer = work();
            _answers[key] = answer;
        }

        return answer;
    }
}
