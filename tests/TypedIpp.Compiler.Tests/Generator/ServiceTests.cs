using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Generator;

public class ServiceTests
{
    private const string Queue = """
        public sealed class Queue : IppService
        {
            readonly PrinterAttributes _printer = new() { SidesDefault = Sides.OneSided, SidesSupported = [Sides.OneSided] };

            protected override IppView DescribePrinter(IppCallContext context) => _printer;

            public override async Task<PrintJobResponse> PrintJobAsync(PrintJobRequest request, IppCallContext context)
            {
                if (request.Job.Sides == Sides.TwoSidedLongEdge || request.Operation.JobName is null)
                    throw new IppStatusException(StatusCode.ClientErrorNotPossible, "No.");

                await request.Document.CopyToAsync(Stream.Null, context.CancellationToken);
                return new PrintJobResponse
                {
                    Operation = { StatusMessage = "Queued." },
                    Job = { JobId = request.Job.Copies ?? 1, JobState = JobState.Pending },
                };
            }

            public override Task<GetJobsResponse> GetJobsAsync(GetJobsRequest request, IppCallContext context) =>
                Task.FromResult(new GetJobsResponse { Jobs = [new JobAttributes { JobId = 1 }] });

            public override Task<CancelJobResponse> CancelJobAsync(CancelJobRequest request, IppCallContext context)
            {
                using var next = new IppClient("ipp://printer.example/ipp/print");
                if (request.Operation.JobId > 0)
                    return next.CancelJobAsync(request);

                return base.CancelJobAsync(request, context);
            }

            public override Task<GetPrinterAttributesResponse> GetPrinterAttributesAsync(
                GetPrinterAttributesRequest request, IppCallContext context)
            {
                var response = new GetPrinterAttributesResponse();
                response.Message.Groups.Add(IppModel.Schema.Select(_printer, request.Operation.RequestedAttributes));
                return Task.FromResult(response);
            }

            public static async Task<int> Run()
            {
                var request = new PrintJobRequest
                {
                    Operation = { PrinterUri = new Uri("ipp://printer.example/ipp/print"), JobName = "Report" },
                    Job = { Copies = 4 },
                    Document = new MemoryStream([1]),
                };
                var reply = await new Queue().AnswerAsync(new IppCallContext(request));
                return new PrintJobResponse(reply).Job.JobId ?? -reply.Code;
            }
        }
        """;

    [Fact]
    public async Task A_service_for_a_referenced_model_has_no_finding_and_answers()
    {
        var compilation = Analysis.Compile(Queue);

        Analysis.AssertCompiles(compilation);
        Assert.Empty(await Analysis.DiagnoseAsync(compilation));
        Assert.Equal(4, await Analysis.Load(compilation, "Queue").Call<Task<int>>("Run"));
    }

    [Theory]
    [InlineData("namespace TypedIpp { class IppService { } }", "IppService_")]
    [InlineData("namespace Mine { class IppService { } }", "IppService_")]
    [InlineData("namespace Mine { class Outer { class IppService { } } }", "IppService")]
    [InlineData("namespace Mine { class IppService : TypedIpp.IppService { } }", "TypedIpp.IppService")]
    public void The_service_gives_way_to_a_users_own_type(string declaration, string generated)
    {
        var source = $$"""
            using Mine;
            using TypedIpp;

            namespace Mine { }
            {{declaration}}
            class Server : {{generated}} { }
            """;
        if (generated == "IppService_")
            source += "class Use { object Own() => new IppService(); }";

        var result = new UserProject { Source = source }.Generate();

        Assert.Empty(result.Diagnostics);
        result.AssertCompiles();
    }
}
