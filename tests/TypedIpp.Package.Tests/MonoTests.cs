using System.IO.Compression;

namespace TypedIpp.Package.Tests;

/// <summary>Runs the netstandard2.0 build of the runtime, which only .NET Framework and Mono load.</summary>
[Collection(nameof(Feed))]
public class MonoTests(Feed feed)
{
    // C# 7.3, which is the default of net48.
    private const string Program = """
        using System;
        using System.IO;
        using System.Reflection;
        using System.Runtime.Versioning;
        using System.Threading.Tasks;
        using TypedIpp;

        static class Program
        {
            static async Task Main(string[] args)
            {
                Console.WriteLine(typeof(IppMessage).Assembly.GetCustomAttribute<TargetFrameworkAttribute>().FrameworkName);

                var message = IppMessage.Decode(File.ReadAllBytes("given.bin"));
                var job = message.Get<JobTemplate>();
                Console.WriteLine($"{job.Copies} copies from {job.MediaCol.MediaSource}");
                job.Copies = 3;
                File.WriteAllBytes("changed.bin", message.Encode());

                try
                {
                    new IppClient(new Uri(args[0]), new IppClientOptions { UnixSocketPath = "no.sock" }).Dispose();
                }
                catch (PlatformNotSupportedException refusal)
                {
                    Console.WriteLine(refusal.Message.Split(' ')[0]);
                }

                var options = new IppClientOptions { BearerTokenProvider = (request, cancellation) => Task.FromResult("token") };
                using (var odd = new IppClient(new Uri(args[1]), options))
                    Console.WriteLine((await odd.SendAsync(new GetJobsRequest())).Get<JobAttributes>().JobId);

                using (var client = new IppClient(new Uri(args[0])))
                using (var document = File.OpenRead("report.pdf"))
                {
                    var reply = await client.SendAsync(new PrintJobRequest
                    {
                        Operation = { JobName = "Café", DocumentFormat = "application/pdf" },
                        Job = { Sides = Sides.TwoSidedLongEdge },
                        Document = document,
                    });
                    var id = reply.Get<JobAttributes>().JobId;
                    var stored = await client.SendAsync(new GetJobAttributesRequest { Operation = { JobId = id } });
                    var attributes = stored.Get<JobAttributes>();
                    Console.WriteLine($"Job {id} is {attributes.Sides}, and keeps its name: {attributes.JobName == "Café"}");
                }
            }
        }
        """;

    [SkippableFact]
    public async Task The_codec_and_the_client_work_on_net48()
    {
        var mono = Prerequisites.Program("mono", "mono-devel");
        using var printer = await ReferencePrinter.StartAsync();
        await using var odd = StartOddPrinter();
        using var user = new Workspace(feed);
        user.Project("App", user.Package, "<OutputType>Exe</OutputType>", frameworks: "net48");
        user.Files.Write("App/Program.cs", Program);
        user.Files.Write("given.bin", Ticket(copies: 2));
        user.Files.Write("report.pdf", "%PDF-1.7 report");
        (await user.DotnetAsync("build", "App", "--output", "out")).Succeeded();

        var run = await Processes.RunAsync(mono, ["out/App.exe", $"{printer.Uri}", $"{odd.Uri}"], user.Files.Root);

        Assert.Equal(
            [
                ".NETStandard,Version=v2.0",
                "2 copies from tray-2",
                "IppClientOptions.UnixSocketPath",
                "7",
                "Job 1 is two-sided-long-edge, and keeps its name: True",
            ],
            run.Succeeded().Trim().Split('\n')
        );
        Assert.Equal("Bearer token", odd.Requests.Last()["Authorization"]);
        Assert.Equal(Ticket(copies: 3), await File.ReadAllBytesAsync(user.Files.PathOf("changed.bin")));
        Assert.Equal(
            "%PDF-1.7 report",
            await File.ReadAllTextAsync(Assert.Single(Directory.GetFiles(printer.Spool, "*.pdf")))
        );
    }

    /// <summary>Hangs up on the first request. Its answer to the next is compressed, and lacks its last chunk.</summary>
    private static MockServer StartOddPrinter()
    {
        var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionMode.Compress))
            packer.Write(WireBuilder.JobReply().Add(0x21, "job-id", 7).End());
        var reply = packed.ToArray();
        var requests = 0;
        return MockServer.Answering(
            (_, connection) =>
            {
                if (Interlocked.Increment(ref requests) == 1)
                    throw new IOException("Hangs up.");

                var head = "HTTP/1.1 200 OK\r\nContent-Encoding: gzip\r\nTransfer-Encoding: chunked\r\n\r\n";
                return connection.WriteAsync($"{head}{reply.Length:X}\r\n", [.. reply, .. "\r\n"u8]);
            }
        );
    }

    private static byte[] Ticket(int copies) =>
        new WireBuilder(2)
            .Group(0x02)
            .Add(0x21, "copies", copies)
            .Open("media-col")
            .Member("media-source")
            .Add(0x44, "", "tray-2")
            .Close()
            .End();
}
