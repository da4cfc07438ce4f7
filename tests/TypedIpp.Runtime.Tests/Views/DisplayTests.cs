using System.Diagnostics;
using System.Net;
using System.Reflection;
using TypedIpp.Runtime.Tests.Client;

namespace TypedIpp.Runtime.Tests.Views;

// The numbers are those of RFC 8011 §5.2, §5.3.7 and appendix B, and of CUPS's "printer-type".
public class DisplayTests
{
    [Fact]
    public void A_view_shows_enums_by_name_at_any_depth()
    {
        var job = new JobTemplate
        {
            Copies = 4,
            Finishings = [(Finishings)4, (Finishings)9999],
            Overrides = [new() { PrintQuality = (PrintQuality)5 }],
            Attributes = { { "acme-mode", IppValue.FromEnum(4) } },
        };

        Assert.Equal("copies=4 finishings=staple,9999 overrides={print-quality=high} acme-mode=4", job.ToString());
    }

    [Theory]
    [InlineData(0, "local")]
    [InlineData(0x18, "color|duplex")]
    [InlineData(0x40000008, "color|0x40000000")]
    [InlineData(0x40000000, "1073741824")]
    public void Flags_show_each_bit(int bits, string expected) =>
        Assert.Equal($"printer-type={expected}", new PrinterAttributes { PrinterType = (PrinterType)bits }.ToString());

    [Fact]
    public void A_typed_requests_message_names_its_operation_and_enums()
    {
        var message = new PrintJobRequest { Job = { PrintQuality = PrintQuality.High } }.ToMessage();

        Assert.StartsWith("IPP/2.0 Print-Job (0x0002) #1\n", message.ToString());
        Assert.EndsWith("\nJob: print-quality=high", message.ToString());
        Assert.StartsWith("IPP/2.0 client-error-not-found (0x0406) #1", message.CreateResponse(0x0406).ToString());
        Assert.StartsWith("IPP/2.0 0x04FF #1", message.CreateResponse(0x04FF).ToString());
    }

    [Fact]
    public void A_decoded_message_has_no_model_and_shows_numbers()
    {
        var bytes = new PrintJobRequest { Job = { PrintQuality = PrintQuality.High } }
            .ToMessage()
            .Encode();

        Assert.StartsWith("IPP/2.0 0x0002 #1\n", IppMessage.Decode(bytes).ToString());
        Assert.EndsWith("print-quality=5", IppMessage.Decode(bytes).ToString());
    }

    [Fact]
    public async Task A_reply_names_its_status_and_enums()
    {
        var reply = await AnswerAsync(new IppMessage(0).Add(new JobAttributes { JobState = (JobState)9 }));

        Assert.Equal("IPP/2.0 successful-ok (0x0000) #1\nJob: job-state=completed", reply.ToString());
    }

    [Fact]
    public async Task A_refusal_names_the_unsupported_enums()
    {
        var unsupported = new IppGroup(IppGroupTag.Unsupported, new() { { "finishings", IppValue.FromEnum(4) } });

        var refusal = await Assert.ThrowsAsync<IppStatusException>(() =>
            AnswerAsync(new IppMessage(0x040B) { Groups = { unsupported } })
        );

        Assert.EndsWith("Unsupported: finishings=staple", refusal.Message);
        Assert.EndsWith("Unsupported: finishings=staple", refusal.Reply.ToString());
    }

    [Fact]
    public void A_violation_names_the_enum_and_those_on_offer()
    {
        var printer = new PrinterAttributes { FinishingsSupported = [(Finishings)3, (Finishings)5] };

        var violation = Assert.Single(new JobTemplate { Finishings = [(Finishings)4] }.Validate(printer));

        Assert.Contains("\"staple\"", violation.Message);
        Assert.Contains("\"punch\"", violation.Message);
    }

    [Fact]
    public void The_debugger_lists_present_attributes_and_expands_collections()
    {
        var job = new JobTemplate
        {
            Finishings = [Finishings.Staple, Finishings.Punch],
            Overrides =
            [
                new() { PrintQuality = PrintQuality.High },
                new() { MediaCol = new() { MediaSource = "top" } },
            ],
        };

        Assert.Equal(
            [
                "finishings: staple,punch",
                " [0]: staple",
                " [1]: punch",
                "overrides: {print-quality=high},{media-col={media-source=top}}",
                " [0]: {print-quality=high}",
                "  print-quality: high",
                " [1]: {media-col={media-source=top}}",
                "  media-col: {media-source=top}",
                "   media-source: top",
            ],
            Expand(ProxyOf(job))
        );
        Assert.Empty(Expand(ProxyOf(new PrinterAttributes())));
    }

    [Fact]
    public void The_debugger_masks_secrets_at_any_depth()
    {
        var inner = new IppAttributeCollection
        {
            { "job-password", IppValue.FromText("hunter2"), IppValue.FromCollection(new() { { "pin", 1234 } }) },
            { "uri", IppValue.FromString(IppTag.Uri, "smb://ada:hunter2@host/q") },
        };
        var job = new JobTemplate { Attributes = { { "acme", IppValue.FromCollection(inner) } } };

        Assert.Equal(
            ["acme: {job-password=*** uri=smb://ada:***@host/q}", " job-password: ***", " uri: smb://ada:***@host/q"],
            Expand(ProxyOf(job))
        );
    }

    private static async Task<IppMessage> AnswerAsync(IppMessage reply)
    {
        var handler = new FakeHandler(_ => new(HttpStatusCode.OK) { Content = new ByteArrayContent(reply.Encode()) });
        using var client = new IppClient(new Uri("ipp://p.example/"), handler);
        return await client.SendAsync(new ValidateJobRequest());
    }

    private static object ProxyOf(IppView view)
    {
        var proxy = typeof(IppView).GetCustomAttribute<DebuggerTypeProxyAttribute>();
        return Activator.CreateInstance(Type.GetType(proxy.ProxyTypeName), view);
    }

    /// <summary>Expands every line as a debugger does, going by the attributes of the public members.</summary>
    private static IEnumerable<string> Expand(object node, string indent = "")
    {
        var shown = node.GetType()
            .GetProperties()
            .Single(property => StateOf(property) != DebuggerBrowsableState.Never);
        Assert.Equal(DebuggerBrowsableState.RootHidden, StateOf(shown));
        foreach (var row in (object[])shown.GetValue(node))
        {
            var display = row.GetType().GetCustomAttribute<DebuggerDisplayAttribute>();
            Assert.NotEmpty(Evaluate(display.Type, row));
            yield return $"{indent}{Evaluate(display.Name, row)}: {Evaluate(display.Value, row)}";
            foreach (var line in Expand(row, indent + " "))
                yield return line;
        }
    }

    private static DebuggerBrowsableState? StateOf(PropertyInfo property) =>
        property.GetCustomAttribute<DebuggerBrowsableAttribute>()?.State;

    private static string Evaluate(string expression, object row) =>
        (string)row.GetType().GetProperty(expression[1..^",nq}".Length]).GetValue(row);
}
