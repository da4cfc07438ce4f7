namespace TypedIpp.Analyzers.Memory;

/// <summary>The ways from one object to another. A job holds its <c>media-col</c>, which is held by the job.</summary>
[Flags]
internal enum Links
{
    MayHold = 1,
    CertainlyHolds = 2,
    IsHeldBy = 4,
}
