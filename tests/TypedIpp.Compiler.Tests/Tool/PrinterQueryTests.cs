using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Tool;

public class PrinterQueryTests
{
    [Theory]
    [InlineData(0x0500)]
    [InlineData(0x0400)]
    [InlineData(0)]
    public async Task A_printer_that_refuses_all_with_the_database_is_asked_for_each_apart(int refusal)
    {
        var database = WireBuilder
            .PrinterReply()
            .Open("media-col-database")
            .Member("media-type")
            .Add(0x44, "", "labels")
            .Close();
        await using var server = MockServer.Answering(
            (request, connection) =>
                $"{IppMessage.Decode(request.Body).Groups[0].Attributes["requested-attributes"]}".Split('=')[1] switch
                {
                    "all" => connection.SendAsync(WireBuilder.PrinterReply().Add(0x42, "printer-name", "Press").End()),
                    "media-col-database" => connection.SendAsync(database.End()),
                    _ when refusal == 0 => connection.SendPageAsync("500 Internal Server Error"),
                    _ => connection.SendAsync(WireBuilder.Start(refusal).End()),
                }
        );

        var run = await ToolRun.OfAsync("dump", $"{server.Uri}", "--profile");

        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Contains("printer-name \"Press\"", run.Output);
        Assert.Contains("media-type \"labels\"", run.Output);
    }

    [Fact]
    public async Task An_error_status_is_named_and_its_attributes_are_shown()
    {
        var reply = WireBuilder.Start(0x0500).Group(4).Add(0x42, "printer-name", "Press").End();
        await using var server = new MockServer(connection => connection.AnswerEachAsync(reply));

        var run = await ToolRun.OfAsync("dump", $"{server.Uri}");

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("server-error-internal-error", run.Error);
        Assert.Contains("Press", run.Output);
    }

    [Fact]
    public async Task A_users_table_can_choose_the_path()
    {
        using var files = new Scratch();
        var table = files.Write("acme.txt", "Get-Printer-Attributes rules:\n  may path /acme/\n");
        var reply = WireBuilder.PrinterReply().Add(0x42, "printer-name", "Press").End();
        await using var server = new MockServer(connection => connection.AnswerEachAsync(reply));

        await ToolRun.OfAsync("dump", $"ipp://{server.Uri.Authority}/printers/press", "--table", table);

        Assert.Equal("/acme/", server.Requests.Single().Path);
    }

    [Theory]
    [InlineData("its scheme is ipp, ipps, http or https.", "smb://printer.invalid/x")]
    [InlineData(
        "any other is not encrypted.",
        "ipp://printer.invalid/x",
        "--trust",
        "0000000000000000000000000000000000000000000000000000000000000000"
    )]
    public async Task A_wrong_uri_is_explained_without_a_parameters_name(string ending, params string[] arguments)
    {
        var run = await ToolRun.OfAsync(["dump", .. arguments]);

        Assert.Equal(2, run.ExitCode);
        Assert.EndsWith(ending, run.Error.TrimEnd());
    }

    [Fact]
    public async Task A_failure_of_TLS_names_its_cause()
    {
        await using var server = new MockServer(async connection =>
        {
            await connection.SendPageAsync("400 Bad Request");
            await connection.HangAsync();
        });

        var run = await ToolRun.OfAsync("dump", $"ipps://{server.Uri.Authority}/ipp/print");

        Assert.Equal(1, run.ExitCode);
        Assert.Matches($@"The TLS connection to {server.Uri.Authority} failed: \w+", run.Error);
        Assert.DoesNotContain("inner exception", run.Error);
    }

    [Theory]
    [InlineData("--json")]
    [InlineData("--profile")]
    public async Task An_error_status_and_its_attributes_are_in_each_form_of_output(string form)
    {
        var reply = WireBuilder.Start(0x0500).Group(4).Add(0x42, "printer-name", "Press").End();
        await using var server = new MockServer(connection => connection.AnswerEachAsync(reply));

        var run = await ToolRun.OfAsync("dump", $"{server.Uri}", form);

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("server-error-internal-error", run.Error + run.Output);
        Assert.Contains("Press", run.Output);
    }
}
