using Cdm.Assessments.Storage;
using static System.FormattableString;
using static Cdm.Assessments.Tests.Fixtures.TestServer;

namespace Cdm.Assessments.Tests.Access;

public sealed class DatabaseTlsTests
{
    private const string Password = "only-the-database-may-read-this";

    [Fact]
    public async Task VerifyFull_gives_the_password_only_to_a_server_with_a_trusted_certificate_for_its_name()
    {
        Assert.SkipUnless(PrivatePostgreSql.IsInstalled, "PostgreSQL is not installed.");
        using var folder = new ScratchFolder();
        using var authority = new MadeUpAuthority();
        using var server = new PrivatePostgreSql();
        using var relay = new RecordingRelay(server.Port);
        var name = server.CreateOwnedDatabase(Password);
        var address = Invariant($"Host=127.0.0.1;Port={relay.Port};Database={name};Username={name};Password={Password}");
        var root = folder.Write("root.pem", authority.Root);
        var verified = $"{address};SSL Mode=VerifyFull;Root Certificate={root}";
        var url = Invariant($"postgres://{name}:{Password}@127.0.0.1:{relay.Port}/{name}?sslmode=verify-full&sslrootcert={root}");

        var withoutTls = await Assert.ThrowsAnyAsync<Exception>(() => UseAsync(verified));
        Assert.Contains("SSL", withoutTls.Message);

        server.RestartWith(MadeUpAuthority.SelfSigned("127.0.0.1"));
        await AssertRefusedAsync(verified);

        server.RestartWith(authority.Issue("elsewhere.invalid"));
        await AssertRefusedAsync(verified);
        await AssertRefusedAsync(url);

        server.RestartWith(authority.Issue("127.0.0.1"));
        await UseAsync(verified);
        await UseAsync(url);
        Assert.DoesNotContain(Password, relay.Sent, StringComparison.Ordinal);

        // The relay would have seen it.
        await UseAsync($"{address};SSL Mode=Disable");
        Assert.Contains(Password, relay.Sent, StringComparison.Ordinal);
    }

    private static async Task AssertRefusedAsync(string connection)
    {
        var refusal = await Assert.ThrowsAsync<BadInputException>(() => UseAsync(connection));
        Assert.Contains("certificate", refusal.Message);
    }

    private static async Task UseAsync(string connection)
    {
        await using var database = Database.Of(new Settings(new Dictionary<string, string?> { ["CDM_DATABASE"] = connection }));
        await database.MigrateAsync(Cancel);
        Assert.Null(await database.ReadAsync(Outbox.OldestAsync, Cancel));
    }
}
