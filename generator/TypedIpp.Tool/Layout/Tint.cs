using System.Drawing;

namespace TypedIpp.Tool.Layout;

/// <summary>A sheet's colour, with parts from 0 to 1. It is pale enough to read black text on.</summary>
internal readonly record struct Tint(double Red, double Green, double Blue)
{
    // How much of a colour is mixed into white.
    private const double LightStrength = 0.2;
    private const double PlainStrength = 0.4;
    private const double DarkStrength = 0.65;

    /// <summary>
    /// The medium's colour. Without one, a sheet of the body has none, and any other is grey: a hue would be taken for
    /// that of the paper.
    /// </summary>
    public static Tint? Of(Sheet sheet)
    {
        if (Of(sheet.Media) is { } own)
            return own;

        return sheet.Kind == SheetKind.Body ? null : Mixed(Color.Gray, LightStrength);
    }

    /// <summary>Returns null if the medium names no colour.</summary>
    public static Tint? Of(SheetMedium medium)
    {
        var colourName = medium.Members?[LayoutNames.MediaColor]?.Values[0].AsString();
        return Named(colourName) ?? Named(medium.Name);
    }

    /// <summary>The value of "media-color", or else a colour among the words of the medium's name, or null.</summary>
    public static string? NameOf(SheetMedium medium)
    {
        if (medium.Members?[LayoutNames.MediaColor]?.Values[0].AsString() is { } given)
            return given;

        return WordsOf(medium.Name).FirstOrDefault(word => ColourOf(word) is not null);
    }

    private static string[] WordsOf(string? name) => (name ?? "").ToLowerInvariant().Split('-', '_', ' ');

    /// <summary>Finds a colour among the words of a name, such as 'light-blue' or "Yellow card".</summary>
    private static Tint? Named(string? name)
    {
        var strength = PlainStrength;
        foreach (var word in WordsOf(name))
        {
            if (word is "light" or "clear")
                strength = LightStrength;
            else if (word is "dark")
                strength = DarkStrength;
            else if (ColourOf(word) is { } colour)
                return Mixed(colour, strength);
        }

        return null;
    }

    /// <summary>The colours of PWG 5101.1 are those of the web, but for three.</summary>
    private static Color? ColourOf(string word)
    {
        // The web's blue looks violet when it is pale.
        if (word is "blue")
            return Color.DodgerBlue;

        if (word is "buff")
            return Color.BurlyWood;

        if (word is "mustard")
            return Color.Goldenrod;

        var colour = Color.FromName(word);
        return colour is { IsKnownColor: true, IsSystemColor: false } ? colour : null;
    }

    private static Tint Mixed(Color colour, double strength)
    {
        return new Tint(Part(colour.R), Part(colour.G), Part(colour.B));

        double Part(byte value) => 1 - (strength * (1 - (value / (double)byte.MaxValue)));
    }
}
