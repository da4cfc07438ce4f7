using PdfSharp.Pdf;
using PdfSharp.Pdf.Advanced;

namespace TypedIpp.Tool.Proofs;

/// <summary>Copies values from the documents into the proof. What several pages share is copied once.</summary>
internal sealed class ObjectCopier(PdfDocument proof)
{
    private readonly Dictionary<PdfObject, PdfReference> _copies = new(ReferenceEqualityComparer.Instance);

    // A queue, because a chain of references can be longer than the stack is deep.
    private readonly Queue<PdfObject> _unfilled = [];

    /// <summary>Copies a value, and everything that it refers to.</summary>
    public PdfItem Copy(PdfItem? item)
    {
        var copy = Begin(item);
        while (_unfilled.Count > 0)
        {
            var source = _unfilled.Dequeue();
            Fill(source, _copies[source].Value);
        }

        return copy;
    }

    private PdfItem Begin(PdfItem? item) =>
        PdfItems.Resolve(item) switch
        {
            // A reference back to a page would bring the whole document along.
            PdfDictionary node when PdfItems.Name(node.Get("/Type")) is "/Page" or "/Pages" => PdfNull.Value,
            PdfDictionary dictionary => BeginContainer(dictionary, new PdfDictionary(proof)),
            PdfArray array => BeginContainer(array, new PdfArray(proof)),
            PdfBooleanObject boolean => new PdfBoolean(boolean.Value),
            PdfIntegerObject number => new PdfInteger(number.Value),
            PdfLongIntegerObject number => new PdfLongInteger(number.Value),
            PdfRealObject number => new PdfReal(number.Value),
            PdfNameObject name => new PdfName(name.Value),
            PdfStringObject text => new PdfString(text.Value, text.Encoding),
            null or PdfObject => PdfNull.Value,
            var immutable => immutable,
        };

    private PdfItem BeginContainer(PdfObject source, PdfObject empty)
    {
        if (source.Reference is null)
        {
            Fill(source, empty);
            return empty;
        }

        if (_copies.TryGetValue(source, out var known))
            return known;

        var reference = proof.Register(empty);
        _copies.Add(source, reference);
        _unfilled.Enqueue(source);
        return reference;
    }

    private void Fill(PdfObject source, PdfObject copy)
    {
        if (source is PdfArray array)
        {
            foreach (var item in array.Elements)
                ((PdfArray)copy).Elements.Add(Begin(item));

            return;
        }

        var dictionary = (PdfDictionary)source;
        var target = (PdfDictionary)copy;
        foreach (var key in dictionary.Elements.Keys)
            target.Elements[key] = Begin(dictionary.Elements[key]);

        if (dictionary.Stream is { } stream)
            target.CreateStream(stream.Value);
    }
}
