using TypedIpp.AspNetCore.Descriptions;
using TypedIpp.AspNetCore.Protocol;

namespace TypedIpp.AspNetCore.Tests;

/// <summary>Descriptions without a printer behind them.</summary>
internal static class Described
{
    private const string Own = """
        ATTR enum operations-supported 2,4,5,6,8,9,10,11,12,13,57,59,60
        ATTR keyword compression-supported none,deflate,gzip
        ATTR keyword which-jobs-supported completed,not-completed
        ATTR boolean job-ids-supported true
        ATTR keyword job-hold-until-default no-hold
        ATTR keyword job-hold-until-supported no-hold,indefinite
        ATTR rangeOfInteger job-k-octets-supported 0-1000
        ATTR boolean multiple-document-jobs-supported true
        ATTR integer multiple-operation-time-out 60
        ATTR keyword multiple-operation-time-out-action abort-job
        """;

    public static PrinterStatus Idle => new(false, DateTimeOffset.UtcNow, 0);

    public static Description By(IppView given = null, string identity = "/ipp/print") =>
        new(
            new GroupViews(IppModel.Schema),
            new PrinterClock(TimeProvider.System),
            given,
            IppProfile.Parse<PrinterAttributes>(Own).Attributes,
            identity
        );

    public static PrinterAttributes Reply(
        this Description description,
        string uri = "ipp://printer.example/ipp/print",
        PrinterStatus? status = null
    )
    {
        var message = new IppMessage(0);
        message.Groups.Add(description.Select(new Uri(uri), "none", status ?? Idle, ["all", "media-col-database"]));
        return IppMessage.Decode(message.Encode()).Get<PrinterAttributes>();
    }

    /// <summary>The reply of a printer with these changes, which must have no fault.</summary>
    public static PrinterAttributes Coherent(string changes)
    {
        var reply = By(IppProfile.Parse<PrinterAttributes>(changes)).Reply();
        var faults = reply.Validate().Select(fault => fault.Message);
        Assert.Equal("", string.Join("\n", faults.Where(fault => !fault.Contains("'document-number'"))));
        return reply;
    }

    public static string[] Texts(this IppView view, string name) =>
        [.. view.Attributes[name]?.Values.Select(value => value.AsString() ?? value.ToString()) ?? []];
}
