using System.Text;
using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Tool;

public sealed class JsonInputTests : IDisposable
{
    private const string Duplex = """{"copies":2,"sides":"two-sided-long-edge"}""";

    private readonly Scratch _files = new();

    public void Dispose() => _files.Dispose();

    [Fact]
    public async Task A_ticket_in_JSON_is_planned_as_its_ATTR_lines_are()
    {
        var lines = _files.Write("ticket.txt", "ATTR integer copies 2\nATTR keyword sides two-sided-long-edge\n");
        var expected = await ToolRun.OfAsync("plan", lines, "--pages", "3");
        var wide = _files.Write("wide", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Duplex)]);

        Assert.Equal(0, expected.ExitCode);
        Assert.Equal(expected, await ToolRun.OfAsync("plan", _files.Write("ticket.json", Duplex), "--pages", "3"));
        Assert.Equal(expected, await ToolRun.OfAsync("plan", wide, "--pages", "3"));
    }

    [Fact]
    public async Task Validate_takes_tickets_and_printers()
    {
        var ticket = _files.Write("ticket.json", Duplex);
        var printer = _files.Write("printer.json", """{"sides-supported":["one-sided"],"copies-default":0}""");
        var illegal = _files.Write("illegal.json", """{"copies":0}""");

        Assert.Equal(new ToolRun(0, "", ""), await ToolRun.OfAsync("validate", ticket));
        Assert.Contains("IPP3001 sides", (await ToolRun.OfAsync("validate", ticket, "--printer", printer)).Output);
        Assert.Contains("IPP1005 copies", (await ToolRun.OfAsync("validate", illegal)).Output);
        Assert.Contains("copies-default", (await ToolRun.OfAsync("validate", printer, "--partial")).Output);
    }

    [Fact]
    public async Task An_error_has_its_file_line_and_column()
    {
        var path = _files.Write("ticket.json", "{\n  \"copis\": 2\n}");

        var run = await ToolRun.OfAsync("validate", path);

        Assert.Equal(1, run.ExitCode);
        Assert.Contains($"{path}(2,3): \"copis\"", run.Error);
    }

    [Fact]
    public async Task A_dump_is_told_from_a_ticket()
    {
        var reply = _files.Write("reply.bin", WireBuilder.JobReply().Add(0x21, "copies", 2).End());
        var dump = await ToolRun.OfAsync("dump", reply, "--json");

        var run = await ToolRun.OfAsync("validate", _files.Write("dump.json", dump.Output));

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("is the output of dump --json", run.Error);
    }
}
