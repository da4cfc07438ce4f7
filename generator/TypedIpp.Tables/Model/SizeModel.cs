namespace TypedIpp.Tables.Model;

/// <summary>The C# names on the way from a media name, such as "iso_a4_210x297mm", to a medium's dimensions.</summary>
/// <param name="NameType">The keyword struct of "media".</param>
/// <param name="MediumType">The class of "media-col".</param>
/// <param name="Size">That class's property for "media-size".</param>
/// <param name="Width">The size's property for "x-dimension".</param>
/// <param name="Length">The size's property for "y-dimension".</param>
internal sealed record SizeModel(string NameType, string MediumType, PropertyModel Size, string Width, string Length)
{
    /// <summary>The generated property that gives the size in a name.</summary>
    public const string DimensionsProperty = "Dimensions";

    /// <summary>The generated method that makes a medium from a name.</summary>
    public const string FactoryMethod = "FromMedia";
}
