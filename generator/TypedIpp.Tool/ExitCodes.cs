namespace TypedIpp.Tool;

internal static class ExitCodes
{
    public const int Clean = 0;

    /// <summary>The command ran, and found something wrong with its input or with the printer.</summary>
    public const int Findings = 1;

    /// <summary>The command could not run as it was called.</summary>
    public const int Misuse = 2;
}
