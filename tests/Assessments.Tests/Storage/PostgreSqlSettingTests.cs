using Cdm.Assessments.Storage;
using Npgsql;
using static System.FormattableString;
using static Cdm.Assessments.Tests.Fixtures.TestServer;

namespace Cdm.Assessments.Tests.Storage;

public sealed class PostgreSqlSettingTests
{
    private const string Secret = "hunter2";

    [Theory]
    [InlineData("postgresql://db.invalid", "Host=db.invalid;Port=5432")]
    [InlineData("postgres://ann:pw@db.invalid:6432/cdm", "Host=db.invalid;Port=6432;Database=cdm;Username=ann;Password=pw")]
    [InlineData("postgres://a%40b:a+b%3Bc%2541:d@db.invalid/my%20db", "Username=a@b;Password='a+b;c%41:d';Database=my db")]
    [InlineData("postgresql://[::1]:5433/cdm", "Host=::1;Port=5433")]
    [InlineData("postgresql:///cdm?host=%2Fsockets&user=ann&password=a%26b", "Host=/sockets;Username=ann;Password=a&b")]
    [InlineData("postgresql://db.invalid?sslmode=disable", "SSL Mode=Disable")]
    [InlineData("postgresql://db.invalid?sslmode=require&channel_binding=require", "SSL Mode=Require;Channel Binding=Require")]
    [InlineData("postgresql://db.invalid?sslmode=verify-ca", "SSL Mode=VerifyCA")]
    [InlineData("postgresql://db.invalid?sslmode=verify-full&sslrootcert=ca.pem", "SSL Mode=VerifyFull;Root Certificate=ca.pem")]
    [InlineData("postgresql://db.invalid?sslmode=require&sslrootcert=ca.pem", "SSL Mode=VerifyCA")]
    [InlineData("postgresql://db.invalid?sslrootcert=system", "SSL Mode=VerifyFull")]
    [InlineData("postgresql://db.invalid?connect_timeout=3&Maximum%20Pool%20Size=5", "Timeout=3;Maximum Pool Size=5")]
    public void A_URL_means_what_it_means_to_libpq(string url, string keywords)
    {
        var expected = new NpgsqlConnectionStringBuilder(keywords);

        var read = new NpgsqlConnectionStringBuilder(PostgreSqlSetting.Read(url));

        Assert.All(expected.Keys, keyword => Assert.Equal(expected[keyword], read[keyword]));
    }

    [Theory]
    [InlineData(Secret, "Expected Host=")]
    [InlineData($"Password={Secret}", "Expected Host=")]
    [InlineData($"Host=db.invalid;Password=a;{Secret}=b", "Expected Host=")]
    [InlineData($"Host=db.invalid;Port={Secret}", "Expected Host=")]
    [InlineData($"Host=db.invalid;Port=70000;Password={Secret}", "Expected Host=")]
    [InlineData($"mysql://ann:{Secret}@db.invalid/cdm", "Expected Host=")]
    [InlineData($"postgresql://ann:{Secret}@db.invalid:70000/cdm", "Expected postgresql://")]
    [InlineData($"postgresql://ann:12/{Secret}@db.invalid/cdm", "Percent-encode")]
    [InlineData($"postgresql://ann:12#{Secret}@db.invalid/cdm", "Percent-encode")]
    [InlineData($"postgresql://ann:12?{Secret}@db.invalid/cdm", "parameter")]
    [InlineData($"postgresql://ann:{Secret}@db.invalid/cdm?sslmod=require", "parameter")]
    [InlineData($"postgresql://ann:{Secret}@db.invalid/cdm?sslmode=verify", "verify-full")]
    public void A_setting_that_cannot_be_read_is_refused_without_being_repeated(string given, string remedy) =>
        AssertBlamed(Assert.Throws<BadInputException>(() => PostgreSqlSetting.Read(given)), remedy);

    [Fact]
    public async Task A_server_with_a_bad_setting_exits_2_with_one_line()
    {
        using var folder = new ScratchFolder();
        var serve = CdmProgram.StartInfo("serve", "--data", folder.Root, "--grpc-port", "0", "--http-port", "0");
        serve.Environment["CDM_DATABASE"] = $"Password={Secret};nonsense";

        var run = await CdmProgram.RunAsync(serve);

        Assert.Equal(2, run.Status);
        Assert.Contains("CDM_DATABASE", Assert.Single(run.Errors.Trim().Split('\n')));
        Assert.DoesNotContain(Secret, run.Output + run.Errors);
    }

    [Fact]
    public async Task A_URL_with_an_encoded_password_gets_in_and_a_wrong_password_or_database_is_blamed()
    {
        var server = SharedServerOrSkip();
        var name = server.CreateOwnedDatabase("p@ss/w;rd'?#%41 密");
        const string Encoded = "p%40ss%2Fw%3Brd'%3F%23%2541%20%E5%AF%86";

        await MigrateAsync(UrlOf(server, name, Encoded, name));

        await AssertBlamedAsync(UrlOf(server, name, Secret, name), "user name or the password");
        await AssertBlamedAsync(UrlOf(server, name, Encoded, "absent"), "does not exist");
    }

    [Fact]
    public async Task The_migrations_need_only_the_rights_that_the_error_names()
    {
        var server = SharedServerOrSkip();
        var name = server.CreateOwnedDatabase(Secret);
        var url = UrlOf(server, name, Secret, name);
        server.Execute(name, $"ALTER DATABASE {name} OWNER TO cdm; REVOKE ALL ON DATABASE {name} FROM PUBLIC");
        server.Execute(name, "REVOKE ALL ON SCHEMA public FROM PUBLIC");

        foreach (var right in new[] { $"CONNECT ON DATABASE {name}", "USAGE ON SCHEMA public", "CREATE ON SCHEMA public" })
        {
            await AssertBlamedAsync(url, "USAGE and CREATE on the schema");
            server.Execute(name, $"GRANT {right} TO {name}");
        }

        await MigrateAsync(url);
    }

    private static PrivatePostgreSql SharedServerOrSkip()
    {
        Assert.SkipUnless(PrivatePostgreSql.IsInstalled, "PostgreSQL is not installed.");
        return SharedPostgreSql.Server.Value;
    }

    private static string UrlOf(PrivatePostgreSql server, string user, string password, string database) =>
        Invariant($"postgresql://{user}:{password}@127.0.0.1:{server.Port}/{database}?sslmode=disable");

    private static async Task MigrateAsync(string given)
    {
        await using var database = new PostgreSqlDatabase(given);
        await database.MigrateAsync(Cancel);
        Assert.Null(await database.ReadAsync(Outbox.OldestAsync, Cancel));
    }

    private static async Task AssertBlamedAsync(string given, string remedy) =>
        AssertBlamed(await Assert.ThrowsAsync<BadInputException>(() => MigrateAsync(given)), remedy);

    private static void AssertBlamed(BadInputException refusal, string remedy)
    {
        var problem = Assert.Single(refusal.Problems);
        Assert.Equal("CDM_DATABASE", problem.Field);
        Assert.Contains(remedy, problem.Message);
        Assert.DoesNotContain(Secret, refusal.ToString());
    }
}
