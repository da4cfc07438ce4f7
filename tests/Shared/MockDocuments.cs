using System.Text;

namespace TypedIpp.Tests;

// This part needs the runtime, which the package's tests do not reference.
internal sealed partial record MockRequest
{
    public string Document => Encoding.UTF8.GetString(IppMessage.Decode(Body).Data.Span);
}
