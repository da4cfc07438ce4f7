using Microsoft.AspNetCore.Http;

namespace TypedIpp.AspNetCore.Endpoints;

/// <summary>A decoded request whose version and charset are supported. Its rules have not been checked.</summary>
/// <param name="Http">The exchange that brought it.</param>
/// <param name="Request">The message.</param>
/// <param name="Document">
/// What follows the attributes, decompressed. A read throws <see cref="IppStatusException"/> for any fault of the
/// client's, and never <see cref="IOException"/>. It throws <see cref="OperationCanceledException"/> if cancelled.
/// </param>
/// <param name="Uri">The ipp or ipps URI that the client reached, with its port.</param>
internal sealed record HttpCall(HttpContext Http, IppMessage Request, Stream Document, Uri Uri);
