namespace TypedIpp.AspNetCore.Jobs;

/// <summary>A document of a job, without its data.</summary>
/// <param name="Operation">The operation attributes of the request that brought it.</param>
/// <param name="Template">Its Document Template attributes, without those that the printer ignores.</param>
/// <param name="Format">Its media type.</param>
/// <param name="Length">Its bytes, after decompression.</param>
/// <param name="Hash">Their SHA-256, in hexadecimal.</param>
internal sealed record DocumentRecord(
    IppAttributeCollection Operation,
    IppAttributeCollection Template,
    string Format,
    long Length = 0,
    string Hash = ""
);
