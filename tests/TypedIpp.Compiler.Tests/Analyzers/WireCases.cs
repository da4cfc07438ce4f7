using TypedIpp.Compiler.Tests.Harness;
using static TypedIpp.Tests.WireBuilder;

namespace TypedIpp.Compiler.Tests.Analyzers;

internal sealed record WireCase(string Name, string Id, byte[] BrokenBytes, byte[] LegalBytes, bool IsRequest = true)
{
    public IReadOnlyList<IppViolation> Broken() => Validate(BrokenBytes);

    public IReadOnlyList<IppViolation> Legal() => Validate(LegalBytes);

    private IReadOnlyList<IppViolation> Validate(byte[] bytes) =>
        ((IppSchema)Library.Stock.Type("IppModel").GetProperty("Schema").GetValue(null)).Validate(
            IppMessage.Decode(bytes),
            new() { IsRequest = IsRequest }
        );
}

/// <summary>The rules that typed code cannot break, because the encoder or the client sees to them.</summary>
public class WireCases
{
    private const string Printer = "ipp://p.example/";

    internal static readonly WireCase[] All =
    [
        new(
            "member order",
            "IPP1007",
            Override(wire => Pages(NumberUp(wire))),
            Override(wire => NumberUp(Pages(wire)))
        ),
        new(
            "repeated member",
            "IPP1009",
            Override(wire => NumberUp(NumberUp(Pages(wire)))),
            Override(wire => NumberUp(Pages(wire)))
        ),
        new(
            "repeated attribute",
            "IPP1009",
            Job().Add(0x21, "copies", 1).Add(0x21, "copies", 1).End(),
            Job().Add(0x21, "copies", 1).End()
        ),
        new("wrong tag", "IPP1006", Job().Add(0x23, "copies", 1).End(), Job().Add(0x21, "copies", 1).End()),
        new(
            "out-of-band among values",
            "IPP1003",
            Job().Add(0x23, "finishings", 3).Add(0x13, "").End(),
            Job().Add(0x13, "finishings").End()
        ),
        new(
            "no charset",
            "IPP1004",
            Bare(5).Add(0x48, "attributes-natural-language", "en").Add(0x45, "printer-uri", Printer).End(),
            Request(5).End()
        ),
        new(
            "no language",
            "IPP1004",
            Bare(5).Add(0x47, "attributes-charset", "utf-8").Add(0x45, "printer-uri", Printer).End(),
            Request(5).End()
        ),
        new(
            "target not third",
            "IPP1007",
            Start(5).Add(0x42, "job-name", "j").Add(0x45, "printer-uri", Printer).End(),
            Request(5).Add(0x42, "job-name", "j").End()
        ),
        new(
            "job-id not fourth",
            "IPP1007",
            Request(8).Add(0x41, "message", "m").Add(0x21, "job-id", 1).End(),
            Request(8).Add(0x21, "job-id", 1).Add(0x41, "message", "m").End()
        ),
        new(
            "job-id without printer",
            "IPP1002",
            Start(8).Add(0x21, "job-id", 1).End(),
            Start(8).Add(0x45, "job-uri", Printer).End()
        ),
        new("no printer", "IPP1004", Start(5).End(), Request(5).End()),
        new("no printer or system", "IPP1004", Start(0x0B).End(), Request(0x0B).End()),
        new("no system", "IPP1004", Start(0x4F).End(), Start(0x4F).Add(0x45, "system-uri", Printer).End()),
        new("no document", "IPP1004", Request(2).End(), Request(2).End("data")),
        new("more to come, but no document", "IPP1002", Part().End(), Part().End("data")),
        new(
            "data beside a reference",
            "IPP1008",
            Request(3).Add(0x45, "document-uri", Printer).End("data"),
            Request(3).Add(0x45, "document-uri", Printer).End()
        ),
        new(
            "subscription on restart",
            "IPP1008",
            Subscribe(Request(0x0E).Add(0x21, "job-id", 1)).End(),
            Request(0x0E).Add(0x21, "job-id", 1).End()
        ),
        new(
            "group not taken",
            "IPP2008",
            Request(5).Group(0x04).Add(0x41, "printer-info", "x").End(),
            Request(5).Group(0x04).End()
        ),
        new(
            "group order",
            "IPP1007",
            Subscribe(Request(5)).Group(0x02).Add(0x21, "copies", 1).End(),
            Subscribe(Job().Add(0x21, "copies", 1)).End()
        ),
        new(
            "repeated group",
            "IPP1009",
            Job().Add(0x21, "copies", 1).Group(0x02).Add(0x21, "number-up", 1).End(),
            Subscribe(Subscribe(Request(5))).End()
        ),
        new("no target for the current job", "IPP1004", Start(0x2D).End(), Request(0x2D).End()),
        new("no queue to accept jobs", "IPP2004", Start(0x4008).End(), Request(0x4008).End()),
        new(
            "neither a queue nor a driver",
            "IPP1004",
            Start(0x400F).End(),
            Start(0x400F).Add(0x42, "ppd-name", "press.ppd").End()
        ),
        new(
            "no user to describe the printer for",
            "IPP1004",
            Request(0x66).End(),
            Request(0x66).Add(0x42, "requesting-user-name", "ann").End()
        ),
        new("request ID", "IPP1005", Start(5, requestId: 0).Add(0x45, "printer-uri", Printer).End(), Request(5).End()),
        new(
            "language first in a reply",
            "IPP1007",
            Bare(0).Add(0x48, "attributes-natural-language", "en").Add(0x47, "attributes-charset", "utf-8").End(),
            Start().End(),
            IsRequest: false
        ),
        new(
            "header field in a reply",
            "IPP1008",
            Start().Add(0x21, "status-code", 0).End(),
            Start().End(),
            IsRequest: false
        ),
        new(
            "unsupported outside its group",
            "IPP1008",
            JobReply().Add(0x10, "sides").End(),
            Start().Group(0x05).Add(0x10, "sides").Group(0x06).Add(0x10, "notify-events").End(),
            IsRequest: false
        ),
    ];

    public static TheoryData<string> Names => [.. All.Select(wire => wire.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void Validate_finds_it(string name)
    {
        var wire = All.Single(candidate => candidate.Name == name);

        Assert.Equal(wire.Id, Assert.Single(wire.Broken()).Id);
        Assert.Empty(wire.Legal());
    }

    private static WireBuilder Bare(int code) => new WireBuilder(code).Group(0x01);

    private static WireBuilder Job() => Request(5).Group(0x02);

    private static WireBuilder Part() => Request(6).Add(0x21, "job-id", 1).Add(0x22, "last-document", [0]);

    private static WireBuilder Subscribe(WireBuilder wire) =>
        wire.Group(0x06).Add(0x44, "notify-pull-method", "ippget");

    private static WireBuilder Pages(WireBuilder wire) => wire.Member("pages").Range("", 1, 1);

    private static WireBuilder NumberUp(WireBuilder wire) => wire.Member("number-up").Add(0x21, "", 2);

    private static byte[] Override(Func<WireBuilder, WireBuilder> members) =>
        members(Job().Open("overrides")).Close().End();
}
