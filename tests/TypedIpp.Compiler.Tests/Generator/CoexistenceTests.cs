using Microsoft.CodeAnalysis.CSharp;
using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Generator;

/// <summary>What C# binds when generated code and the runtime meet a user's own code.</summary>
public class CoexistenceTests
{
    [Fact]
    public void Responses_name_lists_and_Clone_give_way_to_the_users_own()
    {
        const string Source = """
            using Helpers;
            using TypedIpp;

            namespace TypedIpp
            {
                class PrintJobResponse { }
                class GetJobsResponse { }
                enum PrinterNames { Lobby }
            }

            namespace Helpers
            {
                static class Cloning
                {
                    public static (T Copy, int Mine) Clone<T>(this T value) => (value, 1);
                }
            }

            static class Use
            {
                static int Ticket(JobTemplate ticket) => ticket.Clone().Mine;
                static int Request(GetJobsRequest request) => request.Clone().Mine;
                static object Jobs(IppClient client) => client.GetJobsAsync().Result.Jobs;
            }
            """;

        new UserProject { Source = Source }
            .Generate()
            .AssertCompiles();
    }

    [Theory]
    [InlineData(LanguageVersion.CSharp9)]
    [InlineData(LanguageVersion.Latest)]
    public void An_optional_request_allows_a_lone_token(LanguageVersion language)
    {
        const string Source = """
            using System.Threading;
            using TypedIpp;

            static class Use
            {
                static object[] Calls(IppClient client, GetJobsRequest request, CancellationToken token) =>
                    new object[]
                    {
                        client.GetJobsAsync(),
                        client.GetJobsAsync(null),
                        client.GetJobsAsync(token),
                        client.GetJobsAsync(cancellationToken: token),
                        client.GetJobsAsync(request),
                        client.GetJobsAsync(request, token),
                        client.GetJobsAsync(new()),
                        client.GetJobsAsync(new() { Operation = { Limit = 1 } }),
                        client.GetJobsAsync(new() { Operation = { Limit = 1 } }, token),
                        client.GetPrinterAttributesAsync(CancellationToken.None),
                    };
            }
            """;

        new UserProject { Source = Source, Language = language }
            .Generate()
            .AssertCompiles();
    }
}
