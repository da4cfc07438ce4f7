using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using TypedIpp.Core.Capabilities;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Profiles;
using TypedIpp.Core.Text;

namespace TypedIpp.Analyzers;

/// <summary>The printers that a project's <c>IppPrinter</c> items describe.</summary>
internal sealed class PrinterProfiles
{
    // Keeps each file's parse for as long as its text lives.
    private static readonly ConditionalWeakTable<SourceText, Profile> Parsed = new();

    private readonly List<(string Title, KnownAttributes Attributes)> _printers = [];
    private readonly Dictionary<string, Diagnostic> _faults = [];

    public PrinterProfiles(AnalyzerOptions options, CancellationToken cancellation)
    {
        foreach (
            var file in options.AdditionalFiles.Where(file =>
                IsProfile(options.AnalyzerConfigOptionsProvider.GetOptions(file))
            )
        )
        {
            var profile = file.GetText(cancellation) is { } text
                ? Parsed.GetValue(text, Parse)
                : new(null, new ProfileException("the file cannot be opened, or is not text", 1, 1));
            if (profile.Fault is { } fault)
            {
                _faults[file.Path] = Diagnostic.Create(
                    Descriptors.UnreadableProfile,
                    Locate(file, fault),
                    fault.Problem
                );
            }
            else
            {
                _printers.Add(($"the printer of {Wording.Quote(Path.GetFileName(file.Path))}", profile.Attributes!));
            }
        }
    }

    public bool IsEmpty => _printers.Count == 0;

    public void ReportFault(AdditionalFileAnalysisContext context)
    {
        if (_faults.TryGetValue(context.AdditionalFile.Path, out var fault))
            context.ReportDiagnostic(fault);
    }

    public IEnumerable<Finding> Check(Container ticket) =>
        _printers.SelectMany(printer =>
            new CapabilityCheck(PrinterOffers.Of(printer.Attributes, ticket.Shape!.Model, printer.Title)).Check(ticket)
        );

    private static bool IsProfile(AnalyzerConfigOptions file) =>
        file.TryGetValue("build_metadata.AdditionalFiles.IppKind", out var kind) && kind == "printer";

    private static Profile Parse(SourceText text)
    {
        try
        {
            var attributes = ProfileReader.Read(text.ToString());
            return attributes.All.Count > 0
                ? new(attributes, null)
                : new(null, new ProfileException("the file has no ATTR lines", 1, 1));
        }
        catch (ProfileException fault)
        {
            return new(null, fault);
        }
    }

    private static Location Locate(AdditionalText file, ProfileException fault)
    {
        var start = new LinePosition(fault.Line - 1, fault.Column - 1);
        return Location.Create(file.Path, default, new LinePositionSpan(start, start));
    }

    private sealed record Profile(KnownAttributes? Attributes, ProfileException? Fault);
}
