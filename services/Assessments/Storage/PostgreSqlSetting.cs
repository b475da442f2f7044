using System.Net;
using System.Security.Authentication;
using Npgsql;

namespace Cdm.Assessments.Storage;

/// <summary>Reads <c>CDM_DATABASE</c>, and says what is wrong with it. No message repeats any part of it.</summary>
internal static class PostgreSqlSetting
{
    private const string Name = "CDM_DATABASE";

    // The operator's string overrides these. Several instances must fit within a stock server's 100 connections,
    // and no session leaves state behind that would need a reset.
    private const string Defaults = "Maximum Pool Size=20;No Reset On Close=true;GSS Encryption Mode=Disable";

    /// <summary>Gives a connection string that Npgsql accepts.</summary>
    public static string Read(string given)
    {
        try
        {
            var keywords = PostgreSqlUrl.IsOne(given) ? PostgreSqlUrl.ToConnectionString(given) : given;
            var connection = new NpgsqlConnectionStringBuilder($"{Defaults};{keywords}");

            // Npgsql checks the keywords against each other only as it makes a data source.
            NpgsqlDataSource.Create(connection).Dispose();
            return connection.Port <= IPEndPoint.MaxPort ? connection.ToString() : throw Unreadable();
        }
        catch (Exception fault) when (fault is ArgumentException or FormatException or OverflowException or NotSupportedException)
        {
            throw Unreadable();
        }
    }

    /// <summary>The error for a fault at the start that the setting is to blame for, or null for any other.</summary>
    public static Exception? Blame(Exception fault)
    {
        var remedy = fault switch
        {
            PostgresException refusal => RemedyFor(refusal),
            { InnerException: PostgresException refusal } => RemedyFor(refusal),
            NpgsqlException { InnerException: AuthenticationException } =>
                "The TLS handshake failed. The server's certificate must be in date, trusted, and made out to this host.",
            _ => null,
        };
        return remedy is null ? null : Settings.Bad(Name, remedy);
    }

    private static string? RemedyFor(PostgresException refusal) => refusal.SqlState switch
    {
        PostgresErrorCodes.InvalidPassword => "The server refused the user name or the password.",
        PostgresErrorCodes.InvalidAuthorizationSpecification =>
            "The server does not let this user in. Check the user name, the SSL mode and the server's pg_hba.conf.",
        PostgresErrorCodes.InvalidCatalogName => "The database does not exist. Create it first.",
        PostgresErrorCodes.InsufficientPrivilege or PostgresErrorCodes.InvalidSchemaName =>
            "The user lacks a right. It needs CONNECT on the database, USAGE and CREATE on the schema, and to own the tables.",
        _ => null,
    };

    private static Exception Unreadable() => Settings.Bad(
        Name, "Expected Host=db;Database=cdm;Username=cdm;Password=... or postgresql://user:password@host:5432/database.");
}
