using TypedIpp.Compiler.Tests.Harness;
using TypedIpp.Tables.Emission;

namespace TypedIpp.Compiler.Tests.Analyzers;

public class OperationAttributeTests
{
    private const string AcmeTable = """
        Operation attributes:
        acme-pin (integer)
        acme-note (text(MAX))

        Attributes (attribute syntax)
          Enum Value  Enum Symbolic Name
        operations-supported (1setOf type2 enum)
          0x4801 Acme-Unlock
          0x4802 Acme-Ping

        Acme-Unlock rules:
          may take acme-pin, job-id

        Get-Jobs rules:
          may take document-format
        """;

    private static readonly Lazy<Library> Acme = new(() => UserProject.With(AcmeTable).Generate().Load());

    [Theory]
    [InlineData("IPP2008", "GetJobs", "LastDocument = true")]
    [InlineData("IPP2008", "GetJobs", "JobId = 1")]
    [InlineData("IPP2008", "GetJobs", "StatusMessage = \"ok\"")]
    [InlineData("IPP2008", "PrintJob", "LastDocument = true")]
    [InlineData("IPP2008", "CancelJob", "JobId = 1, WhichJobs = WhichJobs.All")]
    [InlineData("IPP2008", "GetPrinterAttributes", "JobName = \"a\"")]
    [InlineData("IPP2008", "CupsGetPrinters", "MyJobs = true")]
    [InlineData("IPP2008", "CreateJob", "DocumentName = \"reported once\"")]
    [InlineData("IPP1008", "ValidateJob", "DocumentPassword = [1]")]
    [InlineData("", "GetJobs", "MyJobs = true, Limit = 5, FirstIndex = 2, RequestingUserName = \"a\"")]
    [InlineData("", "GetJobs", "Attributes = { { \"acme-filter\", 1 } }")]
    [InlineData("", "CancelJob", "JobId = 1, Message = \"a\", PurgeJob = true")]
    [InlineData("", "HoldJob", "JobId = 1, JobHoldUntil = JobHoldUntil.Night")]
    public Task Another_operations_attribute_is_misplaced(string ids, string operation, string members) =>
        Analysis.AssertBothFindAsync(ids, $"new {operation}Request {{ Operation = {{ {members} }} }}");

    // PWG 5100.13 §6.5.33 lets a printer filter by any of them.
    [Theory]
    [InlineData("GetPrinterAttributes")]
    [InlineData("GetUserPrinterAttributes")]
    public async Task Every_job_template_attribute_may_be_a_filter(string operation)
    {
        var request = Models.Stock.Shape($"{operation}Request");
        var typed = Models.Stock.Shape("OperationAttributes").Fields.ToDictionary(field => field.Name);
        var filters = Models.Stock.Shape("JobTemplateMembers").Fields.ToLookup(field => typed.ContainsKey(field.Name));

        var verdicts = await Batch.JudgeAsync(
            filters[false]
                .Select(filter => $"Attributes = {{ {{ \"{filter.Name}\", 1 }} }}")
                .Select(member => $"new {request.TypeName} {{ Operation = {{ {member} }} }}")
        );

        Assert.NotEmpty(verdicts);
        Assert.All(verdicts, verdict => verdict.AssertIds([]));
        Assert.All(filters[true], filter => Assert.Contains(request.Code, typed[filter.Name].TakenBy));
    }

    [Theory]
    [InlineData("", "AcmeUnlock", "AcmePin = 1, JobId = 1, RequestingUserName = \"a\"")]
    [InlineData("IPP2008", "AcmeUnlock", "LastDocument = true")]
    [InlineData("", "AcmePing", "AcmePin = 1, LastDocument = true")]
    [InlineData("IPP2008", "GetJobs", "AcmePin = 1")]
    [InlineData("", "GetJobs", "AcmeNote = \"a\", DocumentFormat = \"text/plain\", Limit = 1")]
    public Task Only_what_a_table_places_is_judged(string ids, string operation, string members) =>
        Analysis.AssertBothFindAsync(ids, $"new {operation}Request {{ Operation = {{ {members} }} }}", Acme.Value);

    [Theory]
    [InlineData("Job Template rules:\n  may take copies")]
    [InlineData("Get-Jobs rules:\n  may take operation/job-id")]
    [InlineData("Get-Jobs rules:\n  may take job-id when limit")]
    [InlineData("Get-Jobs rules:\n  may take job-idd")]
    public void A_faulty_rule_is_reported(string table) =>
        Assert.Contains("left out", Assert.Single(Models.Resolve(table).Problems).Message);

    [Fact]
    public void Every_built_in_operation_has_its_list() =>
        Assert.Empty(
            Models
                .Stock.Shapes.Where(shape => shape.Kind == Core.Schema.ShapeKind.Message)
                .Where(shape => shape.OperationAttributes.Count == 0)
                .Select(shape => shape.Title)
        );

    [Fact]
    public void A_requests_summary_lists_its_attributes()
    {
        var code = new CodeWriter(new EmitOptions("Acme", true, true));

        RequestEmitter.Write(code, Models.Stock.Shape("GetJobsRequest"), Models.Stock);

        var summary = code.Finish();
        Assert.All(["Limit", "RequestedAttributes", "WhichJobs", "MyJobs", "RequestingUserName"], property =>
            Assert.Contains($"<c>{property}</c>", summary)
        );
        Assert.DoesNotContain("LastDocument", summary);
    }
}
