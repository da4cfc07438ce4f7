namespace TypedIpp.AspNetCore.Tests.Notifications;

/// <summary>Requests whose groups are written as in ipptool, with ';' between attributes. Every reply is validated.</summary>
internal static class Asking
{
    public const int Print = 0x02;
    public const int ValidateJob = 0x04;
    public const int CreateJob = 0x05;
    public const int SubscribeToPrinter = 0x16;
    public const int SubscribeToJob = 0x17;
    public const int GetSubscription = 0x18;
    public const int GetSubscriptions = 0x19;
    public const int Renew = 0x1A;
    public const int Cancel = 0x1B;
    public const int GetNotifications = 0x1C;
    public const string Pull = "keyword notify-pull-method ippget";

    public static async Task<IppMessage> AskAsync(
        this TestPrinter printer,
        int code,
        string operation = "",
        string[] templates = null,
        string user = "owner"
    )
    {
        var leading =
            "charset attributes-charset utf-8; naturalLanguage attributes-natural-language en;"
            + $"uri printer-uri {printer.Uri}; name requesting-user-name {user};";
        var request = new IppMessage(code);
        request.Groups.Add(new IppGroup(IppGroupTag.Operation, Parse(leading + operation)));
        foreach (var template in templates ?? [])
            request.Groups.Add(new IppGroup(IppGroupTag.Subscription, Parse(template)));
        if (code == Print)
            request.Data = "Hello"u8.ToArray();

        using var http = new HttpClient();
        using var content = new ByteArrayContent(request.Encode());
        content.Headers.ContentType = new("application/ipp");
        using var response = await http.PostAsync(printer.Host.UriOf(TestPrinter.Path, "http"), content);
        var reply = IppMessage.Decode(await response.Content.ReadAsByteArrayAsync());
        var faults = IppModel.Schema.Validate(reply, new IppValidationOptions { IsRequest = false });
        Assert.True(faults.Count == 0, string.Join("\n", faults.Take(8)));
        return reply;
    }

    public static async Task<int> SubscribeAsync(this TestPrinter printer, string template, string user = "owner")
    {
        var reply = await printer.AskAsync(SubscribeToPrinter, "", [$"{Pull}; {template}"], user);
        return reply.SubscriptionId();
    }

    public static Task<IppMessage> EventsAsync(
        this TestPrinter printer,
        int id,
        string more = "",
        string user = "owner"
    ) => printer.AskAsync(GetNotifications, $"integer notify-subscription-ids {id}; {more}", user: user);

    public static IppAttributeCollection Find(this IppMessage reply, IppGroupTag tag) =>
        reply.Groups.FirstOrDefault(group => group.Tag == tag)?.Attributes;

    public static int SubscriptionId(this IppMessage reply) =>
        reply.Find(IppGroupTag.Subscription)["notify-subscription-id"].Values[0].AsInteger().Value;

    /// <summary>For each subscription or event, the first values of some attributes, with '-' for an absent one.</summary>
    public static string[] Rows(this IppMessage reply, params string[] names) =>
        [
            .. reply
                .Groups.Where(group => group.Tag is IppGroupTag.Subscription or IppGroupTag.EventNotification)
                .Select(group => group.Attributes.Row(names)),
        ];

    public static string Row(this IppAttributeCollection group, params string[] names) =>
        string.Join(' ', names.Select(name => group[name] is { } attribute ? TextOf(attribute.Values[0]) : "-"));

    private static string TextOf(IppValue value) =>
        value.Tag switch
        {
            IppTag.OctetString => $"<{System.Text.Encoding.UTF8.GetString(value.GetBytes())}>",
            IppTag.Enum or IppTag.Integer =>
                $"{System.Buffers.Binary.BinaryPrimitives.ReadInt32BigEndian(value.GetBytes())}",
            _ => value.AsString() ?? "?",
        };

    private static IppAttributeCollection Parse(string group)
    {
        var lines = group.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return IppProfile.Parse<PrinterAttributes>(string.Join('\n', lines.Select(line => $"ATTR {line}"))).Attributes;
    }
}
