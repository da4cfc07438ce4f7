namespace TypedIpp.Runtime.Tests.Validation;

/// <summary>What the specifications' descriptions of each request say that a client must supply.</summary>
public class RequiredAttributeTests
{
    private const string Job = "printer-uri job-id";
    private const string Proxy = "output-device-uuid";

    private static readonly IppValue Address = IppValue.FromString(IppTag.Uri, "ipp://p.example/ipp/print");
    private static readonly IppValue One = 1;

    // CUPS Implementation of IPP gives these no target.
    private static readonly string[] ServerQueries =
    [
        "CupsGetClasses",
        "CupsGetDefault",
        "CupsGetDevices",
        "CupsGetPpds",
        "CupsGetPrinters",
    ];

    private static readonly Dictionary<string, IppValue> Values = new()
    {
        ["printer-uri"] = Address,
        ["system-uri"] = Address,
        ["job-id"] = One,
        ["document-number"] = One,
        ["printer-id"] = One,
        ["resource-id"] = One,
        ["resource-ids"] = One,
        ["notify-resource-id"] = One,
        ["requesting-user-name"] = IppValue.FromName("ann"),
        ["output-device-uuid"] = IppValue.FromString(IppTag.Uri, "urn:uuid:0f3c1a52-7d1e-4b0a-9c55-2b8f6f1d9e10"),
        ["printer-service-type"] = IppValue.FromKeyword("print"),
        ["resource-type"] = IppValue.FromKeyword("static-image"),
        ["resource-format"] = IppValue.FromString(IppTag.MimeMediaType, "image/png"),
    };

    [Theory]
    // RFC 3380 §4.3, RFC 3998 §3 and §4
    [InlineData("GetPrinterSupportedValues EnablePrinter DisablePrinter PausePrinterAfterCurrentJob", "printer-uri")]
    [InlineData("HoldNewJobs ReleaseHeldNewJobs DeactivatePrinter ActivatePrinter", "printer-uri")]
    [InlineData("RestartPrinter ShutdownPrinter StartupPrinter CancelCurrentJob SuspendCurrentJob", "printer-uri")]
    [InlineData("ReprocessJob ResumeJob PromoteJob ScheduleJobAfter", Job)]
    // PWG 5100.5 §5
    [InlineData("GetDocuments", Job)]
    [InlineData("CancelDocument GetDocumentAttributes", $"{Job} document-number")]
    // PWG 5100.11 §5.1, 5100.13 §5, 5100.15 §6.1 and 5100.17 §6.1
    [InlineData("GetUserPrinterAttributes", "printer-uri requesting-user-name")]
    [InlineData("IdentifyPrinter ValidateDocument", "printer-uri")]
    [InlineData("AddDocumentImages GetNextDocumentData", Job)]
    // PWG 5100.18 §5 and §6
    [InlineData("AcknowledgeDocument FetchDocument UpdateDocumentStatus", $"{Job} document-number {Proxy}")]
    [InlineData("AcknowledgeJob FetchJob UpdateJobStatus", $"{Job} {Proxy}")]
    [InlineData("AcknowledgeIdentifyPrinter DeregisterOutputDevice UpdateActiveJobs", $"printer-uri {Proxy}")]
    [InlineData("UpdateOutputDeviceAttributes GetOutputDeviceAttributes", $"printer-uri {Proxy}")]
    // PWG 5100.22 §6
    [InlineData("AllocatePrinterResources DeallocatePrinterResources", "system-uri printer-id resource-ids")]
    [InlineData("DeletePrinter RestartOnePrinter ShutdownOnePrinter StartupOnePrinter", "system-uri printer-id")]
    [InlineData("GetPrinterResources", "printer-uri")]
    [InlineData("CancelResource GetResourceAttributes InstallResource", "system-uri resource-id")]
    [InlineData("CreateResourceSubscriptions", "system-uri notify-resource-id subscriptions")]
    [InlineData("SendResourceData", "system-uri resource-id resource-format data")]
    [InlineData("SetResourceAttributes", "system-uri resource-id resource")]
    [InlineData("CreatePrinter", "system-uri printer-service-type")]
    [InlineData("CreateResource", "system-uri resource-type")]
    [InlineData("CreateSystemSubscriptions", "system-uri subscriptions")]
    [InlineData("RegisterOutputDevice", $"system-uri {Proxy} printer-service-type")]
    [InlineData("SetSystemAttributes", "system-uri system")]
    [InlineData("GetPrinters GetResources GetSystemAttributes GetSystemSupportedValues RestartSystem", "system-uri")]
    [InlineData("DisableAllPrinters EnableAllPrinters PauseAllPrinters PauseAllPrintersAfterCurrentJob", "system-uri")]
    [InlineData("ResumeAllPrinters ShutdownAllPrinters StartupAllPrinters", "system-uri")]
    // CUPS Implementation of IPP
    [InlineData("CupsAddModifyPrinter CupsAddModifyClass CupsDeletePrinter CupsDeleteClass", "printer-uri")]
    [InlineData("CupsSetDefault CupsGetPpd", "printer-uri")]
    [InlineData("CupsAuthenticateJob", Job)]
    [InlineData("CupsGetDocument", $"{Job} document-number")]
    [InlineData("CupsMoveJob", "printer-uri job-printer-uri")]
    [InlineData("CupsCreateLocalPrinter", "printer-name device-uri")]
    [InlineData("CupsGetDefault CupsGetPrinters CupsGetClasses CupsGetDevices CupsGetPpds", "")]
    public void A_request_needs_these_parts_and_no_others(string operations, string required)
    {
        var parts = required.Split(' ', StringSplitOptions.RemoveEmptyEntries);

        Assert.All(operations.Split(' '), operation =>
        {
            Assert.Empty(IppModel.Schema.Validate(Request(operation, parts)));
            Assert.All(parts, omitted =>
            {
                var violations = IppModel.Schema.Validate(Request(operation, [.. parts.Except([omitted])]));
                Assert.Contains(violations, violation => violation is { Severity: IppSeverity.Error, Status: 0x0400 });
            });
        });
    }

    [Fact]
    public void Only_the_queries_of_a_whole_CUPS_server_may_be_empty()
    {
        var clean = Enum.GetNames<OperationsSupported>().Where(operation => Violations(operation, []).Count == 0);

        Assert.Equal(ServerQueries, clean.Order(StringComparer.Ordinal), StringComparer.OrdinalIgnoreCase);
    }

    // RFC 8011 §4.1.5. An ID alone is no target.
    [Fact]
    public void Every_other_operation_needs_the_URI_of_a_target()
    {
        string[] exempt = [.. ServerQueries, "CupsCreateLocalPrinter"];
        var operations = Enum.GetNames<OperationsSupported>().Except(exempt, StringComparer.OrdinalIgnoreCase);
        string[] allButTargets = [.. Values.Keys.Except(["printer-uri", "system-uri"])];

        Assert.All(operations, operation =>
            Assert.Contains(Violations(operation, allButTargets), violation =>
                violation.StatusMessage.Contains("\"printer-uri\"", StringComparison.Ordinal)
            )
        );
    }

    [Theory]
    [InlineData("AcknowledgeEncryptedJobAttributes")]
    [InlineData("FetchEncryptedJobAttributes")]
    [InlineData("GetEncryptedJobAttributes")]
    public void An_operation_on_an_encrypted_job_must_have_a_target_and_should_name_a_job(string operation)
    {
        Assert.Empty(Violations(operation, ["printer-uri", "job-id"]));
        Assert.Equal(IppSeverity.Error, Assert.Single(Violations(operation, ["job-id"])).Severity);
        Assert.Equal(IppSeverity.Warning, Assert.Single(Violations(operation, ["printer-uri"])).Severity);
    }

    // Without a target, the first few operations would be taken for replies with the same code.
    private static IReadOnlyList<IppViolation> Violations(string operation, string[] parts) =>
        IppModel.Schema.Validate(Request(operation, parts), new IppValidationOptions { IsRequest = true });

    private static IppMessage Request(string operation, string[] parts)
    {
        var message = new IppMessage((int)Enum.Parse<OperationsSupported>(operation, ignoreCase: true));
        var attributes = new OperationAttributes { AttributesCharset = "utf-8", AttributesNaturalLanguage = "en" };
        foreach (var name in parts.Where(Values.ContainsKey))
            attributes.Attributes.Set(name, Values[name]);

        message.Add(attributes);
        AddOtherParts(message, parts);
        return IppMessage.Decode(message.Encode());
    }

    private static void AddOtherParts(IppMessage message, string[] parts)
    {
        var address = new Uri("ipp://p.example/printers/other");
        var printer = new PrinterAttributes();
        if (parts.Contains("printer-name"))
            printer.PrinterName = "press";
        if (parts.Contains("device-uri"))
            printer.DeviceUri = address;
        if (printer.Attributes.Count > 0)
            message.Add(printer);

        if (parts.Contains("job-printer-uri"))
            message.Add(new JobAttributes { JobPrinterUri = address });
        if (parts.Contains("subscriptions"))
            message.Add(new SubscriptionTemplate { NotifyPullMethod = "ippget" });
        if (parts.Contains("resource"))
            message.Add(new ResourceAttributes { ResourceName = "logo" });
        if (parts.Contains("system"))
            message.Add(new SystemAttributes { SystemName = "floor" });
        if (parts.Contains("data"))
            message.Data = "image"u8.ToArray();
    }
}
