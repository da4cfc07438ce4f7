using System.Text;
using static TypedIpp.Tests.WireBuilder;

namespace TypedIpp.Runtime.Tests.Validation;

public class SecretTests
{
    private const string Secret = "hunter2";

    [Theory]
    [InlineData(0x30, "job-password")]
    [InlineData(0x30, "document-password")]
    [InlineData(0x30, "printer-wifi-password")]
    [InlineData(0x30, "access-oauth-token")]
    [InlineData(0x30, "destination-oauth-token")]
    [InlineData(0x41, "access-password")]
    [InlineData(0x41, "access-pin")]
    [InlineData(0x41, "auth-info")]
    public void A_secret_is_masked_at_any_depth_and_is_encoded_whole(byte tag, string name)
    {
        var bytes = Start()
            .Add(tag, name, Secret)
            .Open("a")
            .Member("b")
            .Open()
            .Member(name)
            .Add(tag, "", Secret)
            .Close()
            .Close()
            .End();
        var message = IppMessage.Decode(bytes);
        var attributes = message.Groups[0].Attributes;

        Assert.EndsWith($"{name}=*** a={{b={{{name}=***}}}}", message.ToString());
        Assert.Equal($"{name}=***", attributes[name].ToString());
        Assert.DoesNotContain(Secret, attributes["a"].Values[0].ToString());
        Assert.Equal(Secret, attributes[name].Values[0].AsString());
        Assert.Contains(Secret, IppProfile.Format(attributes));
        Assert.Equal(bytes, message.Encode());
    }

    [Theory]
    [InlineData("smb://ada:hunter2@host/queue", "smb://ada:***@host/queue")]
    [InlineData("smb://ada:hun@ter2@host", "smb://ada:***@host")]
    [InlineData("smb://ada:hun#ter2@host/queue", "smb://ada:***@host/queue")]
    [InlineData("smb://ada:hun/ter2@host/queue", "smb://ada:***@host/queue")]
    [InlineData("smb://office/ada:hunter2@host/queue", "smb://office/ada:***@host/queue")]
    [InlineData("ipp://host:631/printers/front@desk", "ipp://host:631/printers/front@desk")]
    [InlineData("ipp://[::1]/printers/front@desk", "ipp://[::1]/printers/front@desk")]
    [InlineData("file:///dev/null", "file:///dev/null")]
    [InlineData("ipp://ada@host:631/a:b@c", "ipp://ada@host:631/a:b@c")]
    public void So_is_the_password_in_a_uri(string uri, string shown)
    {
        var value = IppValue.FromString(IppTag.Uri, uri);

        Assert.Equal(shown, value.ToString());
        Assert.Contains(uri, IppProfile.Format(new() { { "device-uri", value } }));
    }

    [Theory]
    [InlineData(0x41, "access-password", "hunter2\u0001")]
    [InlineData(0x44, "access-password", "Hunter2")]
    [InlineData(0x21, "access-pin", "hunter2")]
    [InlineData(0x45, "access-oauth-uri", "https://ada:hunter2@host/a b")]
    public void A_violation_does_not_quote_a_secret(byte tag, string member, string value)
    {
        var bytes = Request(0x0003).Open("document-access").Member(member).Add(tag, "", value).Close().End();

        var found = IppMessage
            .Decode(bytes)
            .Validate()
            .Where(violation => violation.Path.EndsWith(member, StringComparison.Ordinal));

        Assert.DoesNotMatch("(?i)hunter2|68756E", Assert.Single(found).ToString());
    }

    [Theory]
    [InlineData("ATTR integer job-password hunter2")]
    [InlineData("ATTR enum job-password hunter2")]
    [InlineData("ATTR dateTime job-password hunter2")]
    [InlineData("ATTR octetString job-password my hunter2")]
    [InlineData("ATTR octetString job-password=hunter2")]
    [InlineData("ATTR octetString job-password=hunter2\nATTR integer copies 1")]
    [InlineData("ATTR job-password=hunter2")]
    [InlineData("job-password=hunter2")]
    [InlineData("ATTR name job-name \"open\nATTR octetString job-password \"hunter2\"")]
    [InlineData("ATTR integer copies '1\nATTR octetString job-password hunter2'")]
    [InlineData("ATTR collection a { MEMBER collection b { MEMBER integer access-pin hunter2 } }")]
    [InlineData("ATTR collection document-access { MEMBER text access-password my hunter2 }")]
    public void A_fault_in_a_ticket_file_does_not_quote_a_secret(string text)
    {
        var fault = Assert.ThrowsAny<FormatException>(() => IppProfile.Parse<OperationAttributes>(text));

        Assert.StartsWith("Line ", fault.Message);
        Assert.DoesNotContain(Secret, fault.Message);
    }

    [Theory]
    [InlineData("access-pin")]
    [InlineData("Access-PIN")]
    public void A_value_taken_from_a_secret_is_masked_and_otherwise_the_same(string name)
    {
        IppValue[] given = [IppValue.FromText(Secret), 1234, IppOutOfBand.NoValue];
        var received = IppMessage.Decode(Start().Add(0x41, name, Secret).End()).Groups[0].Attributes[name];

        var taken = new IppAttribute(name, given).Values;

        Assert.Equal(["***", "***", "no-value"], taken.Select(value => value.ToString()));
        Assert.Equal(given, taken);
        Assert.Equal("***", received.Values[0].ToString());
        Assert.Contains("1234", IppProfile.Format(new() { { name, taken[1] } }));
    }

    [Fact]
    public void A_verdict_echoes_no_secret()
    {
        var request = IppMessage.Decode(
            Request(0x0003)
                .Add(0x45, "document-uri", $"ftp://ada:{Secret}@host/{new string('x', 2000)}")
                .Open("document-access")
                .Member("access-password")
                .Add(0x41, "", Secret)
                .Member("access-user-name")
                .Add(0x41, "", new string('x', 2000))
                .Close()
                .End()
        );

        var verdict = IppVerdict.For(request.Validate());

        Assert.Equal(0x0409, verdict.Status);
        Assert.Equal(IppOutOfBand.Unsupported, verdict.UnsupportedAttributes["document-access"].OutOfBand);
        Assert.DoesNotContain(Secret, Encoding.Latin1.GetString(verdict.CreateResponse(request).Encode()));
    }

    [Fact]
    public void No_typed_object_or_exception_shows_a_secret()
    {
        var request = new CreateJobRequest
        {
            Operation =
            {
                JobPassword = Encoding.ASCII.GetBytes(Secret + new string('x', 300)),
                DocumentAccess = new() { AccessPassword = Secret },
            },
        };
        var message = request.ToMessage();

        var refusal = Assert.Throws<IppValidationException>(() =>
            JobPlan.For(new JobTemplate(request.Operation.Attributes) { Copies = 0 }, 1)
        );
        object[] shown =
        [
            request,
            request.Operation,
            request.Operation.DocumentAccess,
            message,
            message.Groups[0],
            refusal,
            .. request.Validate(),
        ];

        Assert.Contains("job-password=***", request.Operation.ToString());
        Assert.All(shown, each => Assert.DoesNotMatch("(?i)hunter2|68756E", each.ToString()));
    }
}
