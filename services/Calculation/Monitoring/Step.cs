namespace Cdm.Calculation.Monitoring;

/// <summary>Some channels over one stretch of time, ready to be multiplied: <c>step[Flow] * step[Cod]</c>.</summary>
internal sealed class Step(Interval time, Channel[] channels, Term[] terms)
{
    public Interval Time => time;

    /// <summary>The product of all its terms.</summary>
    public Term Product => terms.Aggregate((a, b) => a * b);

    public Term this[Channel channel] => terms[Array.FindIndex(channels, own => own.Parameter.Name == channel.Parameter.Name
        && (own.Qualifier == channel.Qualifier || channel.Qualifier.Length == 0))];
}
