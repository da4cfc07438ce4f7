using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Emission;

/// <summary>Writes the members that turn a self-describing media name into dimensions.</summary>
internal static class SizeEmitter
{
    private const string MediaSize = "global::TypedIpp.IppMediaSize";

    public static void WriteProperty(CodeWriter code) =>
        code.Member(
            "The size that a self-describing name holds, or null for any other value.",
            $"public {MediaSize}? {SizeModel.DimensionsProperty} => {MediaSize}.FromName(ToString());"
        );

    public static void WriteFactory(CodeWriter code, SizeModel sizes)
    {
        var dimensions = $"{sizes.Width} = size.Width, {sizes.Length} = size.Length";
        var newSize = $"new {sizes.Size.ElementType} {{ {dimensions} }}";

        code.Summary(
            "A medium with the dimensions that a self-describing name holds. "
                + "Any other name throws an ArgumentException."
        );
        code.Open($"public static {sizes.MediumType} {SizeModel.FactoryMethod}({sizes.NameType} name)");
        code.Line($"var size = {MediaSize}.Parse(name.ToString());");
        code.Line($"return new {sizes.MediumType} {{ {sizes.Size.Identifier} = {newSize} }};");
        code.Close();
    }
}
