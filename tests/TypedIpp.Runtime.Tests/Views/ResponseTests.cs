namespace TypedIpp.Runtime.Tests.Views;

public class ResponseTests
{
    // RFC 8011 §4.2.1.2 and RFC 3995 §11.1.3.2 give the order: operation, unsupported, job, subscriptions.
    [Fact]
    public void Groups_are_encoded_in_wire_order_whatever_order_they_are_set_in()
    {
        var response = new PrintJobResponse
        {
            Subscriptions = [new() { NotifySubscriptionId = 3 }, new()],
            Job = { JobId = 7 },
            UnsupportedAttributes = { { "copies", 500 } },
            Operation = new() { StatusMessage = "fine" },
            Status = StatusCode.SuccessfulOkIgnoredOrSubstitutedAttributes,
        };

        var expected = WireBuilder
            .Start(1)
            .Add(0x41, "status-message", "fine")
            .Group(0x05)
            .Add(0x21, "copies", 500)
            .Group(0x02)
            .Add(0x21, "job-id", 7)
            .Group(0x06)
            .Add(0x21, "notify-subscription-id", 3)
            .Group(0x06)
            .End();
        Assert.Equal(expected, response.Message.Encode());
    }

    [Fact]
    public void A_new_response_is_a_legal_reply()
    {
        Assert.Equal(WireBuilder.Start().End(), new CancelJobResponse().Message.Encode());
        Assert.Empty(new GetJobsResponse { Jobs = [new() { JobId = 1 }] }.Message.Validate());
    }

    [Fact]
    public void Missing_groups_read_as_empty_and_the_message_stays_as_it_was()
    {
        var bytes = new WireBuilder().End();
        var response = new PrintJobResponse(IppMessage.Decode(bytes));

        Assert.Empty(response.Job.Attributes);
        Assert.Empty(response.Operation.Attributes);
        Assert.Empty(response.UnsupportedAttributes);
        Assert.Empty(response.Subscriptions);
        Assert.Same(response.Job, response.Job);
        Assert.Equal(bytes, response.Message.Encode());
    }

    [Fact]
    public void A_write_to_a_missing_group_reaches_the_message_at_once()
    {
        var message = IppMessage.Decode(WireBuilder.Start().End());

        new GetPrinterAttributesResponse(message).Printer.PrinterName = "x";

        Assert.Equal(WireBuilder.PrinterReply().Add(0x42, "printer-name", "x").End(), message.Encode());
    }

    [Fact]
    public void An_object_that_is_split_over_groups_is_read_whole()
    {
        var first = WireBuilder.PrinterReply().Add(0x42, "printer-name", "a");
        var bytes = first.Group(0x04).Add(0x41, "printer-info", "i").Add(0x42, "printer-name", "b").End();
        var response = new GetPrinterAttributesResponse(IppMessage.Decode(bytes));

        Assert.Equal("a", response.Printer.PrinterName);
        Assert.Equal("i", response.Printer.PrinterInfo);
        Assert.Equal(3, response.Printer.Attributes.Count);
        Assert.Same(response.Printer, response.Printer);
        Assert.Equal(bytes, response.Message.Encode());

        response.Printer.PrinterName = null;
        Assert.Equal(WireBuilder.PrinterReply().Add(0x41, "printer-info", "i").End(), response.Message.Encode());
    }

    [Fact]
    public void Assigning_replaces_the_groups_of_one_kind_and_keeps_the_others()
    {
        var bytes = WireBuilder.JobReply().Add(0x21, "job-id", 1).Group(0x02).Group(0x04).End();
        var response = new GetJobsResponse(IppMessage.Decode(bytes));
        Assert.Equal([1, null], response.Jobs.Select(job => job.JobId));

        response.Jobs = [new() { JobId = 2 }];

        Assert.Equal(WireBuilder.JobReply().Add(0x21, "job-id", 2).Group(0x04).End(), response.Message.Encode());
        Assert.Throws<ArgumentException>(() => response.Jobs = [null]);
        Assert.Throws<ArgumentNullException>(() => new GetJobsResponse(null));
    }

    [Fact]
    public void Data_follows_the_attributes()
    {
        var bytes = WireBuilder.Start().End("page");

        Assert.Equal(bytes, new FetchDocumentResponse { Document = Source.Of("page") }.Message.Encode());
        Assert.Equal("page", new StreamReader(new CupsGetPpdResponse(IppMessage.Decode(bytes)).Document).ReadToEnd());
        Assert.Equal(-1, new CupsGetPpdResponse().Document.ReadByte());
    }

    [Fact]
    public void The_text_names_the_code_and_masks_secrets()
    {
        var request = new PrintJobRequest { Operation = { JobPassword = "hunter2"u8.ToArray() }, Job = { Copies = 2 } };
        var response = new FetchJobResponse
        {
            Status = StatusCode.ClientErrorNotFound,
            Operation = { JobPassword = "hunter2"u8.ToArray() },
            Job = { JobId = 7 },
        };

        Assert.StartsWith("Print-Job (0x0002)\n", request.ToString());
        Assert.Contains("copies=2", request.ToString());
        Assert.StartsWith("client-error-not-found (0x0406)\n", response.ToString());
        Assert.Contains("job-id=7", response.ToString());
        Assert.DoesNotContain("hunter2", $"{request} {response}");
    }

    [Fact]
    public void Codes_need_no_casts()
    {
        var request = new IppMessage(OperationsSupported.GetJobs, 9);
        var reply = request.CreateResponse(StatusCode.ServerErrorBusy);

        Assert.Equal(0x000A, request.Code);
        Assert.Equal(OperationsSupported.GetJobs, request.GetOperationCode());
        Assert.Equal(OperationsSupported.GetJobs, new GetJobsRequest().GetOperationCode());
        Assert.Equal((0x0507, 9), (reply.Code, reply.RequestId));
        Assert.Equal(StatusCode.ServerErrorBusy, reply.GetStatusCode());

        reply.SetStatusCode(StatusCode.ClientErrorGone);
        request.SetOperationCode(OperationsSupported.CancelJob);
        Assert.Equal((0x0407, 0x0008), (reply.Code, request.Code));
        Assert.Equal(0, new IppMessage(default).Code);
    }

    [Fact]
    public void Violations_and_exceptions_can_be_made()
    {
        var error = new IppViolation("IPP1001", "job.media", "Not both.", StatusCode.ClientErrorConflictingAttributes);
        var unsupported = new IppViolation("IPP3001", "job.sides", "No duplex.");
        var busy = new IppStatusException(StatusCode.ServerErrorBusy, "Warming up");
        var gone = new IppStatusException(new CancelJobResponse { Status = StatusCode.ClientErrorGone });

        Assert.Equal("IPP1001 job.media: Not both.", error.ToString());
        Assert.Equal((IppSeverity.Error, IppSeverity.Warning), (error.Severity, unsupported.Severity));
        Assert.Equal(StatusCode.ClientErrorAttributesOrValuesNotSupported, unsupported.GetStatusCode());
        Assert.Equal(StatusCode.ClientErrorConflictingAttributes, IppVerdict.For([error]).GetStatusCode());
        Assert.Equal([error, unsupported], new IppValidationException(error, unsupported).Violations);
        Assert.Equal((StatusCode.ServerErrorBusy, "Warming up"), (busy.GetStatusCode(), busy.StatusMessage));
        Assert.Equal(0x0407, gone.Status);
        Assert.All(["", "1001", "IPP1010", "IPP9001"], id =>
            Assert.Throws<ArgumentException>(() => new IppViolation(id, "", "No."))
        );
    }
}
