namespace TypedIpp.Core.Protocol;

/// <summary>The group tags that the shared logic needs (RFC 8010 §3.5.1). The tables have all the others.</summary>
internal static class GroupTags
{
    public const int Operation = 0x01;
    public const int Job = 0x02;
    public const int Printer = 0x04;
}
