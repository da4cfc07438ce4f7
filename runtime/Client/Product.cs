namespace TypedIpp.Client;

/// <summary>How the client names itself to printers and in traces.</summary>
internal static class Product
{
    public const string Name = "TypedIpp";

    public static readonly string Version = typeof(Product).Assembly.GetName().Version!.ToString(fieldCount: 3);
}
