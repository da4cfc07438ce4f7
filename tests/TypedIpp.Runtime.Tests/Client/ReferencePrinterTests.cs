using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace TypedIpp.Runtime.Tests.Client;

/// <summary>Against CUPS's ippeveprinter.</summary>
public class ReferencePrinterTests
{
    [SkippableFact]
    public async Task A_job_is_spooled_whole_and_reads_back_typed()
    {
        using var printer = await ReferencePrinter.StartAsync();
        using var client = new IppClient(printer.Uri);
        var document = new byte[3_000_000];
        new Random(1).NextBytes(document);

        var reply = await client.SendAsync(
            new PrintJobRequest
            {
                Operation =
                {
                    JobName = "Bericht 测试",
                    RequestingUserName = "tester",
                    DocumentFormat = "application/pdf",
                },
                Job =
                {
                    Copies = 3,
                    Sides = Sides.TwoSidedLongEdge,
                    PrintQuality = PrintQuality.High,
                    MediaCol = new()
                    {
                        MediaSize = new() { XDimension = 21000, YDimension = 29700 },
                    },
                },
                Document = new MemoryStream(document),
            }
        );
        var job = (
            await client.SendAsync(
                new GetJobAttributesRequest { Operation = { JobId = reply.Get<JobAttributes>().JobId } }
            )
        ).Get<JobAttributes>();

        Assert.Equal(document, await File.ReadAllBytesAsync(Assert.Single(Directory.GetFiles(printer.Spool, "*.pdf"))));
        Assert.Equal(("Bericht 测试", "tester"), (job.JobName, job.JobOriginatingUserName));
        Assert.Equal((3, Sides.TwoSidedLongEdge, PrintQuality.High), (job.Copies, job.Sides, job.PrintQuality));
        Assert.Equal((21000, 29700), (job.MediaCol.MediaSize.XDimension, job.MediaCol.MediaSize.YDimension));
        Assert.NotNull(job.DateTimeAtCreation);
    }

    [SkippableTheory]
    [InlineData("ipp")]
    [InlineData("ipps")]
    public async Task Jobs_are_validated_printed_listed_and_cancelled(string scheme)
    {
        using var printer = await ReferencePrinter.StartAsync();
        var uri = new UriBuilder(printer.Uri) { Scheme = scheme }.Uri;
        using var client = new IppClient(
            uri,
            new IppClientOptions { TrustedFingerprint = scheme == "ipp" ? null : await FingerprintAsync(printer, uri) }
        );
        var ticket = new JobTemplate
        {
            Sides = Sides.TwoSidedLongEdge,
            MediaCol = MediaCol.FromMedia(Media.IsoA4_210x297mm),
        };

        async Task<int?> SubmitAsync(IppRequest request) =>
            (await client.SendAsync(request)).Get<JobAttributes>().JobId;
        Task EndOfAsync(int? id) =>
            Processes.WaitUntilAsync(
                async () =>
                    (await client.SendAsync(new GetJobAttributesRequest { Operation = { JobId = id } }))
                        .Get<JobAttributes>()
                        .JobState >= JobState.Canceled,
                () => $"Job {id} goes on."
            );

        Assert.Equal(
            0,
            (
                await client.SendAsync(
                    new ValidateJobRequest { Operation = { DocumentFormat = "application/pdf" }, Job = ticket }
                )
            ).Code
        );
        await EndOfAsync(
            await SubmitAsync(
                new PrintJobRequest
                {
                    Operation = { DocumentFormat = "application/pdf" },
                    Job = ticket,
                    Document = new MemoryStream("first"u8.ToArray()),
                }
            )
        );
        var second = await SubmitAsync(new CreateJobRequest { Job = ticket });
        await client.SendAsync(
            new SendDocumentRequest
            {
                Operation =
                {
                    JobId = second,
                    LastDocument = true,
                    DocumentFormat = "application/pdf",
                },
                Document = Source.Of("second"),
            }
        );
        await EndOfAsync(second);
        await client.SendAsync(
            new CancelJobRequest { Operation = { JobId = await SubmitAsync(new CreateJobRequest()) } }
        );
        var jobs = (
            await client.SendAsync(
                new GetJobsRequest { Operation = { WhichJobs = WhichJobs.All, RequestedAttributes = ["all"] } }
            )
        )
            .GetAll<JobAttributes>()
            .OrderBy(job => job.JobId)
            .ToArray();

        Assert.Equal([JobState.Completed, JobState.Completed, JobState.Canceled], jobs.Select(job => job.JobState));
        Assert.Equal((Sides.TwoSidedLongEdge, 29700), (jobs[0].Sides, jobs[0].MediaCol.MediaSize.YDimension));
        Assert.Equal(["first", "second"], Directory.GetFiles(printer.Spool, "*.pdf").Order().Select(File.ReadAllText));
    }

    [SkippableFact]
    public async Task The_capability_check_agrees_with_Validate_Job()
    {
        using var reference = await ReferencePrinter.StartAsync();
        using var client = new IppClient(reference.Uri);
        var printer = (await client.SendAsync(new GetPrinterAttributesRequest())).Get<PrinterAttributes>();
        Action<JobTemplate>[] media =
        [
            job => job.Media = Media.IsoA4_210x297mm,
            job => job.Media = Media.IsoA3_297x420mm,
            job => job.MediaCol = MediaCol.FromMedia(Media.NaNumber10_4p125x9p5in),
            job => job.MediaCol = MediaCol.FromMedia(Media.IsoA5_148x210mm),
            job => job.MediaCol = new() { MediaSizeName = Media.NaLetter8p5x11in, MediaType = MediaType.Stationery },
            job => job.MediaCol = new() { MediaSizeName = Media.NaLedger11x17in },
        ];
        var verdicts = new List<bool>();
        foreach (
            var job in from medium in media
            from sides in new Sides[] { Sides.OneSided, Sides.TwoSidedShortEdge, "acme-three-sided" }
            from copies in new[] { 1, 999, 1000 }
            from quality in new[] { PrintQuality.Draft, PrintQuality.High, (PrintQuality)6 }
            select With(
                new JobTemplate
                {
                    Sides = sides,
                    Copies = copies,
                    PrintQuality = quality,
                    Finishings = [Finishings.None],
                },
                medium
            )
        )
        {
            verdicts.Add(await IsAcceptedAsync(client, job));
            Assert.True(
                verdicts[^1] == (job.Validate(printer).Count == 0),
                $"{job}\n{string.Join("\n", job.Validate(printer))}"
            );
        }

        Assert.Equal(3 * 2 * 2 * 2, verdicts.Count(isAccepted => isAccepted));

        // ippeveprinter does not compare these with what it says it supports.
        foreach (
            var job in new JobTemplate[]
            {
                new() { Finishings = [Finishings.Staple] },
                new() { MediaCol = new() { MediaSource = MediaSource.Tray7 } },
            }
        )
        {
            Assert.Equal((true, "IPP3001"), (await IsAcceptedAsync(client, job), job.Validate(printer).Single().Id));
        }
    }

    private static JobTemplate With(JobTemplate job, Action<JobTemplate> change)
    {
        change(job);
        return job;
    }

    private static async Task<bool> IsAcceptedAsync(IppClient client, JobTemplate job) =>
        await Record.ExceptionAsync(() =>
            client.SendAsync(new ValidateJobRequest { Operation = { IppAttributeFidelity = true }, Job = job })
        ) switch
        {
            null => true,
            IppStatusException { Status: (int)StatusCode.ClientErrorAttributesOrValuesNotSupported } => false,
            var other => throw other,
        };

    // The printer makes its certificate at the first handshake, which fails for want of trust.
    private static async Task<string> FingerprintAsync(ReferencePrinter printer, Uri uri)
    {
        using var doubter = new IppClient(uri);
        await Assert.ThrowsAsync<HttpRequestException>(() => doubter.SendAsync(new GetPrinterAttributesRequest()));
        using var certificate = X509CertificateLoader.LoadCertificateFromFile(
            Directory.GetFiles(printer.Keys, "*.crt").Single()
        );
        return certificate.GetCertHashString(HashAlgorithmName.SHA256);
    }
}
