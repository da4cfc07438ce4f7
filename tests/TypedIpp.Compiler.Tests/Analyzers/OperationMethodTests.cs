using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Analyzers;

public class OperationMethodTests
{
    [Theory]
    [InlineData("", "PrintJob", "{ Document = Stream.Null }")]
    [InlineData("IPP1004", "PrintJob", "{ Job = { Copies = 2 } }")]
    [InlineData("IPP1004", "CancelJob", "{ }")]
    [InlineData("IPP1001", "ValidateJob", "{ Job = { Media = A4, MediaCol = Tray } }")]
    [InlineData("", "GetJobs", "{ Operation = { RequestedAttributes = [JobNames.JobId, RequestedAttributes.All] } }")]
    public async Task A_request_is_judged_alike_however_it_is_sent(string ids, string operation, string initializer)
    {
        await Snippet.AssertFindsAsync(ids, $"await client.SendAsync(new {operation}Request {initializer});");
        await Snippet.AssertFindsAsync(
            ids,
            $"await ((IIppClient)client).SendAsync(new {operation}Request {initializer});"
        );
        await Snippet.AssertFindsAsync(ids, $"await client.{operation}Async(new() {initializer});");
    }

    [Theory]
    [InlineData("client.ValidateJobAsync(new() { Job = { Copies = copies } })")]
    [InlineData("client.PrintAsync(\"a.pdf\", new() { Copies = copies })")]
    public async Task A_helper_that_names_no_request_class_is_followed(string call)
    {
        var code = Analysis.Compile(
            $$"""
            public class App(IIppClient client)
            {
                public Task Run() => Check(0);
                private Task Check(int copies) => {{call}};
            }
            """
        );

        Assert.Equal("IPP1005", Assert.Single(await Analysis.WarningsAsync(code)).Id);
    }

    [Theory]
    [InlineData("", "await client.GetJobsAsync();")]
    [InlineData("", "unseen.Take(new GetPrinterAttributesResponse { Printer = { PrinterName = \"x\" } });")]
    [InlineData("", "unseen.Take(new GetJobsResponse { Jobs = [new() { JobId = 1 }, new()] });")]
    [InlineData("", "unseen.Take(new CreateJobResponse { Operation = { JobId = 1, JobUri = new(\"ipp://a/1\") } });")]
    [InlineData(
        "",
        "unseen.Take(new CreateJobResponse { Operation = new() { JobId = 1, JobUri = new(\"ipp://a/1\") } });"
    )]
    [InlineData("", "IppMessage m = new CancelJobResponse { Operation = { StatusMessage = \"x\" } }; m.Validate();")]
    [InlineData("IPP1005", "unseen.Take(new CreateJobResponse { Job = { JobId = 0 } });")]
    public Task A_response_is_judged_as_a_description(string ids, string statements) =>
        Snippet.AssertFindsAsync(ids, statements);

    [Fact]
    public async Task So_it_is_in_the_project_that_holds_the_model()
    {
        const string Source = """
            using TypedIpp;
            class App
            {
                object Send(IIppClient client) => client.CancelJobAsync(new());
                IppMessage Answer() => new CreateJobResponse { Operation = { JobId = 1, JobUri = new("ipp://a/1") } };
            }
            """;

        var found = await Analysis.WarningsAsync(
            new UserProject { Source = Source }
                .Generate()
                .Compilation
        );

        Assert.Equal("IPP1004", Assert.Single(found).Id);
    }
}
