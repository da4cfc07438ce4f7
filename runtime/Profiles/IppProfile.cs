using TypedIpp.Core.Profiles;
using TypedIpp.Profiles;

namespace TypedIpp;

/// <summary>Attributes as the <c>ATTR</c> text of ipptool and ippserver: a printer's profile, or a ticket.</summary>
public static class IppProfile
{
    /// <summary>
    /// Reads attributes into a view. The view's tables give the numbers of enums that are written by name.
    /// </summary>
    /// <exception cref="FormatException">The text is not understood. The message gives the line and column.</exception>
    public static T Parse<T>(string text)
        where T : IppView, new() => Fill(new T(), text);

    /// <summary>Reads attributes into an existing view, and returns it.</summary>
    /// <exception cref="FormatException">The text is not understood. The message gives the line and column.</exception>
    public static T Fill<T>(T view, string text)
        where T : IppView
    {
        Require.NotNull(view, nameof(view));
        Require.NotNull(text, nameof(text));

        ProfileLoader.Fill(view.Attributes, ProfileReader.Read(text), view.Shape);
        return view;
    }

    /// <summary>
    /// Writes attributes, with control characters spelt out. One that the format cannot hold becomes a comment that
    /// says so.
    /// </summary>
    public static string Format(IppAttributeCollection attributes)
    {
        Require.NotNull(attributes, nameof(attributes));
        return ProfileWriter.Write(attributes);
    }
}
