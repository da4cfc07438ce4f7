using System.Buffers;
using TypedIpp.Benchmarks.Codec;

namespace TypedIpp.Runtime.Tests.Codec;

public class AllocationTests
{
    [SkippableFact]
    public void Decoding_a_reply_and_reading_ten_attributes_allocates_less_than_its_size() =>
        Assert.All(
            Prerequisites.CorpusFiles("messages", "*Get-Printer-Attributes*.bin").Select(File.ReadAllBytes),
            bytes => Assert.InRange(BytesAllocatedBy(() => Workloads.ReadTen(bytes)), 1, bytes.Length)
        );

    [Fact]
    public void Encoding_into_a_buffer_writer_allocates_nothing()
    {
        var output = new ArrayBufferWriter<byte>(64 * 1024);
        var built = Workloads.Ticket().ToMessage();
        var changed = IppMessage.Decode(built.Encode());
        changed.Get<JobTemplate>().CoverFront.CoverType = CoverType.PrintBoth;

        Assert.Equal(
            (0, 0),
            (BytesAllocatedBy(() => built.Encode(output)), BytesAllocatedBy(() => changed.Encode(output)))
        );
    }

    // The first run pays for what is done once in a process.
    private static long BytesAllocatedBy(Action action)
    {
        action();
        var before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
