namespace TypedIpp.Core.Protocol;

/// <summary>
/// The status codes that the library's own logic needs (RFC 8011 appendix B). The tables have all the others.
/// </summary>
internal static class Statuses
{
    public const int Ok = 0x0000;
    public const int IgnoredOrSubstituted = 0x0001;
    public const int ConflictsResolved = 0x0002;
    public const int IgnoredSubscriptions = 0x0003;
    public const int TooManyEvents = 0x0005;
    public const int EventsComplete = 0x0007;
    public const int BadRequest = 0x0400;
    public const int NotAuthorized = 0x0403;
    public const int NotPossible = 0x0404;
    public const int Timeout = 0x0405;
    public const int NotFound = 0x0406;
    public const int Gone = 0x0407;
    public const int TooLarge = 0x0408;
    public const int ValueTooLong = 0x0409;
    public const int FormatNotSupported = 0x040A;
    public const int NotSupported = 0x040B;
    public const int UriSchemeNotSupported = 0x040C;
    public const int CharsetNotSupported = 0x040D;
    public const int Conflicting = 0x040E;
    public const int CompressionNotSupported = 0x040F;
    public const int CompressionError = 0x0410;
    public const int FormatError = 0x0411;
    public const int IgnoredAllSubscriptions = 0x0414;
    public const int TooManySubscriptions = 0x0415;
    public const int InternalError = 0x0500;
    public const int OperationNotSupported = 0x0501;
    public const int ServiceUnavailable = 0x0502;
    public const int VersionNotSupported = 0x0503;
    public const int TemporaryError = 0x0505;
    public const int NotAcceptingJobs = 0x0506;
    public const int Busy = 0x0507;
    public const int JobCanceled = 0x0508;
    public const int TooManyJobs = 0x050B;
    public const int TooManyDocuments = 0x050C;

    public const int LastSuccess = 0x00FF;
    public const int FirstError = BadRequest;
    public const int LastClientError = 0x04FF;
    public const int LastError = 0x05FF;
}
