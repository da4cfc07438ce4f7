using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using PdfSharp.Pdf.Advanced;
using TypedIpp.Tool.Layout;

namespace TypedIpp.Tool.Proofs;

/// <summary>Writes a proof as a PDF, with one page for each side.</summary>
internal sealed class ProofWriter
{
    private const int PdfVersion = 17;

    private readonly PdfDocument _proof;
    private readonly SourceDocument[] _documents;
    private readonly PageForms _forms;

    // Sides that look alike share one drawing, so a further copy adds only its page objects.
    private readonly Dictionary<string, Drawing> _drawings = [];

    private ProofWriter(PdfDocument proof, SourceDocument[] documents)
    {
        _proof = proof;
        _documents = documents;

        var copier = new ObjectCopier(proof);
        _forms = new PageForms(proof, copier);
        Layers.Copy(documents, proof, copier);
    }

    public static void Write(ProofLayout layout, SourceDocument[] documents, string path, Terminal terminal)
    {
        using var progress = new ProgressLine(terminal, layout.PageCount);
        using var proof = new PdfDocument { Version = PdfVersion };
        proof.Info.Creator = "typed-ipp";
        proof.Internals.Catalog.Elements["/ViewerPreferences"] = PrintSettings(layout.Sides);

        var writer = new ProofWriter(proof, documents);
        foreach (var sheet in layout.Sheets)
        {
            var isLabelled = sheet.Sheet.Kind != SheetKind.Body && sheet.PrintedSide is null;
            writer.AddSide(sheet, sheet.Front, isLabelled);
            if (layout.HasBacks)
                writer.AddSide(sheet, layout.BackOf(sheet), isLabelled: false);

            progress.Show(proof.PageCount);
        }

        OutputFiles.Replace(path, stream => proof.Save(stream));
    }

    /// <summary>What a print dialog should start with (ISO 32000-1 §12.2).</summary>
    private static PdfLiteral PrintSettings(string sides)
    {
        var duplex = sides switch
        {
            LayoutNames.TwoSidedLongEdge => "/DuplexFlipLongEdge",
            LayoutNames.TwoSidedShortEdge => "/DuplexFlipShortEdge",
            _ => "/Simplex",
        };
        return new PdfLiteral($"<</Duplex{duplex}/PrintScaling/None>>");
    }

    private void AddSide(PlacedSheet sheet, Placement[] placements, bool isLabelled)
    {
        var operators = OperatorsOf(sheet, placements, isLabelled);
        if (!_drawings.TryGetValue(operators, out var drawing))
        {
            drawing = CreateDrawing(operators, placements);
            _drawings.Add(operators, drawing);
        }

        var page = _proof.AddPage();
        page.MediaBox = new PdfRectangle(new XRect(0, 0, sheet.Size.Width, sheet.Size.Height));
        page.Elements["/Contents"] = drawing.Content;
        page.Elements["/Resources"] = drawing.Resources;

        // Both sides are turned alike for the screen, so they still match when a printer turns them back.
        if (sheet.IsSideways)
            page.Elements.SetInteger("/Rotate", Turns.DegreesEach);
    }

    private string OperatorsOf(PlacedSheet sheet, Placement[] placements, bool isLabelled)
    {
        var operators = new StringBuilder();
        foreach (var placement in placements)
        {
            var page = _documents[placement.Document - 1].Pages[placement.Page - 1];
            operators.Append(SideOperators.DrawPage(placement, page));
        }

        if (Tint.Of(sheet.Sheet) is { } tint)
            operators.Append(SideOperators.DrawTint(tint, sheet.Size));

        if (isLabelled)
            operators.Append(SideOperators.DrawLabel(sheet));

        return operators.ToString();
    }

    private Drawing CreateDrawing(string operators, Placement[] placements)
    {
        var forms = new PdfDictionary(_proof);
        foreach (var placement in placements)
        {
            var document = _documents[placement.Document - 1];
            forms.Elements[SideOperators.FormName(placement)] = _forms.Of(document, placement.Page);
        }

        var resources = new PdfDictionary(_proof);
        resources.Elements["/XObject"] = forms;
        resources.Elements["/ExtGState"] = new PdfLiteral(SideOperators.GraphicsStates);
        if (placements.Length == 0)
            resources.Elements["/Font"] = new PdfLiteral(SideOperators.Fonts);

        var content = ContentStreams.Create(_proof, operators);
        return new Drawing(_proof.Register(content), _proof.Register(resources));
    }

    private readonly record struct Drawing(PdfReference Content, PdfReference Resources);
}
