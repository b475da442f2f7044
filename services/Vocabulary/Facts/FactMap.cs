using Google.Protobuf.Collections;

namespace Cdm.Vocabulary;

/// <summary>A map field: a fact itself, with a fact under every key. One that the project does not give is absent.</summary>
public sealed class FactMap<T> : Fact<MapField<string, T>>
{
    internal FactMap(MapField<string, T>? entries, Fact parent, string name)
        : base(entries, parent, name)
    {
    }

    public override bool IsStated => Value is { Count: > 0 };

    public IEnumerable<string> Keys => Value?.Keys ?? [];

    public Fact<T> this[string key] => new(Value is not null && Value.TryGetValue(key, out var item) ? item : default, this, key);
}
