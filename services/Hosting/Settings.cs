using System.Collections;
using System.Globalization;
using System.Net;
using static System.FormattableString;

namespace Cdm.Hosting;

/// <summary>
/// A process's configuration: the variables that docs/configuration.md lists. Any of them can instead be read from the file
/// that <c>NAME_FILE</c> names, which is how container secrets arrive. A value that cannot be used is bad input.
/// </summary>
public sealed class Settings(IReadOnlyDictionary<string, string?> values)
{
    private const int Megabyte = 1 << 20, ShortestSecret = 32;

    public IReadOnlyDictionary<string, string?> Values => values;

    public IPAddress Bind => Text("CDM_BIND") switch
    {
        null or "localhost" => IPAddress.Loopback,
        var text => IPAddress.TryParse(text, out var address) ? address : throw Bad("CDM_BIND", "Expected an IP address."),
    };

    public int GrpcPort => Number("CDM_GRPC_PORT", 0, IPEndPoint.MaxPort) ?? 5001;

    public int HttpPort => Number("CDM_HTTP_PORT", 0, IPEndPoint.MaxPort) ?? 5000;

    /// <summary>Holds the SQLite file, and whatever else the server keeps.</summary>
    public string? DataFolder => Text("CDM_DATA") is var path && File.Exists(path)
        ? throw Bad("CDM_DATA", "Expected a folder, but this is a file.")
        : path;

    /// <summary>RabbitMQ's address. Without one, the bus is in memory.</summary>
    public Uri? Broker => Address("CDM_BROKER", "amqp", "amqps");

    public Uri? Issuer => Address("CDM_AUTH_ISSUER", "https", "http");

    public string Audience => Text("CDM_AUTH_AUDIENCE") ?? "cdm";

    public string? AuthKey => Secret("CDM_AUTH_KEY");

    public string? ServiceKey => Secret("CDM_SERVICE_KEY");

    /// <summary>No authentication is configured, so the process serves only this machine.</summary>
    public bool IsLocal => Issuer is null && AuthKey is null && ServiceKey is null;

    /// <summary>The verifying organisation that a new project is given, or empty.</summary>
    public string DefaultVerifier => Text("CDM_DEFAULT_VERIFIER") ?? (IsLocal ? "local-verifier" : "");

    public int MostMessageBytes => (Number("CDM_MAX_MESSAGE_MB", 1, 1024) ?? 16) * Megabyte;

    public long MostUploadBytes => (long)(Number("CDM_MAX_UPLOAD_MB", 1, 1024) ?? 1024) * Megabyte;

    /// <summary>The process's environment, with some values replaced. A null replaces nothing.</summary>
    public static Settings FromEnvironment(params (string Name, string? Value)[] replacements)
    {
        var values = Environment.GetEnvironmentVariables().Cast<DictionaryEntry>()
            .ToDictionary(entry => (string)entry.Key, entry => (string?)entry.Value);
        foreach (var (name, value) in replacements.Where(replacement => replacement.Value is not null))
        {
            values[name] = value;
        }

        return new Settings(values);
    }

    /// <summary>The exception for a setting that cannot be used. It never repeats the value, which may be a secret.</summary>
    public static Exception Bad(string name, string message) => new BadInputException(name, message);

    /// <summary>Null if the setting is absent or empty.</summary>
    public string? Text(string name)
    {
        if (values.GetValueOrDefault(name) is { Length: > 0 } text)
        {
            return text;
        }

        if (values.GetValueOrDefault($"{name}_FILE") is not { Length: > 0 } path)
        {
            return null;
        }

        return File.Exists(path) && File.ReadAllText(path).Trim() is { Length: > 0 } content
            ? content
            : throw Bad($"{name}_FILE", $"{path} is missing or empty.");
    }

    public int? Number(string name, int least, int most) => Text(name) switch
    {
        null => null,
        var text when int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most =>
            number,
        _ => throw Bad(name, Invariant($"Expected a whole number from {least} to {most}.")),
    };

    private Uri? Address(string name, params string[] schemes) => Text(name) switch
    {
        null => null,
        var text when Uri.TryCreate(text, UriKind.Absolute, out var address) && schemes.Contains(address.Scheme) => address,
        _ => throw Bad(name, $"Expected an address that begins with {schemes[0]}://."),
    };

    private string? Secret(string name) => Text(name) switch
    {
        { Length: < ShortestSecret } => throw Bad(name, Invariant($"Expected at least {ShortestSecret} characters.")),
        var secret => secret,
    };
}
