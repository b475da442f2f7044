using System.Collections;
using Google.Protobuf.Collections;

namespace Cdm.Vocabulary;

/// <summary>A repeated field: a fact itself, and a list of facts.</summary>
public sealed class FactList<T> : Fact<RepeatedField<T>>, IReadOnlyList<Fact<T>>
{
    internal FactList(RepeatedField<T>? items, Fact parent, string name)
        : base(items, parent, name)
    {
    }

    public int Count => Value is null ? 0 : Value.Count;

    public override bool IsStated => Count > 0;

    private List<Fact<T>> Items => field ??= ListItems();

    public Fact<T> this[int index] => Items[index];

    public bool Contains(T item) => Value is not null && Value.Contains(item);

    public bool Exists(Predicate<Fact<T>> test) => Items.Exists(test);

    public bool TrueForAll(Predicate<Fact<T>> test) => Items.TrueForAll(test);

    public Fact<T>? Find(Predicate<Fact<T>> test) => Items.Find(test);

    public List<Fact<T>> FindAll(Predicate<Fact<T>> test) => Items.FindAll(test);

    public List<TResult> ConvertAll<TResult>(Converter<Fact<T>, TResult> convert) => Items.ConvertAll(convert);

    public IEnumerator<Fact<T>> GetEnumerator() => Items.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private List<Fact<T>> ListItems()
    {
        List<Fact<T>> items = new(Count);
        for (var i = 0; Value is not null && i < Value.Count; i++)
        {
            items.Add(new Fact<T>(Value[i], this, null, i));
        }

        return items;
    }
}
