using Microsoft.CodeAnalysis.CSharp;
using TypedIpp.Compiler.Tests.Harness;
using TypedIpp.Tables.Reading;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Compiler.Tests.Tables;

public class OperationTests
{
    private const string Codes = """
        Enum Attribute Value
        operations-supported (1setOf enum)
          0x4101 Acme-Get-Log
          0x4102 Acme-Wash
          0x4103 Send

        """;

    private const string Layout = """
        Response layouts:
        Acme-Get-Log
          printer (printer-attributes)
          failed-jobs (1setOf job-attributes)
          data

        """;

    private const string Attributes = """
        Printer Status attributes:
        acme-heat (integer)
        cancel-job-response (collection)
          acme-part (integer)
        job-names (collection)
          acme-other-part (integer)

        """;

    private static readonly Lazy<Library> Acme = new(() =>
        UserProject.With(Codes + Layout + Attributes).Generate().Load()
    );

    [Fact]
    public async Task A_vendor_operation_is_called_through_its_method_and_read_through_its_response()
    {
        var attributes = WireBuilder
            .PrinterReply()
            .Add(0x21, "acme-heat", 180)
            .Group(0x02)
            .Add(0x21, "job-id", 7)
            .End();
        await using var server = MockServer.Answering(
            async (_, connection) =>
            {
                // The data comes late, so a client that stops at the end tag misses it.
                await connection.WriteAsync(
                    $"HTTP/1.1 200 OK\r\nContent-Length: {attributes.Length + 3}\r\n\r\n",
                    attributes
                );
                await Task.Delay(1500);
                await connection.WriteAsync("log");
            }
        );
        var code = Analysis.Compile(
            """
            public static class Case
            {
                public static async Task<string> Run(string uri)
                {
                    using var client = new IppClient(uri);
                    AcmeGetLogResponse log = await client.AcmeGetLogAsync(
                        new() { Operation = { RequestedAttributes = [PrinterNames.AcmeHeat] } });
                    var text = new StreamReader(log.Document).ReadToEnd();
                    return $"{log.Status} {log.Printer.AcmeHeat} {log.FailedJobs[0].JobId} {text}";
                }
            }
            """,
            Acme.Value
        );

        var result = await Analysis.Load(code, "Case", Acme.Value).Call<Task<string>>("Run", $"{server.Uri}");

        var sent = IppMessage.Decode(Assert.Single(server.Requests).Body);
        Assert.Equal("SuccessfulOk 180 7 log", result);
        Assert.Equal(0x4101, sent.Code);
        Assert.Equal("acme-heat", sent.Groups[0].Attributes["requested-attributes"].Values[0].AsString());
    }

    [Fact]
    public void An_operation_without_a_layout_has_every_group() =>
        Assert.All(["Jobs", "Documents", "Printers", "Systems", "Resources", "Subscriptions", "Events"], property =>
            Assert.StartsWith("IReadOnlyList<", Acme.Value.TypeOf("AcmeWashResponse", property))
        );

    [Fact]
    public void New_names_give_way_to_those_of_a_table_and_of_the_client()
    {
        var model = Acme.Value.Type("IppModel");

        Assert.Equal("Int32", Acme.Value.TypeOf("CancelJobResponse", "AcmePart"));
        Assert.Equal("Int32", Acme.Value.TypeOf("JobNames", "AcmeOtherPart"));
        Assert.Equal("Task<CancelJobResponse_>", Library.Show(model.GetMethod("CancelJobAsync").ReturnType));
        Assert.NotNull(Acme.Value.Type("JobNames_").GetField("JobId"));
        Assert.NotEmpty(model.GetMember("SendAsync_"));
    }

    [Fact]
    public void Every_built_in_operation_has_a_response_layout()
    {
        var rows = BuiltInTables.Amendments.SelectMany(table => table.RowsOf(SectionKind.ResponseLayouts));
        var laidOut = rows.SelectMany(row => Grouping.SplitList(row.Name)).Where(name => name != "Response");
        var operations = Models.Stock.Operations.Select(operation =>
            Models.Stock.FindShape(operation.RequestType).Title
        );

        Assert.Equal(operations.Order(), laidOut.Order());
    }

    [Theory]
    [InlineData("GetPrinterAttributesAsync", true)]
    [InlineData("GetJobsAsync", true)]
    [InlineData("GetSystemAttributesAsync", true)]
    [InlineData("CancelMyJobsAsync", true)]
    [InlineData("CancelJobAsync", false)]
    [InlineData("PrintJobAsync", false)]
    [InlineData("SetPrinterAttributesAsync", false)]
    public void The_request_is_optional_if_the_client_supplies_all_that_it_needs(string method, bool isOptional)
    {
        var overloads = Library.Stock.Type("IppModel").GetMethods().Where(overload => overload.Name == method);
        var fullest = overloads.Select(overload => overload.GetParameters()).MaxBy(parameters => parameters.Length);

        Assert.Equal(isOptional, fullest[1].IsOptional);
    }

    [Theory]
    [InlineData(LanguageVersion.CSharp9)]
    [InlineData(LanguageVersion.CSharp12)]
    public void A_target_typed_URI_stays_unambiguous(LanguageVersion language)
    {
        const string Source = """
            using System.Net.Http;
            using TypedIpp;
            class Case
            {
                object[] Make(HttpClient http, HttpMessageHandler handler, IppClientOptions options) => new object[]
                {
                    new IppClient(new("ipp://localhost/")),
                    new IppClient(new("ipp://localhost/"), http),
                    new IppClient(new("ipp://localhost/"), handler),
                    new IppClient(new("ipp://localhost/"), options),
                    new IppClient("ipp://localhost/", new() { UserName = "a" }),
                    new IppMessage(default),
                };
            }
            """;

        Analysis.AssertCompiles(new UserProject { Source = Source, Language = language }.Compile());
    }

    [Fact]
    public async Task An_import_keeps_the_layout()
    {
        using var files = new Scratch();

        var first = await ToolRun.OfAsync("import", files.Write("acme.txt", Codes + Layout));
        var second = await ToolRun.OfAsync("import", files.Write("again.txt", first.Output));

        Assert.Contains(Layout, first.Output);
        Assert.Equal(first.Output, second.Output);
    }

    [Fact]
    public async Task A_lost_group_is_shown_by_diff_and_kept_by_keep()
    {
        using var files = new Scratch();
        var before = files.Write("old.txt", Codes + Layout);
        var after = files.Write("new.txt", $"{Codes}Response layouts:\nAcme-Get-Log\n  printer (printer-attributes)\n");

        var diff = await ToolRun.OfAsync("diff", before, after);
        var keep = await ToolRun.OfAsync("diff", before, after, "--keep");
        var added = await ToolRun.OfAsync("diff", "built-in", after);

        Assert.Contains("AcmeGetLogResponse.FailedJobs", diff.Output);
        Assert.Contains(Layout, keep.Output);
        Assert.Contains("IppModel.AcmeWashAsync()", added.Output);
    }

    [Theory]
    [InlineData("Acme-Get-Lgo\n  printer (printer-attributes)", "Acme-Get-Log")]
    [InlineData("Acme-Get-Log\n  printer (printer)", "printer-attributes")]
    public void A_mistake_in_a_layout_is_reported(string layout, string hint)
    {
        var generated = UserProject.With($"{Codes}Response layouts:\n{layout}\n").Generate();

        Assert.Contains(hint, Assert.Single(generated.Warnings).ToString());
    }
}
