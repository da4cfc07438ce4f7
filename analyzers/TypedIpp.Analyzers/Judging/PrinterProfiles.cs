using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using TypedIpp.Core.Capabilities;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Profiles;
using TypedIpp.Core.Text;

namespace TypedIpp.Analyzers.Judging;

/// <summary>
/// The printers that a project's <c>IppPrinter</c> items describe. A profile is a file that lists a printer's
/// attributes, which say what it supports.
/// </summary>
internal sealed class PrinterProfiles
{
    // Keeps each file's parse for as long as its text lives.
    private static readonly ConditionalWeakTable<SourceText, ParsedProfile> ParsedByText = new();

    private readonly List<Printer> _printers = [];
    private readonly Dictionary<string, ProfileException> _errorsByPath = [];

    public PrinterProfiles(AnalyzerOptions options, CancellationToken cancellation)
    {
        foreach (var file in options.AdditionalFiles)
        {
            var fileOptions = options.AnalyzerConfigOptionsProvider.GetOptions(file);
            if (IsProfile(fileOptions))
                Add(file, cancellation);
        }
    }

    public bool IsEmpty => _printers.Count == 0;

    /// <summary>Why a file could not be read. Returns null if it was read, or is no profile.</summary>
    public ProfileException? FindError(AdditionalText file)
    {
        _errorsByPath.TryGetValue(file.Path, out var error);
        return error;
    }

    /// <summary>Finds what a group or request asks for that one of the printers does not support.</summary>
    public IEnumerable<Finding> Check(Container ticket)
    {
        foreach (var printer in _printers)
        {
            var offers = PrinterOffers.Of(printer.Attributes, ticket.Shape!.Model, printer.Title);
            foreach (var finding in new CapabilityCheck(offers).Check(ticket))
                yield return finding;
        }
    }

    private static bool IsProfile(AnalyzerConfigOptions fileOptions)
    {
        fileOptions.TryGetValue("build_metadata.AdditionalFiles.IppKind", out var kind);
        return kind == "printer";
    }

    private static ParsedProfile Read(AdditionalText file, CancellationToken cancellation)
    {
        if (file.GetText(cancellation) is not { } text)
            return Unreadable("the file cannot be opened, or is not text");
        return ParsedByText.GetValue(text, Parse);
    }

    private static ParsedProfile Parse(SourceText text)
    {
        try
        {
            var attributes = ProfileReader.Read(text.ToString());
            if (attributes.All.Count == 0)
                return Unreadable("the file has no ATTR lines");
            return new ParsedProfile(attributes, Error: null);
        }
        catch (ProfileException error)
        {
            return new ParsedProfile(Attributes: null, error);
        }
    }

    /// <summary>A problem of the whole file, which is shown at its start.</summary>
    private static ParsedProfile Unreadable(string problem)
    {
        var error = new ProfileException(problem, line: 1, column: 1);
        return new ParsedProfile(Attributes: null, error);
    }

    private void Add(AdditionalText file, CancellationToken cancellation)
    {
        var profile = Read(file, cancellation);
        if (profile.Error is { } error)
            _errorsByPath[file.Path] = error;

        if (profile.Attributes is { } attributes)
        {
            var fileName = Wording.Quote(Path.GetFileName(file.Path));
            _printers.Add(new Printer($"the printer of {fileName}", attributes));
        }
    }

    /// <summary>A printer, and what messages call it.</summary>
    private sealed record Printer(string Title, KnownAttributes Attributes);

    /// <summary>Has either attributes or an error.</summary>
    private sealed record ParsedProfile(KnownAttributes? Attributes, ProfileException? Error);
}
