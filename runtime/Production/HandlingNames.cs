namespace TypedIpp.Production;

/// <summary>The attributes and keywords that say what happens to a sheet after it is printed.</summary>
internal static class HandlingNames
{
    public const string FinishingsCol = "finishings-col";
    public const string FinishingsColDatabase = "finishings-col-database";
    public const string FinishingTemplate = "finishing-template";
    public const string JobFinishings = "job-finishings";
    public const string JobFinishingsCol = "job-finishings-col";
    public const string OutputBin = "output-bin";

    // Values of "output-bin", and the ends of values of "page-delivery".
    public const string FaceDown = "face-down";
    public const string FaceUp = "face-up";

    /// <summary>Whether a member names the bin of an extra sheet, as "job-accounting-output-bin" does.</summary>
    public static bool IsOutputBin(string member) => member.EndsWith(OutputBin, StringComparison.Ordinal);
}
