using static TypedIpp.Tests.WireBuilder;

namespace TypedIpp.Runtime.Tests.Validation;

/// <summary>Measures the heap, and so runs alone. IPP_HUGE_MIB gives another size.</summary>
[Collection(nameof(HugeRequestTests))]
[CollectionDefinition(nameof(HugeRequestTests), DisableParallelization = true)]
public class HugeRequestTests
{
    private static readonly int Size =
        int.Parse(Environment.GetEnvironmentVariable("IPP_HUGE_MIB") ?? "4", provider: null) << 20;

    [Theory]
    [InlineData("empty keywords", "44000178000161", "4400000000", false)]
    [InlineData("one-letter keywords", "44000179000161", "440000000161", true)]
    [InlineData("unsupported keywords", "44000178000161", "440000000161", false)]
    [InlineData("tiny attributes", "", "130001780000", false)]
    [InlineData("empty collections", "3400017800003700000000", "34000000003700000000", false)]
    [InlineData(
        "nested collections",
        "3400017800003700000000",
        "34000000004A0000000161340000000037000000003700000000",
        false
    )]
    public void A_verdict_holds_less_than_eight_times_the_message(string _, string first, string next, bool isAccepted)
    {
        var printer = new PrinterAttributes { Attributes = { { "x-supported", IppValue.FromKeyword("b") } } };
        var options = new IppValidationOptions { IsRequest = true, Printer = printer };

        // What the model loads on first use is not the message's.
        IppMessage.Decode(Request(first, next, size: 1000)).Validate(options);
        var before = GC.GetTotalMemory(forceFullCollection: true);

        var request = IppMessage.Decode(Request(first, next, Size));
        var violations = request.Validate(options);
        var verdict = IppVerdict.For(violations);
        verdict.CreateResponse(request).Encode();

        Assert.Equal(isAccepted, verdict.IsAccepted);
        Assert.InRange(violations.Count, 0, 1001);
        Assert.InRange(GC.GetTotalMemory(forceFullCollection: true) - before, 0, 8L * Size);
        GC.KeepAlive(request);
        GC.KeepAlive(violations);
    }

    [Fact]
    public void A_million_empty_groups_are_too_many_to_judge()
    {
        var request = IppMessage.Decode(Request("", "01", size: 999_000));

        var verdict = IppVerdict.For(request.Validate(new IppValidationOptions { IsRequest = true }));

        Assert.Equal(0x0408, verdict.Status);
    }

    /// <summary>A Validate-Job request whose job group has some bytes, and then others again and again.</summary>
    private static ReadOnlyMemory<byte> Request(string first, string next, int size)
    {
        var head = Start(4, requestId: 1).Add(0x45, "printer-uri", "ipp://p.example/").Unended();
        var repeated = Convert.FromHexString(next);
        var bytes = new MemoryStream(size);
        bytes.Write(head);
        bytes.WriteByte((byte)IppGroupTag.Job);
        bytes.Write(Convert.FromHexString(first));
        while (bytes.Length + repeated.Length < size)
            bytes.Write(repeated);

        bytes.WriteByte(0x03);
        return bytes.GetBuffer().AsMemory(0, (int)bytes.Length);
    }
}
