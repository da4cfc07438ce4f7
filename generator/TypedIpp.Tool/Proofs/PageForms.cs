using System.Text;
using PdfSharp.Pdf;
using PdfSharp.Pdf.Advanced;
using TypedIpp.Tool.Layout;

namespace TypedIpp.Tool.Proofs;

/// <summary>
/// Stores each page in the proof once, as a form that any number of sides can draw. A form has the bottom left of the
/// page's crop box at its origin. PDFsharp's own <c>XPdfForm</c> takes the media box, and drops annotations.
/// </summary>
internal sealed class PageForms(PdfDocument proof, ObjectCopier copier)
{
    private readonly Dictionary<PdfDictionary, PdfReference> _forms = new(ReferenceEqualityComparer.Instance);

    public PdfReference Of(SourceDocument document, int pageNumber)
    {
        var page = document.Pages[pageNumber - 1];
        if (_forms.TryGetValue(page.Dictionary, out var known))
            return known;

        try
        {
            var form = proof.Register(Create(page));
            _forms.Add(page.Dictionary, form);
            return form;
        }
        catch (Exception exception) when (SourceDocument.IsDamage(exception))
        {
            throw document.Damaged(pageNumber, exception);
        }
    }

    private static void MarkAsForm(PdfDictionary stream)
    {
        stream.Elements.SetName("/Type", "/XObject");
        stream.Elements.SetName("/Subtype", "/Form");
    }

    private PdfDictionary Create(SourcePage page)
    {
        var resources = page.Resources is null ? new PdfDictionary(proof) : copier.Copy(page.Resources);
        var form = CreateForm(ContentStreams.Read(page.Dictionary), resources, page.Visible);
        if (page.Dictionary.Dictionary("/Group") is { } transparencyGroup)
            form.Elements["/Group"] = copier.Copy(transparencyGroup);

        var stamps = Stamp.On(page.Dictionary);
        if (stamps.Length > 0)
            form = WithStamps(form, stamps, page.Visible);

        form.Elements["/Matrix"] = PdfItems.ArrayOf(1, 0, 0, 1, -page.Visible.Left, -page.Visible.Bottom);
        return form;
    }

    private PdfDictionary WithStamps(PdfDictionary content, Stamp[] stamps, Area visible)
    {
        var forms = new PdfDictionary(proof);
        forms.Elements["/Content"] = proof.Register(content);
        var operators = new StringBuilder("/Content Do\n");
        foreach (var stamp in stamps)
        {
            var name = $"/Stamp{forms.Elements.Count}";
            var appearance = (PdfReference)copier.Copy(stamp.Appearance);
            MarkAsForm((PdfDictionary)appearance.Value);
            forms.Elements[name] = appearance;
            operators.AppendJoin(' ', "q", PdfItems.Operands(stamp.Matrix), "cm", name, "Do Q\n");
        }

        var resources = new PdfDictionary(proof);
        resources.Elements["/XObject"] = forms;
        return CreateForm(Encoding.ASCII.GetBytes(operators.ToString()), resources, visible);
    }

    private PdfDictionary CreateForm(byte[] operators, PdfItem resources, Area visible)
    {
        var form = ContentStreams.Create(proof, operators);
        MarkAsForm(form);
        form.Elements["/BBox"] = PdfItems.ArrayOf(visible);
        form.Elements["/Resources"] = resources;
        return form;
    }
}
