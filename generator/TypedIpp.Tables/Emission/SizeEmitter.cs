using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Emission;

/// <summary>Writes the members that turn a self-describing media name into dimensions.</summary>
internal static class SizeEmitter
{
    public const string Property = "Dimensions";
    public const string Factory = "FromMedia";

    public static void WriteProperty(CodeWriter code) =>
        code.Member(
            "The size that a self-describing name holds, or null for any other value.",
            $"public global::TypedIpp.IppMediaSize? {Property} => global::TypedIpp.IppMediaSize.FromName(ToString());"
        );

    public static void WriteFactory(CodeWriter code, SizeModel sizes)
    {
        code.Summary(
            "A medium with the dimensions that a self-describing name holds. Any other name throws an ArgumentException."
        );
        code.Open($"public static {sizes.MediumType} {Factory}({sizes.NameType} name)");
        code.Line("var size = global::TypedIpp.IppMediaSize.Parse(name.ToString());");
        code.Line(
            $"return new {sizes.MediumType} {{ {sizes.Size.Identifier} = new {sizes.Size.ElementType} {{ {sizes.Width} = size.Width, {sizes.Length} = size.Length }} }};"
        );
        code.Close();
    }
}
