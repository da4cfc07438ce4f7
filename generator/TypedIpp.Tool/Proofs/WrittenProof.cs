namespace TypedIpp.Tool.Proofs;

/// <summary>A proof on the disk, and the value of "sides" to print it with.</summary>
internal sealed record WrittenProof(string Path, int PageCount, string Sides)
{
    public string Summary
    {
        get
        {
            var pages = PageCount == 1 ? "1 page" : $"{PageCount} pages";
            return $"Wrote {Path}: {pages}, to be printed {Sides}.";
        }
    }
}
