namespace TypedIpp.AspNetCore.Tests.Operations;

/// <summary>Sends any request, legal or not. Each reply must be legal.</summary>
internal static class Asking
{
    public static async Task<IppMessage> AskAsync(
        this TestPrinter printer,
        OperationsSupported code,
        OperationAttributes operation = null,
        JobTemplate ticket = null,
        string text = null,
        string user = "owner"
    )
    {
        var request = RequestTo(printer.Uri, code, operation, user);
        if (ticket is not null)
            request.Add(ticket);
        if (text is not null)
            request.Document = TestPrinter.Text(text);

        return await PostAsync(printer.Uri, request);
    }

    public static IppMessage RequestTo(Uri uri, OperationsSupported code, OperationAttributes operation, string user)
    {
        var all = new OperationAttributes { AttributesCharset = "utf-8", AttributesNaturalLanguage = "en" };
        if (operation?.JobUri is null)
            all.PrinterUri = uri;
        foreach (var attribute in operation?.Attributes ?? [])
            all.Attributes.Add(attribute);

        all.RequestingUserName = user;
        return new IppMessage((int)code).Add(all);
    }

    public static async Task<IppMessage> PostAsync(Uri uri, IppMessage request)
    {
        using var http = new HttpClient();
        using var body = new MemoryStream();
        await request.EncodeAsync(body);
        using var content = new ByteArrayContent(body.ToArray()) { Headers = { ContentType = new("application/ipp") } };
        using var response = await http.PostAsync(new UriBuilder(uri) { Scheme = "http" }.Uri, content);
        var reply = IppMessage.Decode(await response.EnsureSuccessStatusCode().Content.ReadAsByteArrayAsync());

        // A list has only a few attributes of each entry, unless more are asked for.
        var isList =
            (OperationsSupported)request.Code is OperationsSupported.GetJobs or OperationsSupported.GetDocuments;
        Assert.Empty(IppModel.Schema.Validate(reply, new() { IsRequest = false, IsPartial = isList }));
        Assert.Empty(reply.Repairs);
        return reply;
    }

    public static StatusCode Status(this IppMessage reply) => (StatusCode)reply.Code;

    public static string Unsupported(this IppMessage reply) =>
        reply.Groups.SingleOrDefault(group => group.Tag == IppGroupTag.Unsupported)?.Attributes.ToString() ?? "";

    public static int[] JobIds(this IppMessage reply) =>
        [.. reply.GetAll<JobAttributes>().Select(job => job.JobId.Value)];
}
