using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Tool;

public sealed class ImportTests : IDisposable
{
    private readonly Scratch _files = new();

    public void Dispose() => _files.Dispose();

    [Fact]
    public async Task XML_becomes_canonical_text()
    {
        var path = _files.Write(
            "acme.xml",
            """
            <registry xmlns="http://www.iana.org/assignments"><registry><title>Attributes</title><note>Prose.</note>
              <record><collection>Job Template</collection><name>acme-foil (deprecated)</name><syntax>collection</syntax><xref type="uri" data="https://acme.example/a-20200101.pdf">ACME</xref></record>
              <record><collection>Job Template</collection><name>acme-foil</name><member_attribute>foil-passes</member_attribute><syntax>integer(1:3)</syntax><xref type="uri" data="https://acme.example/a-20240101.pdf">ACME</xref></record>
            </registry></registry>
            """
        );

        var run = await ToolRun.OfAsync("import", path);

        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Equal(
            """
            Table format: 1

            Job Template attributes:
            acme-foil(deprecated) (collection)                              [ACME/20200101]
              foil-passes (integer(1:3))                                    [ACME]

            References:
            ACME https://acme.example/a-20240101.pdf
            ACME/20200101 https://acme.example/a-20200101.pdf

            """,
            run.Output
        );
    }

    [Fact]
    public async Task A_bad_row_is_located_and_the_rest_is_printed()
    {
        var path = _files.Write("acme.txt", "Job Template attributes:\nacme-a (boolean)\n  acme b (boolean)\n");

        var run = await ToolRun.OfAsync("import", path);

        Assert.Equal(1, run.ExitCode);
        Assert.StartsWith($"{path}(3,3): warning IPP0002: ", run.Error);
        Assert.Contains("acme-a (boolean)", run.Output);
    }

    [Fact]
    public async Task An_operation_without_a_code_is_named_and_still_printed()
    {
        var path = _files.Write("acme.txt", "Operation Name\nAcme-Unlock [ACME]\nPrint-Job(extension) [ACME]\n");

        var run = await ToolRun.OfAsync("import", path);

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("\"Acme-Unlock\" gets no request class", run.Error);
        Assert.DoesNotContain("Print-Job", run.Error);
        Assert.Contains("Acme-Unlock", run.Output);
    }

    [SkippableFact]
    public async Task The_firmware_operations_of_the_2026_edition_get_a_note_each()
    {
        var path = Prerequisites.CorpusFiles("updates", "pwg-2026-05-07.xml").Single();

        var run = await ToolRun.OfAsync("import", path);

        Assert.Equal(0, run.ExitCode);
        Assert.All(["Check-For-New-Printer-Firmware", "Update-Printer-Firmware"], operation =>
            Assert.Contains($"info IPP0011: \"{operation}\" gets no request class", run.Error)
        );
    }

    [Theory]
    [InlineData]
    [InlineData("import")]
    [InlineData("import", "no-such-file.txt")]
    [InlineData("frobnicate")]
    public async Task Misuse_exits_with_2(params string[] arguments)
    {
        var run = await ToolRun.OfAsync(arguments);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.StartsWith("typed-ipp: ", run.Error);
    }
}
