using System.Text;
using static TypedIpp.AspNetCore.Tests.Spooling.Steps;
using static TypedIpp.AspNetCore.Tests.TestPrinter;

namespace TypedIpp.AspNetCore.Tests.Spooling;

public class SecrecyTests
{
    private const string Password = "open-sesame";

    private static IppValue Octets => IppValue.FromBytes(IppTag.OctetString, Encoding.ASCII.GetBytes(Password));

    [Fact]
    public async Task Names_from_clients_reach_no_path()
    {
        const string Name = "../../x";
        using var scratch = new Scratch();
        await using var printer = await StartAsync(Stuck, new() { SpoolFolder = scratch.PathOf("a/b/spool") });

        await printer
            .ClientFor(Name)
            .PrintJobAsync(new() { Operation = { JobName = Name, DocumentName = Name }, Document = Text() });

        var files = Directory
            .GetFiles(scratch.Root, "*", SearchOption.AllDirectories)
            .Select(file => System.IO.Path.GetRelativePath(printer.SpoolFolder, file).Replace('\\', '/'));
        Assert.Equal(["job-1/document-1", "job-1/record", "last-id-1", "lock"], files.Order());
    }

    [Theory]
    [InlineData("job-password")]
    [InlineData("document-password")]
    public async Task A_password_reaches_the_handler_and_leaves_the_disk_when_the_job_ends(string name)
    {
        var tray = new Tray();
        await using var printer = await StartAsync(tray.TakeAsync);
        var request = printer.Raw(Codes.PrintJob);
        request.Groups[0].Attributes.Set(name, Octets);
        request.Groups.Add(new IppGroup(IppGroupTag.Job, Held.Attributes));
        request.Document = Text();

        await printer.Client.SendAsync(request);
        Assert.True(IsOnDisk(printer));
        await printer.ReleaseAsync(1);
        await printer.UntilAsync(1, JobState.Completed);

        var job = Assert.Single(tray.Jobs);
        Assert.Equal(Octets.GetBytes(), job.Get<OperationAttributes>().Attributes[name].Values[0].GetBytes());
        Assert.True(job.Documents[0].Get<OperationAttributes>().Attributes.Contains(name));
        await Until(() => printer.Files("document-*").Length == 0);
        Assert.False(IsOnDisk(printer));
    }

    [Theory]
    [InlineData("job-password", false)]
    [InlineData("job-password", true)]
    [InlineData("document-password", false)]
    [InlineData("document-password", true)]
    public async Task A_password_reaches_no_reply_or_log_wherever_it_stands(string name, bool fidelity)
    {
        await using var printer = await StartAsync(Stuck);
        var replies = new StringBuilder();
        async Task AskAsync(IppMessage request) => replies.Append((await printer.Client.ReplyToAsync(request)).Bytes());

        foreach (var (tag, attribute) in Placings(name))
        {
            var print = printer.Raw(Codes.PrintJob);
            print.Groups[0].Attributes.Set("ipp-attribute-fidelity", fidelity);
            await AskAsync(With(print, tag, attribute));

            var send = printer.Raw(Codes.SendDocument);
            send.Groups[0].Attributes.Set("job-id", await printer.CreateAsync());
            send.Groups[0].Attributes.Set("last-document", true);
            await AskAsync(With(send, tag, attribute));
        }

        foreach (var id in await printer.ListAsync())
        {
            foreach (var operation in new[] { Codes.GetJobAttributes, Codes.GetDocuments })
            {
                var query = printer.Raw(operation);
                query.Groups[0].Attributes.Set("job-id", id);
                query.Groups[0].Attributes.Set("requested-attributes", IppValue.FromKeyword("all"));
                await AskAsync(query);
            }
        }

        await printer.Client.SendAsync(printer.Raw(Codes.CancelMyJobs));

        Assert.Contains("document-name", replies.ToString());
        Assert.DoesNotContain(Password, replies.ToString() + printer.Host.Log);
        Assert.DoesNotContain(Convert.ToHexString(Octets.GetBytes()), printer.Host.Log.ToUpperInvariant());
        await Until(() => printer.Files("document-*").Length == 0);
        Assert.False(IsOnDisk(printer));
    }

    private static IEnumerable<(IppGroupTag, IppAttribute)> Placings(string name)
    {
        foreach (var tag in new[] { IppGroupTag.Operation, IppGroupTag.Job, IppGroupTag.Document })
        {
            var members = IppValue.FromCollection(new() { { name, Octets } });
            yield return (tag, new IppAttribute(name, Octets));
            yield return (tag, new IppAttribute(name, IppValue.FromText(Password), IppValue.FromKeyword(Password)));
            yield return (tag, new IppAttribute("media-col", members));
            yield return (tag, new IppAttribute("overrides", members));
            yield return (tag, new IppAttribute("vendor-col", members));
        }
    }

    private static IppMessage With(IppMessage request, IppGroupTag tag, IppAttribute attribute)
    {
        if (tag != IppGroupTag.Operation)
            request.Groups.Add(new IppGroup(tag));

        request.Groups[^1].Attributes.Add(attribute);
        request.Document = Text();
        return request;
    }

    private static bool IsOnDisk(TestPrinter printer) =>
        printer.Files().Where(file => new FileInfo(file).Length > 0).Any(HasPassword);

    private static bool HasPassword(string file) => File.ReadAllText(file).Contains(Password);
}
