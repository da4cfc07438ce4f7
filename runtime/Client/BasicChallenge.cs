using System.Net;
using System.Net.Http.Headers;
using System.Text;

namespace TypedIpp.Client;

/// <summary>A demand for Basic credentials (RFC 7617).</summary>
internal sealed class BasicChallenge(Uri origin) : Challenge(origin)
{
    protected override Protection Strength => Protection.Basic;

    public override AuthenticationHeaderValue Answer(NetworkCredential credentials, Uri address)
    {
        var bytes = Encoding.UTF8.GetBytes($"{credentials.UserName}:{credentials.Password}");
        return new AuthenticationHeaderValue("Basic", Convert.ToBase64String(bytes));
    }
}
