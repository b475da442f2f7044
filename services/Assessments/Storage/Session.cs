using System.Data.Common;
using Dapper;
using Google.Protobuf;

namespace Cdm.Assessments.Storage;

/// <summary>One connection, and its transaction if it writes. Columns in snake_case fill properties in PascalCase.</summary>
internal sealed class Session(
    Database database, DbConnection connection, DbTransaction? transaction, CancellationToken cancellation)
{
    /// <inheritdoc cref="Database.ForUpdate"/>
    public string ForUpdate => database.ForUpdate;

    public List<OutboxRow> Outgoing { get; } = [];

    /// <inheritdoc cref="Database.In"/>
    public string In(string parameter) => database.In(parameter);

    /// <summary>Gives the number of rows that changed.</summary>
    public Task<int> ExecuteAsync(string sql, object? values = null) => connection.ExecuteAsync(Command(sql, values));

    public async Task<List<T>> QueryAsync<T>(string sql, object? values = null) =>
        (await connection.QueryAsync<T>(Command(sql, values))).AsList();

    /// <summary>The only row, or the type's default if there is none.</summary>
    public Task<T?> FindAsync<T>(string sql, object? values = null) =>
        connection.QuerySingleOrDefaultAsync<T>(Command(sql, values));

    /// <summary>Sends a command or an event, at least once, if and only if this transaction commits.</summary>
    public void Publish(IMessage message) =>
        Outgoing.Add(
            transaction is null ? throw new InvalidOperationException("Only a transaction can publish.") : OutboxRow.Of(message));

    private CommandDefinition Command(string sql, object? values) =>
        new(sql, values, transaction, cancellationToken: cancellation);
}
