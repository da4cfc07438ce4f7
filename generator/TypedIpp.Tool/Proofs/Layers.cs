using PdfSharp.Pdf;

namespace TypedIpp.Tool.Proofs;

/// <summary>Keeps the documents' hidden layers hidden. Only a file's catalog says which they are.</summary>
internal static class Layers
{
    public static void Copy(IEnumerable<SourceDocument> documents, PdfDocument proof, ObjectCopier copier)
    {
        var all = new PdfArray(proof);
        var hidden = new PdfArray(proof);
        foreach (var document in documents.Distinct())
        {
            var source = document.Catalog.Dictionary("/OCProperties");
            foreach (var layer in PdfItems.Items(source.Get("/OCGs")).OfType<PdfDictionary>())
            {
                var copy = copier.Copy(layer);
                all.Elements.Add(copy);
                if (!Prints(layer, source.Dictionary("/D")))
                    hidden.Elements.Add(copy);
            }
        }

        if (all.Elements.Count == 0)
            return;

        var configuration = new PdfDictionary(proof);
        configuration.Elements["/OFF"] = hidden;
        var properties = new PdfDictionary(proof);
        properties.Elements["/OCGs"] = all;
        properties.Elements["/D"] = configuration;
        proof.Internals.Catalog.Elements["/OCProperties"] = properties;
    }

    /// <summary>See ISO 32000-1 §8.11.4.</summary>
    private static bool Prints(PdfDictionary layer, PdfDictionary? configuration)
    {
        var printUsage = layer.Dictionary("/Usage").Dictionary("/Print");
        if (PdfItems.Name(printUsage.Get("/PrintState")) is { } state)
            return state != "/OFF";

        if (PdfItems.Name(configuration.Get("/BaseState")) is "/OFF")
            return PdfItems.Items(configuration.Get("/ON")).Contains(layer);

        return !PdfItems.Items(configuration.Get("/OFF")).Contains(layer);
    }
}
