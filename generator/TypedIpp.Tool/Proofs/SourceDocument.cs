using PdfSharp.Pdf;
using PdfSharp.Pdf.IO;

namespace TypedIpp.Tool.Proofs;

/// <summary>A PDF that the job prints.</summary>
internal sealed class SourceDocument
{
    // How far from either end of a file readers look for its header and its end marker.
    private const int MarkerReach = 1024;
    private const int DeepestPageTree = 500;
    private const int HeaderLength = 8;
    private const string Advice = "Open it in a PDF viewer, and save it again.";

    private readonly string _path;
    private readonly List<SourcePage> _pages = [];

    private SourceDocument(string path, PdfDocument document)
    {
        _path = path;
        Catalog = document.Internals.Catalog;
        var root = Catalog.Dictionary("/Pages") ?? throw new InvalidDataException("It has no list of pages.");
        AddPages([root], visited: []);
    }

    public PdfDictionary Catalog { get; }

    public IReadOnlyList<SourcePage> Pages => _pages;

    /// <summary>Opens the files in order. One that is named twice is read once, and so is stored once.</summary>
    public static SourceDocument[] OpenAll(string[] paths)
    {
        var byPath = paths.Distinct().ToDictionary(path => path, OpenWithPages);
        return Array.ConvertAll(paths, path => byPath[path]);
    }

    /// <summary>PDFsharp reports a damaged file with exceptions of many types, even the plain one.</summary>
    public static bool IsDamage(Exception exception) =>
        exception is not (OutOfMemoryException or UnauthorizedAccessException);

    public FormatException Damaged(int page, Exception cause) =>
        new($"{_path} is a damaged PDF: page {page} cannot be read. {Advice}", cause);

    private static SourceDocument OpenWithPages(string path)
    {
        var document = Open(path);
        if (document.Pages.Count == 0)
            throw new FormatException($"{path} has no pages.");

        return document;
    }

    private static SourceDocument Open(string path)
    {
        InputFiles.RequireFile(path);
        var bytes = File.ReadAllBytes(path);
        if (bytes.Length == 0)
            throw new FormatException($"{path} is empty.");

        var reach = Math.Min(MarkerReach, bytes.Length);
        var header = bytes.AsSpan(0, reach).IndexOf("%PDF-"u8);
        if (header < 0)
            throw new FormatException($"{path} is not a PDF: it does not start with %PDF.");

        if (header == 0)
            return Read(path, bytes);

        // Offsets count from the header if the junk before it was added later, and else from the start of the file.
        try
        {
            return Read(path, bytes[header..]);
        }
        catch (FormatException exception) when (exception.InnerException is not null)
        {
            return Read(path, WithHeaderFirst(bytes, header));
        }
    }

    /// <summary>Blanks what is before the header, and leaves every object where it is.</summary>
    private static byte[] WithHeaderFirst(byte[] bytes, int header)
    {
        var end = Math.Min(header + HeaderLength, bytes.Length);
        byte[] blanks = [.. Enumerable.Repeat((byte)'\n', header)];
        return [.. bytes[header..end], .. blanks, .. bytes[end..]];
    }

    private static SourceDocument Read(string path, byte[] bytes)
    {
        var reach = Math.Min(MarkerReach, bytes.Length);
        var needsPassword = false;
        try
        {
            var document = PdfReader.Open(new MemoryStream(bytes), PdfDocumentOpenMode.Import, RefusePassword);
            return new SourceDocument(path, document);
        }
        catch (Exception exception) when (IsDamage(exception))
        {
            if (needsPassword)
                throw new FormatException($"{path} is encrypted, and needs a password. Save a copy without one.");

            if (bytes.AsSpan(bytes.Length - reach).IndexOf("%%EOF"u8) < 0)
                throw new FormatException($"{path} is a damaged PDF: it is cut short.", exception);

            var isEncrypted = bytes.AsSpan().IndexOf("/Encrypt"u8) >= 0;
            var fault = isEncrypted ? "is encrypted, and cannot be read" : "is a damaged PDF";
            throw new FormatException($"{path} {fault}: {CauseOf(exception)} {Advice}", exception);
        }

        void RefusePassword(PdfPasswordProviderArgs request)
        {
            needsPassword = true;
            throw new InvalidDataException("There is no password to give.");
        }
    }

    /// <summary>Only the tool's own messages are for users. PDFsharp's are for its developers.</summary>
    private static string CauseOf(Exception exception)
    {
        var isOwn = exception is InvalidDataException && exception.TargetSite?.Module == typeof(SourceDocument).Module;
        return isOwn ? exception.Message : "Its index of objects, or an object in it, is broken.";
    }

    /// <summary>Walks the tree itself, because the count that a file states may be wrong.</summary>
    private void AddPages(PdfDictionary[] lineage, HashSet<PdfDictionary> visited)
    {
        var node = lineage[0];
        if (node.Get("/Kids") is not PdfArray kids)
        {
            _pages.Add(SourcePage.Read(lineage, _pages.Count + 1));
            return;
        }

        var isNew = visited.Add(node);
        if (!isNew || lineage.Length > DeepestPageTree)
            throw new InvalidDataException("Its list of pages contains itself, or is nested too deeply.");

        foreach (var kid in PdfItems.Items(kids))
        {
            if (kid is not PdfDictionary child)
                throw new InvalidDataException($"Page {_pages.Count + 1} is missing.");

            AddPages([child, .. lineage], visited);
        }
    }
}
