using Kind = TypedIpp.SheetFinishingKind;
using Place = TypedIpp.SheetFinishingPlace;

namespace TypedIpp.Production;

/// <summary>
/// Reads a finishing from the words of its registered name: 'punch-dual-left' makes two holes on the left
/// (PWG 5100.1 §5.1). So a name that a table adds needs no code.
/// </summary>
internal static class FinishingWords
{
    // How the members of "punching", "stitching" and the like end.
    public const string AngleSuffix = "-angle";
    public const string EdgeSuffix = "-reference-edge";
    public const string LocationsSuffix = "-locations";
    public const string OffsetSuffix = "-offset";

    private static readonly Dictionary<string, Kind> Kinds = new(StringComparer.Ordinal)
    {
        ["bale"] = Kind.Bale,
        ["baling"] = Kind.Bale,
        ["bind"] = Kind.Bind,
        ["binding"] = Kind.Bind,
        ["coat"] = Kind.Coat,
        ["coating"] = Kind.Coat,
        ["cover"] = Kind.Cover,
        ["covering"] = Kind.Cover,
        ["fold"] = Kind.Fold,
        ["folding"] = Kind.Fold,
        ["jdf"] = Kind.Fold,
        ["jog"] = Kind.Jog,
        ["laminate"] = Kind.Laminate,
        ["laminating"] = Kind.Laminate,
        ["punch"] = Kind.Punch,
        ["punching"] = Kind.Punch,
        ["staple"] = Kind.Staple,
        ["stitch"] = Kind.Staple,
        ["stitching"] = Kind.Staple,
        ["trim"] = Kind.Trim,
        ["trimming"] = Kind.Trim,
    };

    /// <summary>What a finishing, or a member of "finishings-col", does.</summary>
    public static Kind KindOf(string name)
    {
        foreach (var word in name.Split('-'))
        {
            if (Kinds.TryGetValue(word, out var kind))
                return kind;
        }

        return Kind.Other;
    }

    /// <summary>The steps that a registered name stands for.</summary>
    public static FinishingStep[] StepsOf(string name)
    {
        if (name == PlanKeywords.None)
            return [];

        var words = name.Split('-');
        if (words.Contains(PlanKeywords.Booklet))
        {
            return [new(Kind.Fold, name, Place.Middle), new(Kind.Trim, name), new(Kind.Staple, name, Place.Middle)];
        }

        var kind = KindOf(name);

        // In the name of a fold, a word such as "left" tells the style and not an edge.
        if (kind == Kind.Fold)
            return [new(kind, name, words is [.., "half"] ? Place.Middle : Place.Unknown)];

        var place = PlaceOf(words);
        return [new(kind, name, place, CountOf(words, kind, place))];
    }

    public static Place PlaceOf(string[] words) =>
        words switch
        {
            [.., "top", "left"] => Place.TopLeft,
            [.., "top", "right"] => Place.TopRight,
            [.., "bottom", "left"] => Place.BottomLeft,
            [.., "bottom", "right"] => Place.BottomRight,
            [.., "left"] => Place.Left,
            [.., "top"] => Place.Top,
            [.., "right"] => Place.Right,
            [.., "bottom"] => Place.Bottom,
            [.., "saddle", _] => Place.Middle,
            _ => Place.Unknown,
        };

    private static int? CountOf(string[] words, Kind kind, Place place)
    {
        // A corner has a single hole, but it may have several staples.
        var isCorner = place is Place.TopLeft or Place.TopRight or Place.BottomLeft or Place.BottomRight;
        if (isCorner && kind == Kind.Punch)
            return 1;

        return words switch
        {
            [.., "dual", _] => 2,
            [.., "triple", _] => 3,
            [.., "quad", _] => 4,
            _ => null,
        };
    }
}
