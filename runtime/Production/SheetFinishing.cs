using TypedIpp.Core.Text;
using TypedIpp.Production;

namespace TypedIpp;

/// <summary>
/// One thing that a finisher does, such as a row of holes or one fold. Lengths are in hundredths of a millimetre, on
/// side one of a sheet that is held as portrait. Null stands for what the printer chooses.
/// </summary>
public sealed class SheetFinishing : IEquatable<SheetFinishing>
{
    private readonly FinishingStep _step;

    internal SheetFinishing(FinishingStep step, bool isForJob)
    {
        _step = step;
        IsForJob = isForJob;

        var locations = Find(FinishingWords.LocationsSuffix)?.Values ?? [];
        Locations = Array.AsReadOnly(locations.Select(value => value.AsInteger()).OfType<int>().ToArray());
    }

    /// <summary>What it does.</summary>
    public SheetFinishingKind Kind => _step.Kind;

    /// <summary>The value of "finishings" or "finishing-template" that asks for it, or null.</summary>
    public string? Name => _step.Name;

    /// <summary>Its edge or corner. <see cref="Offset"/> and <see cref="Locations"/> go by an edge.</summary>
    public SheetFinishingPlace Place
    {
        get
        {
            var edge = Find(FinishingWords.EdgeSuffix)?.Values[0].AsString();
            return edge is null ? _step.Place : FinishingWords.PlaceOf([edge]);
        }
    }

    /// <summary>The number of staples or holes.</summary>
    public int? Count => Locations.Count > 0 ? Locations.Count : _step.Count;

    /// <summary>Its distance from its edge.</summary>
    public int? Offset => Find(FinishingWords.OffsetSuffix)?.Values[0].AsInteger();

    /// <summary>
    /// The centre of each staple or hole: from the bottom along a left or right edge, and from the left along the
    /// others. Empty if the printer chooses.
    /// </summary>
    public IReadOnlyList<int> Locations { get; }

    /// <summary>A staple's angle in degrees, counterclockwise from the direction of the top edge.</summary>
    public int? Angle => Find(FinishingWords.AngleSuffix)?.Values[0].AsInteger();

    /// <summary>Whether it is done once to the whole job, as "job-finishings" asks, and not to each set.</summary>
    public bool IsForJob { get; }

    /// <summary>A copy of all its details from "finishings-col", such as "binding-type". It may be empty.</summary>
    public IppAttributeCollection Members => Snapshot.Of(_step.Details);

    /// <inheritdoc/>
    public bool Equals(SheetFinishing? other)
    {
        if (other is null || Kind != other.Kind || Name != other.Name || IsForJob != other.IsForJob)
            return false;

        return IppValue.FromCollection(_step.Details) == IppValue.FromCollection(other._step.Details);
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as SheetFinishing);

    /// <inheritdoc/>
    public override int GetHashCode() => (Kind, Name, IsForJob).GetHashCode();

    /// <summary>The kind, and the place and count where they are known, such as <c>Punch Left x2</c>.</summary>
    public override string ToString()
    {
        var text = Kind.ToString();
        if (Place != SheetFinishingPlace.Unknown)
            text += $" {Place}";
        if (Count is { } count)
            text += $" x{Wording.Number(count)}";

        return text;
    }

    private IppAttribute? Find(string suffix) =>
        _step.Details.FirstOrDefault(member => member.Name.EndsWith(suffix, StringComparison.Ordinal));
}
