namespace TypedIpp.Production;

/// <summary>What is known of a finishing while it is read.</summary>
/// <param name="Kind">What it does.</param>
/// <param name="Name">The enum or template that asks for it.</param>
/// <param name="Place">The place that its name gives.</param>
/// <param name="Count">The number of staples or holes that its name gives.</param>
internal sealed record FinishingStep(
    SheetFinishingKind Kind,
    string? Name,
    SheetFinishingPlace Place = SheetFinishingPlace.Unknown,
    int? Count = null
)
{
    /// <summary>The members of its collection in "finishings-col", such as those of "punching".</summary>
    public IppAttributeCollection Details { get; init; } = new();
}
