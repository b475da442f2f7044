using System.Security.Cryptography;
using Cdm.Assessments.Bundles;
using Cdm.Assessments.Signing;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace Cdm.Assessments.Tests.Signing;

public sealed class SigningTests
{
    private const string Payload = """{"projectId":"彰化"}""";

    [Fact]
    public async Task Another_library_accepts_our_signature_and_gives_the_key_the_same_id()
    {
        var key = Keys.New();
        var theirs = new JsonWebKey(key.Public.Jwk);

        var result = await new JsonWebTokenHandler().ValidateTokenAsync(Jws.Sign(Jws.Statement, Payload, key), new()
        {
            IssuerSigningKey = theirs,
            ValidateIssuer = false,
            ValidateAudience = false,
            RequireExpirationTime = false,
        });

        Assert.True(result.IsValid, result.Exception?.Message);
        Assert.Equal("彰化", result.Claims["projectId"]);
        Assert.Equal(Base64UrlEncoder.Encode(theirs.ComputeJwkThumbprint()), key.Public.Id);
    }

    [Fact]
    public void No_other_spelling_of_a_signature_is_accepted()
    {
        var signed = Jws.Sign(Jws.Statement, Payload, Keys.New());

        // The last character has four bits to spare, so fifteen others could decode to the same bytes.
        var others = Enumerable.Range(0, 256).Select(c => signed[..^1] + (char)c).Where(other => other != signed)
            .Concat([signed + "=", signed + "==", signed + "\n", signed + "."]);

        Assert.Equal(Payload, Jws.Read(signed, Jws.Statement)?.Payload);
        Assert.All(others, other => Assert.Null(Jws.Read(other, Jws.Statement)));
    }

    [Fact]
    public void A_statement_cannot_stand_in_for_a_seal() =>
        Assert.Null(Jws.Read(Jws.Sign(Jws.Statement, Payload, Keys.New()), Jws.Seal));

    [Fact]
    public async Task Instances_that_start_together_make_one_key_that_only_its_owner_can_read()
    {
        using var folder = new ScratchFolder();
        var path = folder.PathOf("key.pem");

        var texts = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => Task.Run(() => SigningKey.Keep(path))));

        Assert.NotNull(SigningKey.Parse(Assert.Single(texts.Distinct())));
        Assert.True(
            OperatingSystem.IsWindows() || File.GetUnixFileMode(path) == (UnixFileMode.UserRead | UnixFileMode.UserWrite));
    }

    [Fact]
    public void Only_a_private_key_on_P256_can_sign()
    {
        using var ours = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using var larger = ECDsa.Create(ECCurve.NamedCurves.nistP384);

        Assert.NotNull(SigningKey.Parse(ours.ExportECPrivateKeyPem()));
        Assert.All(
            [ours.ExportSubjectPublicKeyInfoPem(), larger.ExportPkcs8PrivateKeyPem(), "secret"],
            pem => Assert.Null(SigningKey.Parse(pem)));
    }

    [Fact]
    public void A_key_can_be_pinned_as_PEM_as_a_JWK_or_in_a_set()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var ours = PublicKey.Of(key);

        Assert.All(
            [key.ExportSubjectPublicKeyInfoPem(), ours.Jwk, $$"""{"keys":[{{ours.Jwk}}]}"""],
            text => Assert.Equal([ours.Id], Verification.KeysIn(text)));
        Assert.All(["", "[]", "{}", "text"], text => Assert.Empty(Verification.KeysIn(text)));
    }
}
