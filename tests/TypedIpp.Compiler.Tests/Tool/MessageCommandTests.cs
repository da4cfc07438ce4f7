using System.Text.Json.Nodes;
using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Tool;

public sealed class MessageCommandTests : IDisposable
{
    private static readonly byte[] Reply = WireBuilder
        .PrinterReply()
        .Add(0x23, "printer-state", 3)
        .Add(0x41, "printer-info", "a\u001B[2J\u009B\u202E")
        .Add(0x44, "sides-supported", "one-sided")
        .Add(0x21, "b\u001B", [1])
        .Open("media-col-ready")
        .Member("media-type")
        .Add(0x44, "", "auto")
        .Close()
        .Open()
        .Member("media-type")
        .Add(0x44, "", "labels")
        .Close()
        .End();

    private readonly Scratch _files = new();

    public void Dispose() => _files.Dispose();

    [Fact]
    public async Task Dump_lists_a_message() =>
        Assert.Equal(
            new ToolRun(
                0,
                """
                IPP/2.0 successful-ok, request 1
                operation:
                  attributes-charset (charset) = utf-8
                  attributes-natural-language (naturalLanguage) = en
                printer:
                  printer-state (enum) = idle
                  printer-info (text) = "a\u001B[2J\u009B\u202E"
                  sides-supported (keyword) = one-sided
                  b\u001B (integer) = <01>
                  media-col-ready (collection)
                  - media-type (keyword) = auto
                  - media-type (keyword) = labels

                """,
                ""
            ),
            await ToolRun.OfAsync("dump", _files.Write("reply.bin", Reply))
        );

    [Fact]
    public async Task A_mistyped_uri_is_named_without_its_password()
    {
        var run = await ToolRun.OfAsync("dump", "ipp://ada:hunter2@127.0.0.1:1x/queue");

        Assert.Contains("ipp://ada:***@127.0.0.1:1x/queue is not a valid URI", run.Error);
    }

    [Theory]
    [InlineData("dump", "--json")]
    [InlineData("dump", "--profile")]
    [InlineData("validate", "--partial")]
    [InlineData("validate", "--json")]
    public async Task No_control_character_reaches_the_terminal(string command, string option)
    {
        var run = await ToolRun.OfAsync(command, _files.Write("reply.bin", Reply), option);

        Assert.Contains("u001B", run.Output);
        Assert.DoesNotContain(run.Output + run.Error, character =>
            character is not ('\n' or '§' or (>= ' ' and <= '~'))
        );
    }

    [Fact]
    public async Task Dump_asks_a_printer_and_gives_JSON()
    {
        await using var server = new MockServer(connection => connection.AnswerEachAsync(Reply));

        var attributes = JsonNode.Parse((await ToolRun.OfAsync("dump", $"{server.Uri}", "--json")).Output)["groups"][1][
            "attributes"
        ];

        Assert.Equal("""{"name":"printer-state","values":[{"tag":"enum","value":3}]}""", attributes[0].ToJsonString());
        Assert.Equal("01", (string)attributes[3]["values"][0]["hex"]);
        Assert.Equal(
            "requested-attributes=all,media-col-database",
            $"{IppMessage.Decode(server.Requests.Single().Body).Groups[0].Attributes[3]}"
        );
    }

    [Fact]
    public async Task Validate_applies_the_rules_and_a_dumped_profile()
    {
        var profile = _files.Write(
            "office.conf",
            (await ToolRun.OfAsync("dump", _files.Write("reply.bin", Reply), "--profile")).Output
        );
        var legal = _files.Write(
            "legal.bin",
            WireBuilder.Request(2).Group(2).Add(0x44, "sides", "two-sided-long-edge").End("page")
        );
        var illegal = _files.Write("illegal.bin", WireBuilder.Request(2).Group(2).Add(0x21, "copies", 0).End("page"));

        Assert.Equal(new ToolRun(0, "", ""), await ToolRun.OfAsync("validate", legal));
        Assert.StartsWith(
            "warning IPP3001 job.sides: ",
            (await ToolRun.OfAsync("validate", legal, "--printer", profile)).Output
        );
        Assert.Equal(
            (1, "error IPP1005 job.copies"),
            await ToolRun.OfAsync("validate", illegal) is var run ? (run.ExitCode, run.Output.Split(':')[0]) : default
        );
    }

    [Fact]
    public async Task A_file_that_is_no_message_names_the_cause()
    {
        var (cut, text) = (
            await ToolRun.OfAsync("dump", _files.Write("cut.bin", Reply[..(WireBuilder.PrinterReply().Length + 20)])),
            await ToolRun.OfAsync("validate", _files.Write("page.html", "<html>"))
        );

        Assert.Equal((1, 2), (cut.ExitCode, text.ExitCode));
        Assert.Contains(
            $"cut.bin: Cannot decode the IPP message at offset {WireBuilder.PrinterReply().Length}, at \"printer-state\"",
            cut.Error
        );
        Assert.Contains("is not an IPP message", text.Error);
    }
}
