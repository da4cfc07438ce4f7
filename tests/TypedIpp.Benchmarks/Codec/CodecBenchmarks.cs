using System.Buffers;
using BenchmarkDotNet.Attributes;

namespace TypedIpp.Benchmarks.Codec;

/// <summary>Against libcups, on the corpus's replies to Get-Printer-Attributes. Times are for one message.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
[CategoriesColumn]
public class CodecBenchmarks
{
    private const int Replies = 45;

    private readonly ArrayBufferWriter<byte> _output = new(1 << 20);
    private readonly byte[] _peerOutput = new byte[1 << 20];
    private byte[][] _replies;
    private IppMessage[] _decoded;
    private nint[] _peerDecoded;

    internal byte[][] AllReplies => _replies;

    [GlobalSetup]
    public void Load()
    {
        Libcups.Compile();
        var corpus = Environment.GetEnvironmentVariable("IPP_CORPUS")
            ?? throw new InvalidOperationException("Set IPP_CORPUS.");
        _replies =
        [
            .. Directory
                .GetFiles(Path.Combine(corpus, "messages"), "*Get-Printer-Attributes*.bin")
                .Order()
                .Select(File.ReadAllBytes),
        ];
        _decoded = [.. _replies.Select(bytes => IppMessage.Decode(bytes))];
        _peerDecoded = [.. _replies.Select(bytes => Libcups.Decode(bytes, bytes.Length))];

        // Both sides must do the same work. Each finds a few odd values unreadable that the other reads.
        Require(_replies.Length == Replies && !_peerDecoded.Contains(0), "both decode all 45 replies");
        Require(Math.Abs(ReadTen() - ReadTenInLibcups()) <= 2, "both find the same attributes");
        Require(Math.Abs(((double)ReadAll() / ReadAllInLibcups()) - 1) < 0.002, "both find the same values");
        Require(
            _peerOutput.AsSpan(0, BuildInLibcups()).SequenceEqual(Workloads.Ticket().ToMessage().Encode()),
            "both build the same bytes"
        );
        Require(BuildValidated() == Build() && BuildValidatedInLibcups() == Build(), "both find the ticket valid");
        Require(Math.Abs(((double)Change() / ChangeInLibcups()) - 1) < 0.002, "both encode as many bytes");
    }

    [Benchmark(OperationsPerInvoke = Replies, Baseline = true)]
    [BenchmarkCategory("Read ten")]
    public int ReadTen() => _replies.Sum(Workloads.ReadTen);

    [Benchmark(OperationsPerInvoke = Replies)]
    [BenchmarkCategory("Read ten")]
    public int ReadTenInLibcups() => _replies.Sum(bytes => Libcups.ReadTen(bytes, bytes.Length));

    [Benchmark(OperationsPerInvoke = Replies)]
    [BenchmarkCategory("Read ten")]
    public int BareWalk() => _replies.Sum(Workloads.Walk);

    [Benchmark(OperationsPerInvoke = Replies, Baseline = true)]
    [BenchmarkCategory("Read all")]
    public int ReadAll() => _replies.Sum(Workloads.ReadAll);

    [Benchmark(OperationsPerInvoke = Replies)]
    [BenchmarkCategory("Read all")]
    public int ReadAllInLibcups() => _replies.Sum(bytes => Libcups.ReadAll(bytes, bytes.Length));

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("Build")]
    public int Build() => Encode(Workloads.Ticket().ToMessage());

    [Benchmark]
    [BenchmarkCategory("Build")]
    public int BuildInLibcups() => Libcups.Build(_peerOutput, _peerOutput.Length);

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("Build and validate")]
    public int BuildValidated()
    {
        var request = Workloads.Ticket();
        var hasErrors = request.Validate().Any(violation => violation.Severity == IppSeverity.Error);
        return hasErrors ? -1 : Encode(request.ToMessage());
    }

    [Benchmark]
    [BenchmarkCategory("Build and validate")]
    public int BuildValidatedInLibcups() => Libcups.BuildValidated(_peerOutput, _peerOutput.Length);

    [Benchmark(OperationsPerInvoke = Replies, Baseline = true)]
    [BenchmarkCategory("Change")]
    public int Change() =>
        _decoded.Sum(message =>
        {
            message.Get<PrinterAttributes>().PrinterState = PrinterState.Stopped;
            return Encode(message);
        });

    [Benchmark(OperationsPerInvoke = Replies)]
    [BenchmarkCategory("Change")]
    public int ChangeInLibcups() =>
        _peerDecoded.Sum(message => Libcups.Change(message, _peerOutput, _peerOutput.Length));

    private static void Require(bool holds, string what)
    {
        if (!holds)
            throw new InvalidOperationException($"The comparison needs that {what}.");
    }

    private int Encode(IppMessage message)
    {
        _output.ResetWrittenCount();
        message.Encode(_output);
        return _output.WrittenCount;
    }
}
