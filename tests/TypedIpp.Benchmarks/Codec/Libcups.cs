using System.Runtime.InteropServices;

namespace TypedIpp.Benchmarks.Codec;

/// <summary>Calls libcups-peer.c, which it compiles on first use. That needs a C compiler and Debian's libcups2-dev.</summary>
internal static class Libcups
{
    private const string Peer = "libcups-peer.so";

    // Once only: the file must not change after it has been loaded.
    private static readonly Lazy<string> Compiled = new(() =>
        Shell.Run(AppContext.BaseDirectory, "cc", "-O2", "-shared", "-fPIC", "-o", Peer, "libcups-peer.c", "-lcups")
    );

    public static void Compile() => _ = Compiled.Value;

    [DllImport(Peer, EntryPoint = "peer_decode")]
    public static extern nint Decode(byte[] bytes, int length);

    [DllImport(Peer, EntryPoint = "peer_read_ten")]
    public static extern int ReadTen(byte[] bytes, int length);

    [DllImport(Peer, EntryPoint = "peer_read_all")]
    public static extern int ReadAll(byte[] bytes, int length);

    [DllImport(Peer, EntryPoint = "peer_decode_validated")]
    public static extern int DecodeValidated(byte[] bytes, int length);

    [DllImport(Peer, EntryPoint = "peer_change")]
    public static extern int Change(nint message, byte[] output, int room);

    [DllImport(Peer, EntryPoint = "peer_build")]
    public static extern int Build(byte[] output, int room);

    [DllImport(Peer, EntryPoint = "peer_build_validated")]
    public static extern int BuildValidated(byte[] output, int room);
}
