using System.Text.RegularExpressions;
using static TypedIpp.Tests.WireBuilder;

namespace TypedIpp.Runtime.Tests.Validation;

public class ReceivedRequestTests
{
    private const int GetJobs = 0x000A;

    [Fact]
    public void Another_operations_attribute_is_a_warning_that_refuses_nothing()
    {
        var bytes = Start(GetJobs).Add(0x45, "printer-uri", "ipp://p.example/").Add(0x21, "job-k-octets", 1).End();

        var violations = IppMessage.Decode(bytes).Validate();

        var violation = Assert.Single(violations);
        Assert.Equal(("IPP2008", "operation.job-k-octets"), (violation.Id, violation.Path));
        Assert.True(IppVerdict.For(violations, fidelity: true).IsAccepted);
    }

    [SkippableFact]
    public void No_request_in_the_test_files_of_CUPS_has_a_misplaced_operation_attribute()
    {
        var files = Prerequisites.InstalledFiles("/usr/share/cups/ipptool", "*.test", "cups-ipp-utils");
        var requests = files.SelectMany(RequestsIn).ToArray();

        var misplaced = requests
            .SelectMany(request => request.Validate(new() { IsRequest = true }))
            .Where(violation => violation.Id == "IPP2008");

        Assert.True(requests.Length > 50, $"Only {requests.Length} requests were read.");
        Assert.Empty(misplaced);
    }

    [Fact]
    public void An_everyday_word_is_reported_from_a_client_but_not_from_a_printer()
    {
        var request = Start(5)
            .Add(0x45, "printer-uri", "ipp://p.example/")
            .Group(0x02)
            .Add(0x44, "sides", "duplex")
            .Add(0x42, "media", "A4")
            .End();
        var reply = Start(0).Group(0x04).Add(0x44, "sides-default", "duplex").Add(0x42, "media-default", "A4").End();
        var printer = IppMessage.Decode(reply).Get<PrinterAttributes>();

        var ticket = new JobTemplate { Sides = printer.SidesDefault, Media = printer.MediaDefault };

        Assert.Equal("job.sides", Assert.Single(IppMessage.Decode(request).Validate()).Path);
        Assert.DoesNotContain(printer.Validate(), violation => violation.Id == "IPP2010");
        Assert.Empty(ticket.Validate());
    }

    /// <summary>The requests of an ipptool file, with only the names of their operation attributes.</summary>
    private static List<IppMessage> RequestsIn(string file)
    {
        var requests = new List<IppMessage>();
        IppAttributeCollection attributes = null;
        var isInOperationGroup = false;
        foreach (var line in File.ReadLines(file))
        {
            var words = Regex.Split(line.Trim(), @"\s+");
            if (words is ["OPERATION", var name, ..])
            {
                attributes = [];
                var group = new IppGroup(IppGroupTag.Operation, attributes);
                if (Enum.TryParse<OperationsSupported>(name.Replace("-", ""), ignoreCase: true, out var operation))
                    requests.Add(new IppMessage((int)operation, 1) { Groups = { group } });
            }
            else if (words is ["GROUP", var tag, ..])
            {
                isInOperationGroup = tag.StartsWith("operation", StringComparison.Ordinal);
            }
            else if (isInOperationGroup && words is ["ATTR", _, var attribute, ..])
            {
                attributes.Set(attribute, IppOutOfBand.Unknown);
            }
        }

        return requests;
    }
}
