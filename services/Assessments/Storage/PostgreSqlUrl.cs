using Npgsql;

namespace Cdm.Assessments.Storage;

/// <summary>Reads a <c>postgresql://</c> address as libpq does. Providers hand these out, and Npgsql cannot read them.</summary>
internal static class PostgreSqlUrl
{
    /// <summary>Npgsql's keywords for libpq's parameters. Any other parameter is taken as a keyword of Npgsql's own.</summary>
    private static readonly Dictionary<string, string> Keywords = new()
    {
        ["application_name"] = "Application Name",
        ["channel_binding"] = "Channel Binding",
        ["connect_timeout"] = "Timeout",
        ["dbname"] = "Database",
        ["gssencmode"] = "GSS Encryption Mode",
        ["sslcert"] = "SSL Certificate",
        ["sslkey"] = "SSL Key",
        ["sslrootcert"] = "Root Certificate",
        ["user"] = "Username",
    };

    public static bool IsOne(string text) =>
        text.StartsWith("postgresql://", StringComparison.OrdinalIgnoreCase)
        || text.StartsWith("postgres://", StringComparison.OrdinalIgnoreCase);

    public static string ToConnectionString(string text)
    {
        // A password with a bare / or # would be read, in part, as the name of a host or a database.
        if (!Uri.TryCreate(text, UriKind.Absolute, out var url) || url.Fragment.Length > 0 || url.AbsolutePath.Contains('@'))
        {
            throw Bad("Expected postgresql://user:password@host:5432/database. Percent-encode any @ / ? # or % in the password.");
        }

        var connection = AddressOf(url);
        foreach (var parameter in url.Query.TrimStart('?').Split('&', StringSplitOptions.RemoveEmptyEntries))
        {
            Set(connection, parameter);
        }

        VerifyAsLibpqWould(connection);
        return connection.ToString();
    }

    private static NpgsqlConnectionStringBuilder AddressOf(Uri url)
    {
        var credentials = url.UserInfo.Split(':', 2);
        return new NpgsqlConnectionStringBuilder
        {
            Host = Decode(url.IdnHost),
            Port = url.IsDefaultPort ? NpgsqlConnection.DefaultPort : url.Port,
            Database = Decode(url.AbsolutePath.TrimStart('/')),
            Username = Decode(credentials[0]),
            Password = credentials is [_, var password] ? Decode(password) : null,
        };
    }

    private static void Set(NpgsqlConnectionStringBuilder connection, string parameter)
    {
        var parts = parameter.Split('=', 2);
        var name = Uri.UnescapeDataString(parts[0]);
        var keyword = Keywords.GetValueOrDefault(name, name);
        if (parts is not [_, { Length: > 0 } value] || !connection.ContainsKey(keyword))
        {
            throw Bad("A parameter after the ? is unknown, or has no value. docs/configuration.md lists them.");
        }

        if (name == "sslmode")
        {
            connection.SslMode = SslModeOf(Uri.UnescapeDataString(value));
        }
        else
        {
            connection[keyword] = Uri.UnescapeDataString(value);
        }
    }

    private static SslMode SslModeOf(string name) => name switch
    {
        "disable" => SslMode.Disable,
        "allow" => SslMode.Allow,
        "prefer" => SslMode.Prefer,
        "require" => SslMode.Require,
        "verify-ca" => SslMode.VerifyCA,
        "verify-full" => SslMode.VerifyFull,
        _ => throw Bad("Expected sslmode to be disable, allow, prefer, require, verify-ca or verify-full."),
    };

    /// <summary>Naming an authority makes libpq verify the server, where Npgsql would ignore it.</summary>
    private static void VerifyAsLibpqWould(NpgsqlConnectionStringBuilder connection)
    {
        if (connection.RootCertificate == "system")
        {
            connection.RootCertificate = null;
            connection.SslMode = SslMode.VerifyFull;
        }
        else if (connection is { RootCertificate: not null, SslMode: SslMode.Require })
        {
            connection.SslMode = SslMode.VerifyCA;
        }
    }

    private static string? Decode(string text) => text.Length == 0 ? null : Uri.UnescapeDataString(text);

    private static Exception Bad(string message) => Settings.Bad("CDM_DATABASE", message);
}
