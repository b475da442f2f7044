using Google.Protobuf;
using MassTransit;

namespace Cdm.Hosting.Bus;

/// <summary>Where messages go: each command to its service's queue, and every event to one exchange.</summary>
public static class Routes
{
    public const string Calculation = "cdm.calculation", Rules = "cdm.rules", Reporting = "cdm.reporting";

    /// <summary>A fanout exchange. A registry binds a queue of its own to it.</summary>
    public const string Events = "cdm.events";

    private static readonly Uri EventsAddress = new($"exchange:{Events}");

    /// <summary>Returns once the broker has confirmed the message.</summary>
    /// <param name="bus">The bus.</param>
    /// <param name="message">A command or an event.</param>
    /// <param name="id">The same for every copy of the message, so that a subscriber can drop repeats.</param>
    /// <param name="cancellation">Ends the wait.</param>
    public static async Task DeliverAsync(this IBus bus, IMessage message, Guid id, CancellationToken cancellation)
    {
        if (message is CalculateAssessment or EvaluateAssessment or ReportAssessment)
        {
            // A broker also confirms a message that reached no queue, unless it is mandatory.
            var mandatory = Pipe.Execute<PublishContext>(sent => (sent.MessageId, sent.Mandatory) = (id, true));
            await bus.Publish(message, message.GetType(), mandatory, cancellation);
            return;
        }

        var events = await bus.GetSendEndpoint(EventsAddress);
        await events.Send(message, message.GetType(), Pipe.Execute<SendContext>(sent => sent.MessageId = id), cancellation);
    }

    /// <summary>The sender declares each queue too, so that a command waits for a worker that has never yet started.</summary>
    internal static void Declare(IRabbitMqBusFactoryConfigurator broker)
    {
        broker.Publish<IMessage>(topology => topology.Exclude = true);
        broker.Publish<IBufferMessage>(topology => topology.Exclude = true);
        Declare<CalculateAssessment>(broker, Calculation);
        Declare<EvaluateAssessment>(broker, Rules);
        Declare<ReportAssessment>(broker, Reporting);
    }

    private static void Declare<TCommand>(IRabbitMqBusFactoryConfigurator broker, string queue)
        where TCommand : class, IMessage<TCommand>
    {
        // MassTransit would otherwise make an exchange for each interface of the generated class.
        broker.Publish<IMessage<TCommand>>(topology => topology.Exclude = true);
        broker.Publish<IDeepCloneable<TCommand>>(topology => topology.Exclude = true);
        broker.Publish<TCommand>(topology =>
            topology.BindQueue(topology.Exchange.ExchangeName, queue, declared => declared.SetQuorumQueue()));
    }
}
