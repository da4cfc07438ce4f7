using System.CommandLine;
using System.Globalization;
using TypedIpp.Tool.Layout;
using TypedIpp.Tool.Messages;
using TypedIpp.Tool.Pictures;
using TypedIpp.Tool.Plans;
using TypedIpp.Tool.Proofs;

namespace TypedIpp.Tool.Commands;

/// <summary><c>typed-ipp plan TICKET --pages 3,3</c>, or <c>--document a.pdf --pdf proof.pdf</c></summary>
internal sealed class PlanCommand(Terminal terminal)
{
    private const string Description =
        "Shows the sheets that a ticket makes, with repeated sets folded, and their totals.";
    private const int MostPages = 1_000_000;

    private readonly Argument<string> _ticket = new("TICKET")
    {
        Description = "JSON, ATTR text or a captured request.",
    };
    private readonly Option<string> _pages = new("--pages")
    {
        Description = "The page count of each document, such as 3,3.",
    };
    private readonly Option<string[]> _documents = new("--document")
    {
        Description = "A PDF whose pages are counted, in place of --pages. Repeat it for each document.",
    };
    private readonly Option<string[]> _documentTickets = new(DocumentTickets.OptionName)
    {
        Description = "A document's number and a file of its own settings, such as 2=appendix.txt. It can be repeated.",
    };
    private readonly Option<string> _pdf = new("--pdf")
    {
        Description = "Also writes a proof into this file: the documents as they land on the sheets.",
    };
    private readonly Option<bool> _allCopies = new("--all-copies")
    {
        Description = "Puts every copy into the proof, and not one of each distinct set.",
    };
    private readonly Option<string> _svg = new("--svg") { Description = "Also draws the sheets into this file." };
    private readonly Option<string> _printer = Options.Printer();
    private readonly Option<bool> _json = Options.Json();
    private readonly ModelOptions _model = new(terminal);

    public Command Create()
    {
        var command = new Command("plan", Description)
        {
            _ticket,
            _pages,
            _documents,
            _documentTickets,
            _pdf,
            _allCopies,
            _svg,
            _printer,
            _json,
            _model.Tables,
            _model.Include,
        };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var ticketPath = parsed.GetRequiredValue(_ticket);
        var printerPath = parsed.GetValue(_printer);
        var asJson = parsed.GetValue(_json);
        CheckDocumentOptions(parsed);
        CheckOutputs(parsed);

        var documents = SourceDocument.OpenAll(parsed.GetValue(_documents) ?? []);
        var pageCounts = parsed.GetValue(_pages) is { } list ? ParsePageCounts(list) : CountPages(documents);
        var model = _model.Load(parsed);
        var ticket = MessageFiles.ReadTicket(ticketPath, model);
        var printer = MessageFiles.ReadPrinter(printerPath, model);
        var templates = DocumentTickets.Read(parsed.GetValue(_documentTickets), pageCounts.Length, model);
        DocumentTickets.AddGroups(templates, MessageFiles.ReadDocumentGroups(ticketPath, model), terminal);

        var options = new IppValidationOptions { Printer = printer };
        var violations = templates
            .OfType<IppView>()
            .Prepend(ticket)
            .SelectMany(view => view.Validate(options))
            .ToArray();
        if (violations.Any(violation => violation.Severity == IppSeverity.Error))
        {
            ViolationReport.Print(violations, asJson, terminal);
            return ExitCodes.Findings;
        }

        terminal.PrintErrors(violations.Select(violation => $"warning {violation}"));
        WarnOfUnknownAttributes(ticket, model);

        DocumentOrientation.AddTo(ticket, templates, printer, documents, model);
        var planned = pageCounts.Zip(templates, (count, template) => new PlanDocument(count, template));
        var plan = JobPlan.For(ticket, printer, planned);
        var words = new SheetWords(plan, hasSeveralDocuments: pageCounts.Length > 1, new CarriedWords(plan, model));
        Show(parsed, plan, documents, words, new JobMedia(ticket, templates, printer, model));
        return ExitCodes.Clean;
    }

    private void Show(ParseResult parsed, JobPlan plan, SourceDocument[] documents, SheetWords words, JobMedia media)
    {
        var pageSizes = documents.Length > 0 ? PageSizesOf(documents) : null;

        // A page of unknown size may fill its sheet, and is lost only if it would be even then.
        var cautiousPlacer = new SheetPlacer(plan, pageSizes, media) { StandInShare = 1 };
        terminal.PrintErrors(LayoutWarnings.Of(plan, cautiousPlacer, words).Select(warning => $"warning: {warning}"));

        var proof = WriteProof(parsed, plan, documents, CreatePlacer);
        var outline = new PlanOutline(plan);
        if (parsed.GetValue(_svg) is { } svgPath)
        {
            var picture = new PlanPicture(outline, words, CreatePlacer()).Draw();
            OutputFiles.NameInErrors(svgPath, () => picture.Save(svgPath));
        }

        if (parsed.GetValue(_json))
        {
            terminal.Print(PlanJson.Of(plan, words.Carried, proof));
            return;
        }

        terminal.Print(new PlanText(outline, words).Lines());
        if (proof is not null)
            terminal.Print(proof.Summary);

        SheetPlacer CreatePlacer() => new(plan, pageSizes, media);
    }

    private void CheckDocumentOptions(ParseResult parsed)
    {
        var hasPages = parsed.GetValue(_pages) is not null;
        var hasDocuments = parsed.GetValue(_documents) is { Length: > 0 };
        var hasProof = parsed.GetValue(_pdf) is not null;
        if (hasProof && !hasDocuments)
            throw new MisuseException("--pdf needs the documents. Name each with --document.");

        if (hasPages == hasDocuments)
            throw new MisuseException("Give either --pages or --document.");

        if (parsed.GetValue(_allCopies) && !hasProof)
            throw new MisuseException("--all-copies needs --pdf.");
    }

    private void CheckOutputs(ParseResult parsed)
    {
        string?[] inputs =
        [
            parsed.GetValue(_ticket),
            parsed.GetValue(_printer),
            .. parsed.GetValue(_documents) ?? [],
            .. DocumentTickets.PathsIn(parsed.GetValue(_documentTickets)),
            .. parsed.GetValue(_model.Tables) ?? [],
        ];
        var svgPath = parsed.GetValue(_svg);
        var pdfPath = parsed.GetValue(_pdf);
        CheckOutput(_svg.Name, svgPath, inputs);
        CheckOutput(_pdf.Name, pdfPath, inputs);
        if (OutputFiles.AreSame(svgPath, pdfPath))
            throw new MisuseException($"--svg and --pdf both name {pdfPath}.");

        if (pdfPath is not null)
            OutputFiles.RequireReplaceable(pdfPath);
    }

    /// <summary>Returns null if no proof is asked for.</summary>
    private WrittenProof? WriteProof(
        ParseResult parsed,
        JobPlan plan,
        SourceDocument[] documents,
        Func<SheetPlacer> createPlacer
    )
    {
        if (parsed.GetValue(_pdf) is not { } path)
            return null;

        var layout = new ProofLayout(plan, createPlacer, parsed.GetValue(_allCopies));
        foreach (var taken in layout.SizesTaken)
        {
            var medium = SheetWords.IsDefault(taken.Key) ? "The printer's default medium" : $"The medium {taken.Key}";
            var sizes = string.Join(" and ", taken.Select(SheetWords.SizeOf).Distinct());
            terminal.PrintError($"typed-ipp: {medium} has no known size, so the proof takes {sizes}.");
        }

        ProofWriter.Write(layout, documents, path, terminal);
        return new WrittenProof(path, layout.PageCount, layout.Sides);
    }

    private void WarnOfUnknownAttributes(IppView ticket, LoadedModel model)
    {
        foreach (var attribute in ticket.Attributes)
        {
            if (model.Knows(IppGroupTag.Job, attribute))
                continue;

            terminal.PrintError(
                $"typed-ipp: \"{attribute.Name}\" is no job attribute in the tables, and has no effect on the plan."
            );
        }
    }

    private static Func<SheetCell, Extent> PageSizesOf(SourceDocument[] documents) =>
        cell => documents[cell.Document - 1].Pages[cell.Page - 1].Size;

    private static void CheckOutput(string option, string? path, string?[] inputs)
    {
        if (path is not null && string.IsNullOrWhiteSpace(path))
            throw new MisuseException($"{option} takes the name of a file.");

        if (inputs.Any(input => OutputFiles.AreSame(path, input)))
            throw new MisuseException($"{option} would overwrite {path}, which is an input.");
    }

    private static int[] CountPages(SourceDocument[] documents) =>
        Array.ConvertAll(documents, document => document.Pages.Count);

    private static int[] ParsePageCounts(string list)
    {
        var counts = new List<int>();
        foreach (var text in list.Split(',', StringSplitOptions.TrimEntries))
        {
            if (!int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count))
                throw BadPageCounts(list);

            counts.Add(count);
        }

        var total = counts.Sum(count => (long)count);
        if (total > MostPages)
            throw BadPageCounts(list);

        return counts.ToArray();
    }

    private static MisuseException BadPageCounts(string list) =>
        new(
            $"--pages is \"{list}\"; it takes a whole number for each document, such as 3,3, "
                + $"and {MostPages} pages at most."
        );
}
