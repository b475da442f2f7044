using System.Diagnostics;
using Google.Protobuf;

namespace Cdm.Assessments.Storage;

/// <summary>A message on its way to the bus.</summary>
internal sealed class OutboxRow
{
    public required string Id { get; init; }

    /// <summary>The message's full protobuf name.</summary>
    public required string MessageType { get; init; }

    public required byte[] Message { get; init; }

    /// <summary>The W3C trace that the message belongs to.</summary>
    public string? TraceParent { get; init; }

    public long CreateTime { get; init; }

    public static OutboxRow Of(IMessage message) => new()
    {
        Id = Guid.CreateVersion7().ToString("N"),
        MessageType = message.Descriptor.FullName,
        Message = message.ToByteArray(),
        TraceParent = Activity.Current?.Id,
        CreateTime = Moments.Now,
    };

    /// <summary>The message again. Every contract is a class of the same name in one namespace.</summary>
    public IMessage Unpack()
    {
        var name = $"{typeof(Assessment).Namespace}.{MessageType[(MessageType.LastIndexOf('.') + 1)..]}";
        if (typeof(Assessment).Assembly.GetType(name) is not { } type || Activator.CreateInstance(type) is not IMessage message)
        {
            throw new InvalidOperationException($"This version does not know the message {MessageType}.");
        }

        message.MergeFrom(Message);
        return message;
    }
}
