namespace TypedIpp.Tables;

internal enum Severity
{
    Info,
    Warning,
    Error,
}
