namespace Cdm.Calculation.Monitoring;

/// <summary>Some channels over one stretch of time, ready to be multiplied: <c>step[Flow] * step[Cod]</c>.</summary>
internal sealed class Step(Interval time, Channel[] channels, Term[] terms)
{
    public Interval Time => time;

    /// <summary>The product of all its terms.</summary>
    public Term Product
    {
        get
        {
            var product = terms[0];
            for (var i = 1; i < terms.Length; i++)
            {
                product *= terms[i];
            }

            return product;
        }
    }

    public Term this[Channel channel]
    {
        get
        {
            for (var i = 0; i < channels.Length; i++)
            {
                if (channels[i].Parameter.Name == channel.Parameter.Name
                    && (channels[i].Qualifier == channel.Qualifier || channel.Qualifier.Length == 0))
                {
                    return terms[i];
                }
            }

            throw new ArgumentException($"This step was not asked to read {channel.Name}.", nameof(channel));
        }
    }
}
